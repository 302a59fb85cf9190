// The largest holes and the longest bars, for a person to read, and all of them as CSV.
import { barLines, HOLE_NAMES, holeLines } from "../../library/holes-csv.ts";
import type { Bar, Hole } from "../../wasm/analysis/analysis.js";
import { grouped, type Row } from "./rows.ts";

const LISTED = 10;

interface Measured {
  holes?: Hole[][];
  bars?: Bar[][];
}

const brief = (value: number | null, otherwise: string = ""): string =>
  value === null ? otherwise : String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));

const place = (voxel: number[] | null): string => (voxel ? `(${voxel.join(", ")})` : "");

function aligned(table: string[][]): string[] {
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  return table.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** The first few of all degrees together. Each degree's list is in order already. */
function listing<T>(
  byDegree: T[][],
  most: string,
  size: (item: T) => number,
  head: string[],
  cells: (item: T) => string[],
): string[] {
  const count = byDegree.reduce((sum, items) => sum + items.length, 0);
  if (count === 0) return ["none"];
  const first = byDegree.flatMap((items, degree) =>
    items.slice(0, LISTED).map((item, index) => ({ item, name: `${HOLE_NAMES[degree]} ${index + 1}` })),
  );
  first.sort((a, b) => size(b.item) - size(a.item) || 0);
  return [
    count > LISTED
      ? `the ${LISTED} ${most} of ${grouped(count)} (--csv lists them all)`
      : `${count}, ${most} first`,
    ...aligned([["", ...head], ...first.slice(0, LISTED).map(({ item, name }) => [name, ...cells(item)])]),
  ];
}

/** `unit` is that of the radii: the file's, or "voxels" if it gives no spacing. */
export function holesRows({ holes, bars }: Measured, unit?: string): Row[] {
  const rows: Row[] = [];
  if (holes) {
    const [heading, ...table] = listing(
      holes,
      "largest",
      ({ thickness, breadth }) => Math.min(thickness, breadth ?? thickness),
      ["thickness", "breadth", "thin at", "wide at"],
      (hole) => [brief(hole.thickness), brief(hole.breadth, "none"), place(hole.thinAt), place(hole.wideAt)],
    );
    rows.push([
      "Holes",
      table.length > 0 ? `${heading}; radii in ${unit ?? "the file's units"}` : heading,
      ...table,
    ]);
  }
  if (bars) {
    const table = listing(
      bars,
      "longest",
      ({ birth, death }) => Math.abs((death ?? Number.POSITIVE_INFINITY) - birth),
      ["birth", "death", "born at", "dies at"],
      (bar) => [brief(bar.birth), brief(bar.death, "never"), place(bar.birthAt), place(bar.deathAt)],
    );
    rows.push(["Bars", ...table]);
  }
  return rows;
}

/** The holes and then, after an empty line, the bars: whichever the result has. */
export function* holesCsv({ holes, bars }: Measured): Generator<string> {
  if (holes) yield* holeLines(holes);
  if (holes && bars) yield "\n";
  if (bars) yield* barLines(bars);
}
