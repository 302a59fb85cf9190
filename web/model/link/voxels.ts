// Packs a picture's voxels by predicting each from the neighbours that came before it.
// Links depend on every constant here: a change needs a new version.
import type { Point } from "../../library/types.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { Decoder, Encoder } from "./coder.ts";

/** Learns how often a voxel is black after each pattern of neighbours. */
class Model {
  /** White and black counts, side by side, for patterns of 7 and of 18 neighbours. */
  readonly #near = new Uint32Array(2 << 7);
  readonly #wide = new Uint32Array(2 << 18);

  /** A wide pattern is seldom seen twice in a small picture, so it starts from the near one's opinion. */
  predict(near: number, wide: number): number {
    const prior = (this.#near[2 * near + 1] + 0.25) / (this.#near[2 * near] + this.#near[2 * near + 1] + 0.5);
    return (this.#wide[2 * wide + 1] + 4 * prior) / (this.#wide[2 * wide] + this.#wide[2 * wide + 1] + 4);
  }

  learn(near: number, wide: number, bit: number): void {
    this.#near[2 * near + bit]++;
    this.#wide[2 * wide + bit]++;
  }
}

/**
 * Visits the voxels in order, offering `code` each one's index and its probability of being black.
 * `code` returns the voxel, 0 or 1, and by then `data` must hold it. Stops early if `goOn` says so.
 */
function scan(
  [nx, ny, nz]: Point,
  data: Uint8Array,
  code: (index: number, p: number) => number,
  goOn: () => boolean = () => true,
): void {
  const model = new Model();
  /** Where a row starts, or -1 outside the box. */
  const row = (y: number, z: number): number => (y < 0 || y >= ny || z < 0 ? -1 : (z * ny + y) * nx);
  const at = (start: number, x: number): number => (start >= 0 && x < nx && data[start + x] ? 1 : 0);

  for (let z = 0; z < nz; z++) {
    for (let y = 0; y < ny && goOn(); y++) {
      const [here, north, farNorth] = [row(y, z), row(y - 1, z), row(y - 2, z)];
      const [below, belowNorth, belowSouth, farBelow] = [
        row(y, z - 1),
        row(y - 1, z - 1),
        row(y + 1, z - 1),
        row(y, z - 2),
      ];
      // Sliding windows, newest voxel lowest: x - 2 and x - 1 of this row, and from x - 1 on of the others.
      let h = 0;
      let n = (at(north, 0) << 1) | at(north, 1);
      let b = (at(below, 0) << 1) | at(below, 1);
      let bn = at(belowNorth, 0);
      let bs = at(belowSouth, 0);
      for (let x = 0; x < nx; x++) {
        n = ((n << 1) | at(north, x + 2)) & 15;
        b = ((b << 1) | at(below, x + 2)) & 15;
        bn = ((bn << 1) | at(belowNorth, x + 1)) & 7;
        bs = ((bs << 1) | at(belowSouth, x + 1)) & 7;
        const near = (h & 1) | (n & 6) | ((b & 6) << 2) | ((bn & 2) << 4) | ((bs & 2) << 5);
        const far = at(farNorth, x) | (at(farBelow, x) << 1);
        const wide = h | (n << 2) | (b << 6) | (bn << 10) | (bs << 13) | (far << 16);
        const bit = code(here + x, model.predict(near, wide));
        model.learn(near, wide, bit);
        h = ((h << 1) | bit) & 3;
      }
    }
  }
}

/** The voxels as text, or null as soon as that is sure to exceed `limit` characters. */
export function packVoxels(size: Point, data: Uint8Array, limit: number): string | null {
  const encoder = new Encoder();
  const fits = (): boolean => (encoder.bytes.length * 4) / 3 <= limit;
  const write = (index: number, p: number): number => {
    const bit = data[index] ? 1 : 0;
    encoder.write(bit, p);
    return bit;
  };
  scan(size, data, write, fits);
  return fits() ? toBase64(encoder.finish()) : null;
}

export function unpackVoxels(size: Point, text: string): Uint8Array {
  const decoder = new Decoder(fromBase64(text));
  const data = new Uint8Array(size[0] * size[1] * size[2]);
  scan(size, data, (index, p) => {
    data[index] = decoder.read(p);
    return data[index];
  });
  return data;
}
