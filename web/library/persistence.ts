import type { Bar, Direction } from "../wasm/analysis/analysis.js";
import { analysis, guarded } from "./modules.ts";
import type { Adjacency, Point } from "./types.ts";
import { ADJACENCY, among, check, checkOptionsOf, isRecord, refuse, three, typeName } from "./validate.ts";

/** A box of numbers, x fastest. */
export interface Volume {
  size: Point;
  data: ArrayBufferView & ArrayLike<number | bigint>;
}

export interface PersistenceOptions {
  /** Voxels turn black in rising order of value ("below", the default) or in falling order ("above"). */
  direction?: Direction;
  /** Which voxels touch. Left out, 14, as in the paper. */
  adjacency?: Adjacency;
  /** Hears, now and then, how much of the work is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** The numbers that the engine gives for each bar or hole: its two ends, then the place of each. */
export const ROW = 8;

function checkVolume(volume: unknown): Volume {
  if (!isRecord(volume)) refuse("The input", "a volume, { size, data }", volume);
  const isCount = (n: unknown): boolean => Number.isSafeInteger(n) && (n as number) >= 0;
  check("size", volume.size, three(isCount, "whole numbers"));
  check("data", volume.data, [(v): boolean => ArrayBuffer.isView(v) && "length" in v, "a typed array"]);
  const { size, data } = volume as unknown as Volume;
  const voxels = size[0] * size[1] * size[2];
  if (data.length !== voxels) {
    throw new TypeError(`data has ${data.length} values, but a volume of ${size.join(" × ")} has ${voxels}.`);
  }
  // The engine has no type for these.
  return { size, data: /^Big|Float16/.test(typeName(data)) ? Float64Array.from(data, exactly) : data };
}

function exactly(value: number | bigint): number {
  if (typeof value === "bigint" && BigInt(Number(value)) !== value) {
    throw new TypeError(`data holds ${value}, which no double equals, so its bars could not be exact.`);
  }
  return Number(value);
}

export function barAt(rows: Float64Array, index: number): Bar {
  const at = ROW * index;
  const place = (first: number): Point => [rows[first], rows[first + 1], rows[first + 2]];
  const ends = !Number.isNaN(rows[at + 1]);
  return {
    birth: rows[at],
    death: ends ? rows[at + 1] : null,
    birthAt: place(at + 2),
    deathAt: ends ? place(at + 5) : null,
  };
}

/**
 * The barcode of a volume's values over Z/2: by degree, the life of each piece, tunnel and cavity as
 * the threshold moves, longest first.
 *
 * @example
 * const [pieces, tunnels, cavities] = await persistence({ size, data }, { direction: "above" });
 */
export async function persistence(volume: Volume, options: PersistenceOptions = {}): Promise<Bar[][]> {
  const {
    direction = "below",
    adjacency = 14,
    onProgress,
  } = checkOptionsOf<PersistenceOptions>(options, {
    direction: among(["below", "above"]),
    adjacency: ADJACENCY,
    onProgress: [(v): boolean => typeof v === "function", "a function"],
  });
  const { size, data } = checkVolume(volume);
  const wasm = await analysis();
  const settings = { size, kind: typeName(data), direction, adjacency };
  return guarded(wasm, (own) => own(new wasm.HeldBars(data, settings, onProgress)).rows()).map((rows) =>
    Array.from({ length: rows.length / ROW }, (_, index) => barAt(rows, index)),
  );
}
