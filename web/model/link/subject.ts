// One picture's parts of a link. The second picture's have the same names, followed by 2.

import type { Picture } from "../../library/types.ts";
import { findExample, sourceOfExample } from "../examples/examples.ts";
import type { Selection, Source, Subject } from "../state.ts";
import type { Entries } from "./seal.ts";
import type { Packer } from "./spaces.ts";
import { flag, list, oneOf, readValue, real, type Spelling, triple, whole, words } from "./values.ts";

const PARTS = {
  example: words,
  url: words,
  voxels: words,
  complex: words,
  absent: words,
  name: words,
  size: triple(whole()),
  origin: triple(whole(-(2 ** 50), 2 ** 50)),
  spacing: triple(real(Number.MIN_VALUE)),
  grid: oneOf(["cubic", "bcc"]),
  nonzero: flag,
  above: real(),
  below: real(),
  label: list(real()),
  part: words,
  type: words,
  endian: oneOf(["little", "big"]),
  as: oneOf(["complex"]),
  invert: flag,
  resolution: whole(1),
  apply: list(oneOf(["hollow", "complement", "fill", "flat-complement"])),
};

type Name = keyof typeof PARTS;
type Parts = { [N in Name]?: (typeof PARTS)[N] extends Spelling<infer T> ? T : never };

/** The kinds of picture, each with the parts that may go with it besides `apply`. */
const KINDS = {
  example: ["nonzero", "above", "below", "label", "invert"],
  url: [
    "nonzero",
    "above",
    "below",
    "label",
    "invert",
    "resolution",
    "grid",
    "part",
    "size",
    "type",
    "endian",
    "as",
  ],
  voxels: ["name", "size", "origin", "spacing", "grid"],
  complex: ["name"],
  absent: [],
} satisfies Partial<Record<Name, Name[]>>;

export const SUBJECT_NAMES = Object.keys(PARTS) as Name[];

function ruleParts(rule: Selection["rule"]): Parts {
  if (!rule || rule.kind === "nonzero") return { nonzero: rule && true };
  if (rule.kind === "band") return { above: rule.value[0], below: rule.value[1] };
  return rule.kind === "label" || rule.kind === "labels"
    ? { label: [rule.value].flat() }
    : { [rule.kind]: rule.value };
}

function selectionParts({ rule, invert, resolution, grid, part, size, type, endian, as }: Selection): Parts {
  return {
    part: part?.toString(),
    size,
    type,
    endian,
    as,
    ...ruleParts(rule),
    invert: invert || undefined,
    resolution,
    grid,
  };
}

function pictureParts({ size, origin, spacing, grid }: Picture): Parts {
  return {
    size,
    origin: origin?.some((x) => x !== 0) ? origin : undefined,
    spacing: spacing?.some((x) => x !== 1) ? spacing : undefined,
    grid: grid === "bcc" ? grid : undefined,
  };
}

async function partsOf(source: Source, packer: Packer, limit: number): Promise<Parts> {
  const { name } = source;
  if (source.kind === "example") return { example: name };
  if (source.kind === "file" && source.example)
    return { example: source.example, ...selectionParts(source.selection ?? {}) };
  if (source.kind === "file" && source.url)
    return { url: source.url, ...selectionParts(source.selection ?? {}) };
  if (source.kind === "picture") {
    const voxels = await packer.pack(source.picture, limit);
    if (voxels !== null) return { name, ...pictureParts(source.picture), voxels };
  }
  if (source.kind === "complex") {
    const complex = await packer.pack(source.complex, limit);
    if (complex !== null) return { name, complex };
  }
  return { absent: name };
}

/** A picture that takes more than `limit` characters is written as absent. */
export async function writeSubject(
  subject: Subject,
  suffix: string,
  packer: Packer,
  limit: number,
): Promise<Entries> {
  const apply = subject.operations.length > 0 ? subject.operations : undefined;
  return Object.entries({ ...(await partsOf(subject.source, packer, limit)), apply })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name + suffix, (PARTS[name as Name] as Spelling<unknown>).write(value)]);
}

function ruleOf({ nonzero, above, below, label }: Parts): Selection["rule"] {
  if ([nonzero || undefined, above ?? below, label].filter((rule) => rule !== undefined).length > 1) {
    throw new Error("A link can give only one of nonzero, a threshold and label.");
  }
  if (label)
    return label.length === 1 ? { kind: "label", value: label[0] } : { kind: "labels", value: label };
  if (above !== undefined && below !== undefined) return { kind: "band", value: [above, below] };
  if (above !== undefined) return { kind: "above", value: above };
  if (below !== undefined) return { kind: "below", value: below };
  return nonzero ? { kind: "nonzero" } : undefined;
}

function selectionOf(given: Parts, sealed: boolean): Selection | undefined {
  const { invert, resolution, grid, size, type, endian, as } = given;
  const [rule, part] = [ruleOf(given), /^\d{1,9}$/.test(given.part ?? "") ? Number(given.part) : given.part];
  // The page states the rule in the links that it makes. One without it was made with the plain defaults.
  const plain = (sealed && !rule && !resolution) || undefined;
  const selection = defined({ part, size, type, endian, as, rule, invert, resolution, grid, plain });
  return Object.keys(selection).length > 0 ? selection : undefined;
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** The last step of an address, which is what a browser would call the download. */
export function fileNameOf(url: string): string {
  const last = url.split(/[?#]/)[0].split("/").findLast(Boolean) ?? url;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

async function sourceOf(given: Parts, packer: Packer, sealed: boolean): Promise<Source> {
  const {
    example,
    url,
    voxels,
    complex,
    absent,
    size,
    origin,
    spacing,
    grid,
    name = "Shared picture",
  } = given;
  if (example !== undefined) {
    const [source, selection] = [sourceOfExample(example), selectionOf(given, false)];
    if (source.kind === "file") return defined({ ...source, selection });
    if (selection)
      throw new Error(
        `In a link, a threshold or a label does not go with the example “${example.slice(0, 40)}”.`,
      );
    if (findExample(example)) return source;
    throw new Error(`There is no example “${example.slice(0, 40)}”. The link may be mistyped or cut short.`);
  }
  if (url !== undefined) {
    return defined({
      kind: "file",
      name: fileNameOf(url),
      files: [],
      url,
      selection: selectionOf(given, sealed),
    });
  }
  if (complex !== undefined) return { kind: "complex", name, complex: await packer.unpackComplex(complex) };
  if (voxels !== undefined) {
    if (!size) throw new Error("This link has voxels but no size.");
    const data = await packer.unpackVoxels(size, voxels);
    return { kind: "picture", name, picture: defined({ size, data, origin, spacing, grid }) };
  }
  throw new Error(
    `${absent} was too big to go in this link. Drop the file here, or a scene file saved from it.`,
  );
}

/** Null if the link says nothing of this picture. */
export async function readSubject(
  given: Map<string, string>,
  suffix: string,
  packer: Packer,
  sealed: boolean,
): Promise<Subject | null> {
  const names = SUBJECT_NAMES.filter((name) => given.has(name + suffix));
  if (names.length === 0) return null;
  const kind = names.find((name): name is keyof typeof KINDS => name in KINDS);
  if (!kind) throw new Error(`This link has “${names[0]}${suffix}” but no picture for it.`);
  const allowed: Name[] = [kind, "apply", ...KINDS[kind]];
  const stray = names.find((name) => !allowed.includes(name));
  if (stray) throw new Error(`In a link, “${stray}${suffix}” does not go with “${kind}${suffix}”.`);

  const read = (name: Name): unknown =>
    readValue<unknown>(name + suffix, given.get(name + suffix) ?? "", PARTS[name]);
  const parts: Parts = Object.fromEntries(names.map((name) => [name, read(name)]));
  return { source: await sourceOf(parts, packer, sealed), operations: parts.apply ?? [] };
}
