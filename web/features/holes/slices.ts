// Three slices through a voxel, with the file's grey values under the mask.
import type { Picture, Point } from "../../library/types.ts";
import { h } from "../../ui/dom.ts";
import { liveCanvas, roundBelow, type Sheet } from "./canvas.ts";
import { brief } from "./view.ts";

export interface Grey {
  size: Point;
  data: ArrayLike<number>;
  /** The values that are drawn black and white. */
  range: [number, number];
}

export interface Cutting {
  picture: Picture;
  grey?: Grey;
  at: Point;
  /** Half the side of a slice, in the file's units. */
  reach: number;
  unit: string;
  /** The colour laid over the voxel with this index, if any, as `#rrggbb`. */
  tint(voxel: number): string | undefined;
  /** Of that colour, over grey values. */
  opacity?: number;
  balls: { centre: Point; radius: number; colour: string }[];
}

/** For each slice: the axes that run right and up, and the one that is fixed. */
const PLANES = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 2, 0],
];
/** A slice is dark in both themes, as a scan is. */
const OUTSIDE = "#14161b";

function indexIn(size: Point, [x, y, z]: number[]): number | undefined {
  const inside = x >= 0 && y >= 0 && z >= 0 && x < size[0] && y < size[1] && z < size[2];
  return inside ? x + size[0] * (y + size[1] * z) : undefined;
}

/** One pixel for each voxel within `spans` of the centre. */
function image(
  { picture, grey, at, tint, opacity = 0.42 }: Cutting,
  [right, up]: number[],
  spans: number[],
): ImageData {
  const pixels = new ImageData(2 * spans[0] + 1, 2 * spans[1] + 1);
  const [voxel, origin] = [[...at], picture.origin ?? [0, 0, 0]];
  for (let pixel = 0; pixel < pixels.width * pixels.height; pixel++) {
    voxel[right] = at[right] + (pixel % pixels.width) - spans[0];
    voxel[up] = at[up] - Math.floor(pixel / pixels.width) + spans[1];
    const index = indexIn(picture.size, voxel);
    if (index === undefined) continue;
    const inFile =
      grey &&
      indexIn(
        grey.size,
        voxel.map((n, axis) => n + origin[axis]),
      );
    const shade =
      grey && inFile !== undefined
        ? (grey.data[inFile] - grey.range[0]) / (grey.range[1] - grey.range[0])
        : 0.16;
    const colour = tint(index);
    const [share, rgb] = colour ? [grey ? opacity : 0.9, Number.parseInt(colour.slice(1), 16)] : [0, 0];
    for (let channel = 0; channel < 3; channel++) {
      const under = 255 * Math.min(1, Math.max(0, shade || 0));
      pixels.data[4 * pixel + channel] = under + share * (((rgb >> (16 - 8 * channel)) & 255) - under);
    }
    pixels.data[4 * pixel + 3] = 255;
  }
  return pixels;
}

function paint({ pen, width }: Sheet, cutting: Cutting, plane: number[]): void {
  const [{ picture, at, reach, unit, balls }, [right, up, fixed]] = [cutting, plane];
  const [sides, zoom, middle] = [picture.spacing ?? [1, 1, 1], width / (2 * reach), width / 2];
  const spans = [right, up].map((axis) => Math.min(Math.ceil(reach / sides[axis]), picture.size[axis]));
  const pixels = image(cutting, plane, spans);
  const source = h("canvas", { width: pixels.width, height: pixels.height });
  source.getContext("2d")?.putImageData(pixels, 0, 0);
  const [w, tall] = [pixels.width * sides[right] * zoom, pixels.height * sides[up] * zoom];
  pen.fillStyle = OUTSIDE;
  pen.fillRect(0, 0, width, width);
  pen.imageSmoothingEnabled = w < pixels.width;
  pen.drawImage(source, middle - w / 2, middle - tall / 2, w, tall);

  pen.lineWidth = 1.5;
  for (const { centre, radius, colour } of balls) {
    const offset = (axis: number): number => (centre[axis] - at[axis]) * sides[axis] * zoom;
    const square = (radius * zoom) ** 2 - offset(fixed) ** 2;
    if (square <= 0) continue;
    pen.strokeStyle = colour;
    pen.beginPath();
    pen.arc(middle + offset(right), middle - offset(up), Math.sqrt(square), 0, 2 * Math.PI);
    pen.stroke();
  }

  [pen.fillStyle, pen.strokeStyle, pen.shadowColor, pen.shadowBlur, pen.lineWidth] = [
    "#fff",
    "#fff",
    "#000",
    4,
    1,
  ];
  pen.stroke(new Path2D(`M${middle} 0v7M${middle} ${width}v-7M0 ${middle}h7M${width} ${middle}h-7`));
  const length = roundBelow(0.7 * reach);
  pen.fillRect(6, width - 8, length * zoom, 2.5);
  pen.fillText(`${brief(length)} ${length === 1 ? unit.replace(/s$/, "") : unit}`, 6, width - 12);
}

export class Slices {
  readonly element: HTMLElement;
  readonly #parts = PLANES.map((plane) => ({
    ...liveCanvas(
      `Slice across ${"xyz"[plane[2]]}`,
      (sheet) => this.#cutting && paint(sheet, this.#cutting, plane),
    ),
    caption: h("figcaption", { class: "caption" }),
  }));
  #cutting: Cutting | undefined;

  constructor() {
    const figures = this.#parts.map(({ canvas, caption }) => h("figure", {}, canvas, caption));
    this.element = h("div", { class: "slices" }, figures);
  }

  show(cutting: Cutting): void {
    this.#cutting = cutting;
    for (const [n, { caption, repaint }] of this.#parts.entries()) {
      const fixed = PLANES[n][2];
      caption.textContent = `${"xyz"[fixed]} = ${brief(cutting.at[fixed] + (cutting.picture.origin?.[fixed] ?? 0))}`;
      repaint();
    }
  }
}
