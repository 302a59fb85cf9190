// From solids to pictures.
import type { Grid, Picture, Point } from "../../library/types.ts";
import type { Solid } from "./geometry.ts";

/** What an example may ask of the core crate. */
export interface Core {
  hollow(picture: Picture): Promise<Picture>;
  fromPoints(coordinates: Float64Array, grid: Grid): Promise<Picture>;
}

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

/** The voxels whose centres lie in the solid, in a box centred on the origin. */
export function solidIn(size: Point, solid: Solid): Picture {
  const [cx, cy, cz] = size.map((n) => (n - 1) / 2) as Point;
  return pictureOf(size, (x, y, z) => solid(x - cx, y - cy, z - cz) < 0);
}

export function blockMinus(size: Point, solid: Solid): Picture {
  return solidIn(size, (x, y, z) => -solid(x, y, z));
}

/**
 * The solid, with each of `rooms` emptied but for its wall. A wall is the voxels that touch the
 * room's outside, if only at a corner: the thinnest that is watertight under 6, 14 and 26 alike.
 */
export async function hollowIn(
  core: Core,
  size: Point,
  solid: Solid,
  rooms: Solid[] = [solid],
): Promise<Picture> {
  const whole = solidIn(size, solid);
  for (const room of rooms.map((room) => solidIn(size, room))) {
    const wall = await core.hollow(room);
    whole.data = whole.data.map((black, voxel) => (room.data[voxel] && !wall.data[voxel] ? 0 : black));
  }
  return whole;
}
