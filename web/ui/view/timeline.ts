import type { Timeline } from "./types.ts";

/** The cells of dimensions 0 to 3 that are left at a position of the collapse. */
export function cellsLeft(timeline: Timeline, collapse: number): number[] {
  const row = 4 * Math.round(collapse * timeline.steps);
  return [...timeline.counts.subarray(row, row + 4)];
}

/** The position a whole number of steps away. */
export function stepped(timeline: Timeline, collapse: number, by: number): number {
  const { steps } = timeline;
  return steps === 0 ? 0 : Math.min(Math.max(Math.round(collapse * steps) + by, 0), steps) / steps;
}
