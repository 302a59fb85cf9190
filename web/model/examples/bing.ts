// Bing's house with two rooms. The lower room is entered from the roof, by a shaft through the upper
// one, and the upper room from below. A partition joins each shaft to the outer wall.
import type { Complex, Picture, Point } from "../../library/types.ts";
import { range } from "./geometry.ts";
import { pictureOf } from "./voxels.ts";

/** A rectangle parallel to two axes, by its least and greatest corners. */
type Panel = [Point, Point];

function walls([x0, y0, z0]: Point, [x1, y1, z1]: Point): Panel[] {
  const acrossX = (x: number): Panel => [
    [x, y0, z0],
    [x, y1, z1],
  ];
  const acrossY = (y: number): Panel => [
    [x0, y, z0],
    [x1, y, z1],
  ];
  return [acrossX(x0), acrossX(x1), acrossY(y0), acrossY(y1)];
}

/** The floor at height z, with a square left out at (x, 1) for each x of `holes`. */
function floor(z: number, holes: number[]): Panel[] {
  const tile = (x: number, y: number): Panel => [
    [x, y, z],
    [x + 1, y + 1, z],
  ];
  return range(5).flatMap((x) => (holes.includes(x) ? [0, 2] : [0, 1, 2]).map((y) => tile(x, y)));
}

function partition(x: number, z: number): Panel {
  return [
    [x, 2, z],
    [x + 1, 2, z + 1],
  ];
}

const PANELS: Panel[] = [
  ...walls([0, 0, 0], [5, 3, 2]),
  ...floor(0, [3]),
  ...floor(1, [1, 3]),
  ...floor(2, [1]),
  ...walls([1, 1, 1], [2, 2, 2]),
  ...walls([3, 1, 0], [4, 2, 1]),
  partition(0, 1),
  partition(4, 0),
];

function onPanel(...point: Point): boolean {
  return PANELS.some(([from, to]) =>
    point.every((x, axis) => (from[axis] ?? 0) <= x && x <= (to[axis] ?? 0)),
  );
}

/** Each unit square of the house is two triangles. Every edge lies on two or three of them. */
export function bingComplex(): Complex {
  const [nx, ny, nz] = [6, 4, 3];
  const corner = (v: number): Point => [v % nx, Math.floor(v / nx) % ny, Math.floor(v / (nx * ny))];
  const corners = range(nx * ny * nz).map(corner);
  const facets = corners.flatMap(([x, y, z], v) => {
    const squares: [boolean, number, number][] = [
      [onPanel(x + 0.5, y + 0.5, z), 1, nx],
      [onPanel(x + 0.5, y, z + 0.5), 1, nx * ny],
      [onPanel(x, y + 0.5, z + 0.5), nx, nx * ny],
    ];
    return squares.flatMap(([present, a, b]) =>
      present ? [a, b].map((side) => [v, v + side, v + a + b]) : [],
    );
  });
  return { facets, positions: corners.map(([x, y, z]) => [x, y, 1.5 * z]) };
}

export function bingPicture(): Picture {
  return pictureOf([21, 13, 13], (x, y, z) => onPanel(x / 4, y / 4, z / 6));
}
