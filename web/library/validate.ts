// Checks the shape of what a caller passes. Limits, and whatever needs mathematics, are the engine's.
import type { Complex, Options, Picture } from "./types.ts";

/** A test of a value, and the words for what passes it. */
export type Kind = [test: (value: unknown) => boolean, wanted: string];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Unlike `instanceof`, this holds for objects from another frame or test sandbox. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (!Array.isArray(value))
    return Object(value) === value ? `a value of type ${typeName(value)}` : String(value);
  const flat = value.length <= 6 && !value.some(Array.isArray);
  return flat ? `[${Array.from(value, describe).join(", ")}]` : `an array of length ${value.length}`;
}

export function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${describe(value)}.`);
}

export function check(name: string, value: unknown, [test, wanted]: Kind): void {
  if (!test(value)) refuse(name, wanted, value);
}

function checkEach(name: string, values: readonly unknown[], [test, wanted]: Kind): void {
  const bad = values.findIndex((value) => !test(value));
  if (bad >= 0) refuse(`${name}[${bad}]`, wanted, values[bad]);
}

function checkOptional(record: Record<string, unknown>, kinds: Record<string, Kind>): void {
  for (const [name, kind] of Object.entries(kinds)) {
    if (record[name] !== undefined) check(name, record[name], kind);
  }
}

export const isInt32 = (x: unknown): x is number => typeof x === "number" && (x | 0) === x;
const isCount = (x: unknown): x is number => Number.isSafeInteger(x) && (x as number) >= 0;
const isGenerator = (x: unknown): boolean =>
  isRecord(x) && [x.degree, x.index].every((n) => isInt32(n) && n >= 0);
const isPositive = (x: unknown): boolean => Number.isFinite(x) && (x as number) > 0;

export function three(test: (x: unknown) => boolean, wanted: string): Kind {
  return [
    (v): boolean => Array.isArray(v) && v.length === 3 && test(v[0]) && test(v[1]) && test(v[2]),
    `three ${wanted}`,
  ];
}

export function among(choices: unknown[]): Kind {
  const names = choices.map(describe);
  return [(value): boolean => choices.includes(value), `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`];
}

const POINT = three(Number.isSafeInteger, "integers");
export const ADJACENCY = among([6, 14, 26]);
export const SWITCH = among([true, false]);
export const GRID = among(["cubic", "bcc"]);
export const NUMBER: Kind = [Number.isFinite, "a finite number"];
const ARRAY: Kind = [Array.isArray, "an array"];
const FACET: Kind = [
  (v): boolean => Array.isArray(v) && v.length > 0 && v.findIndex((n) => !Number.isSafeInteger(n)) < 0,
  "a non-empty array of integers",
];

export function checkPicture(picture: unknown): Picture {
  if (!isRecord(picture) || "facets" in picture) refuse("The input", "a picture, { size, data }", picture);
  check("size", picture.size, three(isCount, "whole numbers"));
  check("data", picture.data, [(v): boolean => /^Uint8(Clamped)?Array$/.test(typeName(v)), "a Uint8Array"]);
  checkOptional(picture, { origin: POINT, grid: GRID, spacing: three(isPositive, "positive numbers") });
  const { size, data, origin, grid, spacing } = picture as unknown as Picture;
  const voxels = size[0] * size[1] * size[2];
  if (data.length !== voxels) {
    throw new TypeError(
      `data has ${data.length} bytes, but a picture of ${size.join(" × ")} has ${voxels} voxels.`,
    );
  }
  return { size, data: new Uint8Array(data.buffer, data.byteOffset, data.length), origin, grid, spacing };
}

/** The coordinates, x y z for each point in turn. */
export function checkPoints(points: readonly unknown[]): Float64Array {
  checkEach("points", points, POINT);
  const coordinates = new Float64Array(3 * points.length);
  for (let i = 0; i < points.length; i++) coordinates.set(points[i] as number[], 3 * i);
  return coordinates;
}

export function checkComplex(complex: unknown): Complex {
  if (!isRecord(complex)) refuse("A complex", "an object with facets", complex);
  check("facets", complex.facets, ARRAY);
  checkOptional(complex, { positions: ARRAY });
  const { facets, positions } = complex as unknown as Complex;
  checkEach("facets", facets, FACET);
  checkEach("positions", positions ?? [], three(Number.isFinite, "finite numbers"));
  return positions ? { facets, positions } : { facets };
}

/** A misspelt option would otherwise give the default's answer without a word. */
export function checkOptionsOf<T>(options: unknown, kinds: Record<keyof T & string, Kind>): T {
  if (!isRecord(options)) refuse("The options", "an object", options);
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(kinds, name));
  if (unknown !== undefined) {
    throw new TypeError(`There is no option "${unknown}". There are: ${Object.keys(kinds).join(", ")}.`);
  }
  checkOptional(options, kinds);
  return options as T;
}

export function checkOptions(options: unknown): Options {
  return checkOptionsOf<Options>(options, {
    adjacency: ADJACENCY,
    ring: [(v): boolean => typeof v === "string", 'a name such as "Z2", "Z3", "Q" or "Z"'],
    generators: SWITCH,
    higher: SWITCH,
    holes: SWITCH,
    onProgress: [(v): boolean => typeof v === "function", "a function"],
    only: [(v): boolean => Array.isArray(v) && [...v].every(isGenerator), "an array of { degree, index }"],
    grid: GRID,
  });
}
