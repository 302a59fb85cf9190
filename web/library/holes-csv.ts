// Holes and bars as CSV, for the command and the page.
import type { Bar, Hole } from "../wasm/analysis/analysis.js";

export const HOLE_NAMES = ["piece", "tunnel", "cavity"];

type Ends = [start: number, end: number | null, startAt: number[], endAt: number[] | null];

function* lines<T>(columns: string[], byDegree: Iterable<T>[], ends: (item: T) => Ends): Generator<string> {
  const [start, end, ...places] = columns;
  const axes = places.flatMap((place) => [..."xyz"].map((axis) => `${place}_${axis}`));
  yield `${["kind", "degree", "rank", start, end, ...axes].join()}\n`;
  for (const [degree, items] of byDegree.entries()) {
    let rank = 0;
    for (const item of items) {
      const [from, to, fromAt, toAt] = ends(item);
      yield `${HOLE_NAMES[degree]},${degree},${++rank},${from},${to ?? ""},${fromAt},${toAt ?? ",,"}\n`;
    }
  }
}

/** What never ends has empty cells. */
export function holeLines(holes: Iterable<Hole>[]): Iterable<string> {
  return lines(["thickness", "breadth", "thin", "wide"], holes, (h) => [
    h.thickness,
    h.breadth,
    h.thinAt,
    h.wideAt,
  ]);
}

export function barLines(bars: Iterable<Bar>[]): Iterable<string> {
  return lines(["birth", "death", "birth", "death"], bars, (b) => [b.birth, b.death, b.birthAt, b.deathAt]);
}
