// The volumes that the benchmark makes for itself. They are the same on every run.
import type { Picture, Point } from "../web/library/types.ts";

export function randomValues(count: number): Float32Array {
  let state = 2463534242;
  return new Float32Array(count).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  });
}

function cube(n: number, isBlack: (index: number) => boolean): Picture {
  return { size: [n, n, n], data: new Uint8Array(n ** 3).map((_, index) => Number(isBlack(index))) };
}

export function noise(n: number, density: number): Picture {
  const values = randomValues(n ** 3);
  return cube(n, (index) => values[index] < density);
}

/** Replaces each value by the mean of `width` of them along the axis with this stride, wrapping round. */
export function blur(values: Float32Array, n: number, stride: number, width: number): void {
  const line = new Float32Array(n);
  for (let k = 0; k < n * n; k++) {
    const start = (k % stride) + Math.floor(k / stride) * stride * n;
    for (let i = 0; i < n; i++) line[i] = values[start + i * stride];
    let sum = 0;
    for (let i = 0; i < width; i++) sum += line[i % n];
    for (let i = 0; i < n; i++) {
      values[start + i * stride] = sum / width;
      sum += line[(i + width) % n] - line[i];
    }
  }
}

/** Blurred noise, half of it black. The pores have the same size whatever `n` is. */
export function porous(n: number): Picture {
  const values = randomValues(n ** 3);
  for (let pass = 0; pass < 3; pass++) for (const stride of [1, n, n * n]) blur(values, n, stride, 5);
  return cube(n, (index) => values[index] < 0.5);
}

/** A block with chains of linked rings carved out along x. Every two linked rings give a non-zero product. */
export function chains(n: number): Picture {
  const block = cube(n, () => true);
  const carveRing = (x: number, y: number, z: number, upright: boolean): void => {
    for (let along = 0; along <= 6; along++) {
      for (let across = -2; across <= 2; across++) {
        if (along % 6 !== 0 && Math.abs(across) !== 2) continue;
        block.data[x + along + n * (y + n * z) + across * (upright ? n * n : n)] = 0;
      }
    }
  };
  for (let z = 3; z + 3 < n; z += 8) {
    for (let y = 3; y + 3 < n; y += 8) {
      for (let x = 1; x + 7 < n; x += 4) carveRing(x, y, z, x % 8 === 5);
    }
  }
  return block;
}

/** Eight copies, two along each axis. */
export function doubled({ size: [nx, ny, nz], data }: Picture): Picture {
  const size: Point = [2 * nx, 2 * ny, 2 * nz];
  const copies = new Uint8Array(8 * data.length);
  for (let row = 0; row < 4 * ny * nz; row++) {
    const start = nx * ((row % ny) + ny * (Math.floor(row / (2 * ny)) % nz));
    for (const x of [0, nx]) copies.set(data.subarray(start, start + nx), 2 * nx * row + x);
  }
  return { size, data: copies };
}
