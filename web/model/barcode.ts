// The barcode of a file's values, which the curves over the histogram and the diagram share.
import { proxy, transfer } from "comlink";
import type { Adjacency, Direction } from "../library/types.ts";
import type { Curves } from "../wasm/analysis/analysis.js";
import { inHolesWorker } from "../worker/holes.ts";
import type { Reader } from "../worker/reader.ts";
import { Job } from "./job.ts";
import { results, shown } from "./results.ts";

export interface Barcode extends Curves {
  direction: Direction;
  /** By degree, as the engine packs them. */
  rows: Float64Array[];
  /** Whether the values are 32-bit floats, to which a reader rounds its threshold. */
  single: boolean;
}

/** Which values are black. */
export interface Cut {
  kind: Direction;
  value: number;
  invert: boolean;
}

export function directionOf({ kind, invert }: Omit<Cut, "value">): Direction {
  return (kind === "above") !== invert ? "above" : "below";
}

/** A threshold is strict, and so its inverse is not. */
export function isBlack(level: number, { kind, value, invert }: Cut, { single }: Barcode): boolean {
  const threshold = single ? Math.fround(value) : value;
  return !Number.isNaN(level) && (kind === "above" ? level > threshold : level < threshold) !== invert;
}

export function bettiAt(barcode: Barcode, cut: Cut): number[] {
  let [black, white] = [0, barcode.levels.length];
  while (black < white) {
    const middle = (black + white) >>> 1;
    if (isBlack(barcode.levels[middle], cut, barcode)) black = middle + 1;
    else white = middle;
  }
  return black === 0 ? [0, 0, 0] : [...barcode.betti.subarray(3 * black - 3, 3 * black)];
}

const latest = new Map<Reader, { key: string; job: Job<Barcode> }>();

results.subscribe(() => {
  for (const [reader, { job }] of latest) {
    if (shown().some(({ found }) => found.file?.reader === reader)) continue;
    job.cancel();
    latest.delete(reader);
  }
});

/** Starts the work, unless it is running or done. One barcode is kept for each file. */
export function barcodeOf(reader: Reader, direction: Direction, adjacency: Adjacency): Job<Barcode> {
  const [key, before] = [`${direction} ${adjacency}`, latest.get(reader)];
  if (before?.key === key && ["running", "done"].includes(before.job.get().status.kind)) return before.job;
  before?.job.cancel();
  const job = new Job<Barcode>(async (signal, report) => {
    const { size, data } = await reader.values(signal);
    const single = data instanceof Float32Array;
    const volume = transfer({ size, data }, [data.buffer]);
    const found = await inHolesWorker((api) => api.bars(volume, direction, adjacency, proxy(report)), signal);
    return { ...found, direction, single };
  });
  latest.set(reader, { key, job });
  return job;
}
