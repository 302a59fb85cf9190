// Small pictures and files that tests make for themselves.
import { crc32, deflateSync } from "node:zlib";
import type { Picture, Point } from "../library/types.ts";
import type { State } from "../model/state.ts";

/** `isBlack` sees the box as the cube from -1 to 1. */
export function sample(size: Point, isBlack: (x: number, y: number, z: number) => boolean): Picture {
  const [nx, ny, nz] = size;
  const centre = (i: number, n: number) => (2 * (Math.floor(i) % n) + 1) / n - 1;
  const voxel = (_: number, i: number) =>
    Number(isBlack(centre(i, nx), centre(i / nx, ny), centre(i / nx / ny, nz)));
  return { size, data: new Uint8Array(nx * ny * nz).map(voxel) };
}

const fromCore = (x: number, y: number, z: number) =>
  Math.sqrt((Math.sqrt(x * x + y * y) - 0.6) ** 2 + z * z);

export const solidTorus = (n: number) => sample([n, n, n], (x, y, z) => fromCore(x, y, z) < 0.36);

export const hollowTorus = (n: number) =>
  sample([n, n, n], (x, y, z) => Math.abs(fromCore(x, y, z) - 0.27) < 0.1);

export function noise(size: Point, density: number, seed: number): Picture {
  let state = seed;
  return sample(size, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32 < density;
  });
}

export function npy({ size, data }: Picture): Buffer {
  const header = `{'descr': '|u1', 'fortran_order': True, 'shape': (${size.join(", ")}), }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, "latin1"), data]);
}

/** Eight bits of grey a pixel. */
export function png(width: number, height: number, pixels: Uint8Array): Buffer {
  const word = (n: number) => Buffer.of(n >>> 24, n >>> 16, n >>> 8, n);
  const chunk = (type: string, body: Buffer) => {
    const typed = Buffer.concat([Buffer.from(type), body]);
    return Buffer.concat([word(body.length), typed, word(crc32(typed))]);
  };
  const rows = Array.from({ length: height }, (_, y) =>
    Buffer.of(0, ...pixels.subarray(width * y, width * (y + 1))),
  );
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(8, 0, 0, 0, 0)])),
    chunk("IDAT", deflateSync(Buffer.concat(rows))),
    chunk("IEND", Buffer.of()),
  ]);
}

/** Nothing in it is at its default. */
export const busyState: State = {
  first: {
    source: {
      kind: "picture",
      name: "my scan (1).nii",
      picture: { ...noise([7, 5, 6], 0.6, 3), origin: [-4, 0, 9], spacing: [0.5, 0.5, 1.25], grid: "bcc" },
    },
    operations: ["hollow", "complement"],
  },
  second: {
    source: {
      kind: "complex",
      name: "circle",
      complex: {
        facets: [
          [1, 2],
          [2, 5],
          [1, 5],
        ],
        positions: [
          [0, 0, 0],
          [1, 0, 0.5],
          [0, 1, 0],
        ],
      },
    },
    operations: [],
  },
  adjacency: 26,
  ring: "Z7",
  stage: "cocycles",
  collapse: 0.4375,
  generators: [
    { degree: 1, index: 12 },
    { degree: 2, index: 0 },
  ],
  product: { left: { degree: 1, index: 0 }, right: { degree: 1, index: 3 }, on: 0 },
  higher: true,
  beyond: { side: "first", what: "arcs", indices: [0, 2, 1] },
  loop: {
    side: "second",
    waypoints: [
      [0, 0, 0],
      [1, 0, 0.5],
    ],
  },
  look: {
    palette: "safe",
    shrink: 0.6,
    backdrop: "thinned",
    cocycles: "fence",
    clip: { axis: 2, at: 0.3, flip: true },
    ghost: true,
  },
  holes: "bars",
  hole: { degree: 2, index: 41 },
  least: Math.SQRT2,
  pulls: [
    {
      side: "first",
      fence: 1,
      trail: [
        [1, 2, 3],
        [4, 5.5, 6],
      ],
    },
  ],
  lesson: { name: "linking", step: 4 },
  camera: { yaw: -130.5, pitch: 12.25, zoom: 2.5, pan: [0.125, -0.5, 0] },
  embed: true,
  title: "Why? (a <b> & c)",
  caption: "Two tunnels, one product.",
};
