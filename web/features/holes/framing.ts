// Where the camera goes to see a place. Points are the indices of voxels, and lengths are in the file's units.
import type { Picture, Point } from "../../library/types.ts";
import type { Focus } from "../../model/view.ts";

export interface Ball {
  centre: Point;
  radius: number;
}

const axes = (of: (axis: number) => number): Point => [of(0), of(1), of(2)];

function inSpace({ grid, spacing = [1, 1, 1] }: Picture, [x, y, z]: Point): Point {
  const embedded = grid === "bcc" ? [x + y + 2 * z, y - x, -x - y] : [x, y, z];
  return axes((axis) => embedded[axis] * spacing[axis]);
}

/** The length of a voxel's longest side. */
export function voxelSide({ grid, spacing = [1, 1, 1] }: Picture): number {
  return Math.max(...spacing) * (grid === "bcc" ? 2 : 1);
}

/** A ball about all of these, with some of the material around them. */
export function around(picture: Picture, balls: Ball[]): Focus {
  const sides = picture.spacing ?? [1, 1, 1];
  const end = (axis: number, sign: number): number =>
    sign *
    balls.reduce(
      (most, { centre, radius }) => Math.max(most, sign * centre[axis] + radius / sides[axis]),
      -Infinity,
    );
  const centre = axes((axis) => (end(axis, 1) + end(axis, -1)) / 2);
  const reach = (ball: Ball): number =>
    Math.hypot(
      ...inSpace(
        picture,
        axes((axis) => ball.centre[axis] - centre[axis]),
      ),
    ) + ball.radius;
  return {
    centre,
    radius: balls.reduce((most, ball) => Math.max(most, reach(ball)), 0) + 4 * voxelSide(picture),
  };
}

/** The direction from which a loop looks widest, if it has one. It looks down rather than up. */
export function facing(picture: Picture, loop: Point[]): Point | undefined {
  const points = loop.map((point) => inSpace(picture, point));
  const area = axes((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return points.reduce(
      (sum, p, n) =>
        sum + p[u] * points[(n + 1) % points.length][v] - p[v] * points[(n + 1) % points.length][u],
      0,
    );
  });
  const length = Math.hypot(...area) * (area[2] > 0 ? -1 : 1);
  return length === 0 ? undefined : axes((axis) => area[axis] / length);
}

/**
 * The focus, cut open in a plane through `at`. With no `normal` that is the plane of the grid which comes
 * nearest to `also`.
 */
export function cutOpen(picture: Picture, focus: Focus, at: Point, also: Point = at, normal?: Point): Focus {
  const apart = inSpace(
    picture,
    axes((axis) => also[axis] - at[axis]),
  ).map(Math.abs);
  const flattest = [1, 0, 2].reduce((best, axis) => (apart[axis] < apart[best] ? axis : best));
  const along = normal ?? axes((axis) => (axis !== flattest ? 0 : axis === 2 ? -1 : 1));
  if (picture.grid === "bcc") return { ...focus, along, open: true };
  const offset = inSpace(
    picture,
    axes((axis) => at[axis] - focus.centre[axis]),
  );
  const depth = offset.reduce((sum, length, axis) => sum + length * along[axis], 0);
  const centre = axes((axis) => focus.centre[axis] + (depth * along[axis]) / (picture.spacing?.[axis] ?? 1));
  return { centre, radius: Math.hypot(focus.radius, depth), along, open: true };
}

/** Whether there is so little material in the focus that it hides nothing, as among branches. */
export function isSparse({ size, data, spacing = [1, 1, 1] }: Picture, { centre, radius }: Focus): boolean {
  const samples = 12;
  let [inside, black] = [0, 0];
  for (let n = 0; n < samples ** 3; n++) {
    const share = (axis: number): number => (Math.floor(n / samples ** axis) % samples) / (samples - 1) - 0.5;
    const [x, y, z] = axes((axis) => Math.round(centre[axis] + (1.2 * radius * share(axis)) / spacing[axis]));
    if ([x, y, z].some((at, axis) => at < 0 || at >= size[axis])) continue;
    inside++;
    if (data[x + size[0] * (y + size[1] * z)]) black++;
  }
  return black < 0.15 * inside;
}

/** Whether a voxel is among those that the view draws of a focus. */
export function isInFocus(picture: Picture, { centre, radius, along, open }: Focus, voxel: Point): boolean {
  const offset = inSpace(
    picture,
    axes((axis) => voxel[axis] - centre[axis]),
  );
  const depth = open && along ? offset.reduce((sum, length, axis) => sum + length * along[axis], 0) : 0;
  return Math.hypot(...offset) <= radius && depth >= 0;
}
