// Changes to a picture. Voxels are given by their indices.
import type { Picture, Point } from "../../library/types.ts";

export type Axis = 0 | 1 | 2;

/** The most that the engine accepts. */
const MAX_VOXELS = 2 ** 28;

export function indexOf([nx, ny]: Point, [x, y, z]: Point): number {
  return x + nx * (y + ny * z);
}

export function inside(size: Point, voxel: Point): boolean {
  return voxel.every((x, axis) => x >= 0 && x < size[axis]);
}

export function blank(size: Point): Picture {
  const voxels = size[0] * size[1] * size[2];
  if (voxels > MAX_VOXELS) {
    throw new Error(
      `A grid of ${size.join(" × ")} is too big: the limit is ${MAX_VOXELS.toLocaleString("en")} voxels.`,
    );
  }
  return { size, data: new Uint8Array(voxels) };
}

/** A ball of odd diameter `width`, or its disc across the axis `flat`. */
export function dab(centre: Point, width: number, flat?: Axis): Point[] {
  const [rx, ry, rz] = [0, 1, 2].map((axis) => (axis === flat ? 0 : (width - 1) / 2));
  const voxels: Point[] = [];
  for (let z = -rz; z <= rz; z++) {
    for (let y = -ry; y <= ry; y++) {
      for (let x = -rx; x <= rx; x++) {
        if (Math.hypot(x, y, z) <= width / 2) voxels.push([centre[0] + x, centre[1] + y, centre[2] + z]);
      }
    }
  }
  return voxels;
}

/** A path that steps along one axis at a time, so that a stroke is connected under every adjacency. */
export function line(from: Point, to: Point): Point[] {
  const spans = from.map((x, axis) => Math.abs(to[axis] - x));
  const path = [from];
  for (let left = spans[0] + spans[1] + spans[2]; left > 0; left--) {
    const next: Point = [...path[path.length - 1]];
    const done = spans.map((span, axis) => (Math.abs(next[axis] - from[axis]) + 0.5) / span);
    const axis = done.indexOf(Math.min(...done));
    next[axis] += Math.sign(to[axis] - from[axis]);
    path.push(next);
  }
  return path;
}

/** A copy in a box that also holds `voxels`. The origin moves, so that points keep their coordinates. */
function enlarged(picture: Picture, voxels: Point[]): [Picture, Point] {
  const { size, data, origin = [0, 0, 0] } = picture;
  const shift = size.map((_, axis) => voxels.reduce((most, v) => Math.max(most, -v[axis]), 0)) as Point;
  const ends = size.map((n, axis) => voxels.reduce((most, v) => Math.max(most, v[axis] + 1), n));
  const copy = { ...picture, ...blank(ends.map((end, axis) => end + shift[axis]) as Point) };
  if (shift.some(Boolean)) copy.origin = origin.map((x, axis) => x - shift[axis]) as Point;
  for (let z = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      const row = indexOf(size, [0, y, z]);
      copy.data.set(
        data.subarray(row, row + size[0]),
        indexOf(copy.size, [shift[0], y + shift[1], z + shift[2]]),
      );
    }
  }
  return [copy, shift];
}

/** The picture with these voxels black or white: itself if they already are. It grows to hold black ones. */
export function painted(picture: Picture, voxels: Point[], black: boolean): Picture {
  const { size, data } = picture;
  const changed = voxels.filter(
    (voxel) => (inside(size, voxel) && data[indexOf(size, voxel)] !== 0) !== black,
  );
  if (changed.length === 0) return picture;
  const [copy, [dx, dy, dz]] = enlarged(picture, changed);
  for (const [x, y, z] of changed) copy.data[indexOf(copy.size, [x + dx, y + dy, z + dz])] = Number(black);
  return copy;
}

/** The index in `to` of the point that has the index `voxel` in `from`. */
export function carried(voxel: Point, from: Picture, to: Picture): Point {
  return voxel.map((x, axis) => x + (from.origin?.[axis] ?? 0) - (to.origin?.[axis] ?? 0)) as Point;
}
