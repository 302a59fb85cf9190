// One slice of raw data, drawn straight from the file's bytes.
import type { Point } from "../../library/types.ts";

/** Each type with the method of `DataView` that reads it. */
export const TYPES = {
  uint8: "getUint8",
  int8: "getInt8",
  uint16: "getUint16",
  int16: "getInt16",
  uint32: "getUint32",
  int32: "getInt32",
  float32: "getFloat32",
  float64: "getFloat64",
} as const;

export type TypeName = keyof typeof TYPES;

/** A larger slice is drawn from every so many of its voxels. */
const LONGEST_SIDE = 512;
const MOST_BYTES = 2 ** 26;

export function widthOf(type: TypeName): number {
  return Number(type.replace(/\D/g, "")) / 8;
}

/** The file of this length, perhaps once gunzipped. Null if it is packed in another way. */
export async function rawBytes(files: File[], length: number): Promise<Blob | null> {
  const plain = files.find(({ size }) => size === length);
  if (plain || files.length > 1) return plain ?? null;
  const inflated = new Response(files[0].stream().pipeThrough(new DecompressionStream("gzip"))).blob();
  return inflated.then(
    (blob) => (blob.size === length ? blob : null),
    () => null,
  );
}

/** `depth` runs from 0 to 1 through the slices that the file has room for. */
export async function drawSlice(
  canvas: HTMLCanvasElement,
  bytes: Blob,
  { size: [nx, ny], type, endian }: { size: Point; type: TypeName; endian: string },
  depth: number,
  isWanted: () => boolean,
): Promise<void> {
  const [width, step] = [widthOf(type), Math.ceil(Math.max(nx, ny) / LONGEST_SIDE)];
  const length = nx * ny * width;
  const start = length * Math.round(depth * Math.max(0, Math.floor(bytes.size / length) - 1));
  const slice = await bytes
    .slice(start, start + Math.min(length, MOST_BYTES))
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  if (!isWanted()) return;

  const [view, columns, rows] = [new DataView(slice), Math.ceil(nx / step), Math.ceil(ny / step)];
  const values = Float64Array.from({ length: columns * rows }, (_, pixel) => {
    const at = width * step * ((pixel % columns) + nx * Math.floor(pixel / columns));
    return at + width <= slice.byteLength ? view[TYPES[type]](at, endian === "little") : Number.NaN;
  });
  // A few stray values would leave the rest one grey.
  const sorted = values.filter(Number.isFinite).sort();
  const strays = Math.floor(sorted.length / 500);
  const [low, high] = [sorted[strays], sorted[sorted.length - 1 - strays]];
  const image = new ImageData(columns, rows);
  values.forEach((value, pixel) => {
    image.data.fill((255 * (value - low)) / (high - low), 4 * pixel, 4 * pixel + 3);
    image.data[4 * pixel + 3] = Number.isNaN(value) ? 0 : 255;
  });
  [canvas.width, canvas.height] = [columns, rows];
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
