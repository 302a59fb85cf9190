// Which voxels of a slice are shown, and where.
import type { Point } from "../../library/types.ts";
import type { Axis } from "./paint.ts";

export const BY_FINGER = globalThis.matchMedia?.("(pointer: coarse)").matches ?? false;

/** The side of a close-up, in voxels: few enough for a finger to hit one. */
export const CLOSE_UP = BY_FINGER ? 9 : 32;

/** A rectangle of a slice. Columns run to the right and rows upwards, from `corner`. */
export interface Plane {
  across: Axis;
  up: Axis;
  corner: Point;
  columns: number;
  rows: number;
}

/** The slice through `centre`, or the part of it round `centre` that is at most `most` voxels across. */
export function planeOf(size: Point, axis: Axis, centre: Point, most: number): Plane {
  const [across, up] = ([0, 1, 2] as const).filter((other) => other !== axis);
  const spans = size.map((n, k) => (k === axis ? 1 : Math.min(n, most)));
  const corner = centre.map((x, k) =>
    Math.min(Math.max(x - (spans[k] >> 1), 0), size[k] - spans[k]),
  ) as Point;
  return { across, up, corner, columns: spans[across], rows: spans[up] };
}

export function voxelAt({ across, up, corner }: Plane, column: number, row: number): Point {
  const voxel: Point = [...corner];
  voxel[across] += column;
  voxel[up] += row;
  return voxel;
}

export function cellOf({ across, up, corner }: Plane, voxel: Point): [column: number, row: number] {
  return [voxel[across] - corner[across], voxel[up] - corner[up]];
}

export function shows(plane: Plane, voxel: Point): boolean {
  const [column, row] = cellOf(plane, voxel);
  return column >= 0 && column < plane.columns && row >= 0 && row < plane.rows;
}
