// From solids to pictures.
import type { Picture, Point } from "../library/types.ts";
import type { Solid } from "./geometry.ts";

export function pictureOf(size: Point, black: (x: number, y: number, z: number) => boolean): Picture {
  const data = new Uint8Array(size[0] * size[1] * size[2]);
  let index = 0;
  for (let z = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      for (let x = 0; x < size[0]; x++) data[index++] = Number(black(x, y, z));
    }
  }
  return { size, data };
}

export function isBlack({ size: [nx, ny, nz], data }: Picture, x: number, y: number, z: number): boolean {
  return x >= 0 && y >= 0 && z >= 0 && x < nx && y < ny && z < nz && data[x + nx * (y + ny * z)] !== 0;
}

/** The voxels whose centres lie in the solid, in a box centred on the origin. */
export function solidIn(size: Point, solid: Solid): Picture {
  const [cx, cy, cz] = size.map((n) => (n - 1) / 2) as Point;
  return pictureOf(size, (x, y, z) => solid(x - cx, y - cy, z - cz) < 0);
}

export function blockMinus(size: Point, solid: Solid): Picture {
  return solidIn(size, (x, y, z) => -solid(x, y, z));
}

function isInterior(picture: Picture, x: number, y: number, z: number): boolean {
  for (let k = -1; k <= 1; k++) {
    for (let j = -1; j <= 1; j++) {
      for (let i = -1; i <= 1; i++) if (!isBlack(picture, x + i, y + j, z + k)) return false;
    }
  }
  return true;
}

/**
 * The solid, with each of `rooms` emptied but for its wall. A wall is the voxels that touch the
 * room's outside, if only at a corner: the thinnest that is watertight under 6, 14 and 26 alike.
 */
export function hollowIn(size: Point, solid: Solid, rooms: Solid[] = [solid]): Picture {
  const whole = solidIn(size, solid);
  const parts = rooms.map((room) => solidIn(size, room));
  return pictureOf(
    size,
    (x, y, z) => isBlack(whole, x, y, z) && !parts.some((part) => isInterior(part, x, y, z)),
  );
}
