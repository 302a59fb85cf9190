// The gallery's pictures, with z up. Links name them, so not one voxel may change.
import type { Picture, Point } from "../../library/types.ts";
import {
  ball,
  blend,
  moved,
  range,
  ring,
  type Solid,
  torusKnot,
  tube,
  turn,
  union,
  upright,
} from "./geometry.ts";
import { blockMinus, type Core, hollowIn, pictureOf, solidIn } from "./voxels.ts";

export function solidTorus(): Picture {
  return solidIn([30, 30, 8], ring(11, 3.95));
}

export function torus(core: Core): Promise<Picture> {
  return hollowIn(core, [40, 40, 12], ring(14, 5.85));
}

export function sphere(core: Core): Promise<Picture> {
  return hollowIn(core, [24, 24, 24], ball(11.8));
}

export function wedge(core: Core): Promise<Picture> {
  const globe = ball(10.8);
  const loop = upright(ring(6, 1.95));
  return hollowIn(core, [50, 22, 22], union(globe, moved(loop, -17), moved(loop, 17)), [globe]);
}

const HANDLE = ring(9.5, 3.9);
const TWO_HANDLES = blend(3, moved(HANDLE, -10.5), moved(HANDLE, 10.5));

export function genus2(core: Core): Promise<Picture> {
  return hollowIn(core, [48, 26, 8], TWO_HANDLES);
}

export function genus3(core: Core): Promise<Picture> {
  const handles = range(3).map((k) => {
    const [x, y] = turn(1 / 4 + k / 3);
    return moved(HANDLE, 12 * x, 12 * y - 3);
  });
  return hollowIn(core, [48, 44, 10], blend(3, ...handles));
}

/** Two tori that share a patch of wall. */
export function paperA(core: Core): Promise<Picture> {
  const tori = [moved(HANDLE, -13), moved(HANDLE, 13)];
  return hollowIn(core, [53, 26, 8], union(...tori), tori);
}

/** A surface of genus 2 and a sphere that share a patch of wall. */
export function paperB(core: Core): Promise<Picture> {
  const parts = [moved(TWO_HANDLES, -6), moved(ball(6.8), 23)];
  return hollowIn(core, [60, 26, 14], union(...parts), parts);
}

export function trefoil(): Picture {
  return solidIn([44, 44, 12], tube(2.3, torusKnot(2, 3, [13, 6, 3.6], 1 / 4), 240));
}

/** The third step of the construction: no ternary place has the digit 1 in two coordinates. */
export function menger(): Picture {
  return pictureOf([27, 27, 27], (...point) =>
    [1, 3, 9].every((place) => point.filter((x) => Math.floor(x / place) % 3 === 1).length < 2),
  );
}

export function hopf(): Picture {
  const link = ring(6.4, 1.55);
  return blockMinus([26, 20, 20], union(moved(link, -3), moved(upright(link), 3)));
}

export function unlink(): Picture {
  const link = ring(5.4, 1.55);
  return blockMinus([36, 18, 18], union(moved(link, -9), moved(upright(link), 9)));
}

/** Solomon's link: two rings of linking number 2. */
export function solomon(): Picture {
  const link = (phase: number): Solid => tube(1.55, torusKnot(1, 2, [9.5, 3.9, 2.8], phase));
  return blockMinus([34, 34, 12], union(link(0), link(1 / 2)));
}

/** An ellipse in each coordinate plane. */
export function borromean(): Picture {
  const flat = tube(1.55, (t) => {
    const [x, y] = turn(t);
    return [10.7 * x, 4.8 * y, 0];
  });
  return blockMinus([26, 26, 26], (x, y, z) => Math.min(flat(x, y, z), flat(y, z, x), flat(z, x, y)));
}

/** The five points of the paper's first example, on the BCC grid. */
export function paperJ(core: Core): Promise<Picture> {
  const bcc: Point[] = [
    [-1, -1, 1],
    [-1, 1, 1],
    [0, 0, 0],
    [0, 0, 2],
    [0, 2, 0],
  ];
  return core.fromPoints(Float64Array.from(bcc.flat()), "bcc");
}
