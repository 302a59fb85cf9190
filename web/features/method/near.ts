// Cells seen from close by: where to look from, and marks fine enough for it.
import type { Result } from "../../model/results.ts";
import type { Focus, Highlight, Point } from "../../model/view.ts";
import type { Corners } from "../../wasm/analysis/analysis.js";
import { cellMark } from "./cells.ts";

/** A complex of no more cells than this is seen well enough whole. */
export const SMALL = 64;
/** How far around some cells is kept in sight, in their own radii. */
const SURROUNDINGS = 2.4;
/** A little off the straight line, so that no corner hides behind another. */
const ASKEW: Point = [0.23, -0.31, 0.17];

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

function centreOf(places: Point[]): Point {
  return [0, 1, 2].map((axis) => places.reduce((sum, at) => sum + at[axis], 0) / places.length) as Point;
}

/** The line from which a flat cell is seen full on. */
function facing({ places: [a, b, c] }: Corners): Point {
  const [u, v] = [minus(b, a), minus(c, a)];
  const normal = [1, 2, 0].map((i) => u[i] * v[(i + 1) % 3] - u[(i + 1) % 3] * v[i]);
  return normal.map((n, axis) => n / (Math.hypot(...normal) || 1) + ASKEW[axis]) as Point;
}

/** On some cells, facing the first that is flat. */
export function focusOn(cells: Corners[], { space }: Result): Focus {
  const places = cells.flatMap((cell) => cell.places);
  const centre = centreOf(places);
  const radius = places.reduce((most, at) => Math.max(most, Math.hypot(...minus(at, centre))), 0);
  const unit = "data" in space ? Math.max(...(space.spacing ?? [1])) * (space.grid === "bcc" ? 2 : 1) : 1;
  const flat = cells.find(({ dimension }) => dimension === 2);
  return { centre, radius: SURROUNDINGS * unit * (radius || 1), along: flat && facing(flat) };
}

/** A cell's edges, or the dot of a vertex. A `weight` of 1 is as thick as a cycle is drawn. */
export function outline(cell: Corners, colour: string, weight: number): Highlight[] {
  const { places, dimension } = cell;
  const light = (mark: Highlight["mark"]): Highlight => ({ mark, colour, through: true });
  if (dimension === 0) return [light({ kind: "dots", points: places, weight })];
  // The ends of a cube's edge differ in one bit of their numbers.
  const isEdge = (i: number, j: number): boolean =>
    places.length === dimension + 1 || [1, 2, 4].includes(i ^ j);
  return places.flatMap((from, i) =>
    places.flatMap((to, j) =>
      i < j && isEdge(i, j) ? [light({ kind: "path", points: [from, to], weight })] : [],
    ),
  );
}

/** A cell with its inside, if it is flat. */
export function closely(cell: Corners, colour: string, weight: number): Highlight[] {
  const inside = cell.dimension === 2 ? [{ mark: cellMark(cell), colour, through: true }] : [];
  return [...outline(cell, colour, weight), ...inside];
}
