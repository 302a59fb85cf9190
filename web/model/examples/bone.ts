// A core of spongy bone as a micro-CT scan shows it: struts and plates beside a dense wall, with blur and
// noise. It is made with arithmetic and square roots alone, so every browser gets the same values.
import type { Picture, Point } from "../../library/types.ts";

const SIZE: Point = [96, 96, 64];
const SIDE_MM = 0.05;
const [MARROW, BONE] = [50, 190];

/** Closed pores in the wall: centre and radius. */
const PORES = [
  [48, 85, 20, 3.4],
  [28, 80, 42, 2.9],
  [69, 79, 46, 2.4],
  [80, 68, 16, 1.8],
];

/** White noise of variance 1, blurred three times along each axis by a box of this width. */
function field(seed: number, width: number): Float32Array {
  let state = seed;
  const values = new Float32Array(SIZE[0] * SIZE[1] * SIZE[2]).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state / 2 ** 31;
  });
  for (const [axis, stride] of [1, SIZE[0], SIZE[0] * SIZE[1]].entries()) {
    for (let pass = 0; pass < 3; pass++) blur(values, SIZE[axis], stride, width);
  }
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
  return values.map((value) => value / deviation);
}

/** Replaces each value by the sum of `width` of them along an axis, wrapping round. */
function blur(values: Float32Array, length: number, stride: number, width: number): void {
  const line = new Float32Array(length);
  for (let n = 0; width > 1 && n < values.length / length; n++) {
    const start = (n % stride) + Math.floor(n / stride) * stride * length;
    for (let i = 0; i < length; i++) line[i] = values[start + i * stride];
    let sum = line.subarray(0, width).reduce((a, b) => a + b);
    for (let i = 0; i < length; i++) {
      values[start + i * stride] = sum;
      sum += line[(i + width) % length] - line[i];
    }
  }
}

const norm = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z);

function greyValues(): Uint8Array<ArrayBuffer> {
  const [struts, grain] = [field(7, 7), field(11, 2)];
  const [nx, ny, nz] = SIZE;
  return new Uint8Array(struts.length).map((_, n) => {
    const [x, y, z] = [n % nx, Math.floor(n / nx) % ny, Math.floor(n / nx / ny)];
    const [dx, dy] = [x - (nx - 1) / 2, y - (ny - 1) / 2];
    const radius = norm(dx, dy, 0);
    // Roughly, how many voxels deep in bone this is.
    const wall = Math.min(radius - 31, (dy - 6) / 3) + 0.7 * struts[n];
    let depth = Math.min(Math.max(3 * (struts[n] - 0.4), wall), 45 - radius, z - 1.5, nz - 2.5 - z);
    for (const [px, py, pz, pore] of PORES) depth = Math.min(depth, norm(x - px, y - py, z - pz) - pore);
    const bone = 0.5 + (0.5 * depth) / Math.sqrt(0.6 + depth * depth);
    return Math.max(0, Math.min(255, Math.round(MARROW + (BONE - MARROW) * bone + 13 * grain[n])));
  });
}

/** The scan as a file, so that it has a threshold and a barcode like any other. */
export function boneFile(): File {
  const header = [
    "NRRD0004",
    "type: uint8",
    "dimension: 3",
    `sizes: ${SIZE.join(" ")}`,
    `spacings: ${SIDE_MM} ${SIDE_MM} ${SIDE_MM}`,
    'units: "mm" "mm" "mm"',
    "encoding: raw",
  ];
  return new File([`${header.join("\n")}\n\n`, greyValues()], "bone.nrrd");
}

export function bonePicture(): Picture {
  const data = greyValues().map((value) => Number(value > (MARROW + BONE) / 2));
  return { size: SIZE, data, spacing: [SIDE_MM, SIDE_MM, SIDE_MM] };
}
