// A small depth-buffered rasteriser, so that thumbnails need no WebGL.
import type { Point } from "../../web/library/types.ts";

/** Red, green and blue, from 0 to 255. */
export type Colour = [number, number, number];

/** Points are in pixels, with the third coordinate towards the eye. */
export class Raster {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly #depths: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.#depths = new Float32Array(width * height).fill(-Infinity);
  }

  /** A convex polygon. One that is not opaque tints what is already behind it. */
  polygon(corners: Point[], colour: Colour, opacity: number = 1): void {
    for (let i = 2; i < corners.length; i++) {
      this.#triangle(corners[0], corners[i - 1], corners[i], colour, opacity);
    }
  }

  /** A line with round ends, lifted a little so that the faces along it do not hide it. */
  line(from: Point, to: Point, radius: number, colour: Colour): void {
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1])) + 1;
    for (let step = 0; step <= steps; step++) {
      const [cx, cy, depth] = from.map((start, axis) => start + ((to[axis] - start) * step) / steps);
      for (let y = Math.ceil(cy - radius); y <= cy + radius; y++) {
        const half = Math.sqrt(radius ** 2 - (y - cy) ** 2);
        for (let x = Math.ceil(cx - half); x <= cx + half; x++) {
          this.#plot(x, y, depth + 3 * radius, colour, 1);
        }
      }
    }
  }

  /** Darkens what lies well behind something within `reach` pixels, so that crossings can be read. */
  shadeBehindEdges(reach: number): void {
    const steps = [1, this.width, this.width + 1, this.width - 1].flatMap((step) => [step, -step]);
    const offsets = steps.flatMap((step) => [step * reach, step * Math.ceil(reach / 2)]);
    this.#depths.forEach((depth, at) => {
      if (this.pixels[4 * at + 3] < 255) return;
      let light = 1;
      for (const offset of offsets) if (this.#depths[at + offset] > depth + 5 * reach) light -= 0.035;
      for (let channel = 0; channel < 3; channel++) this.pixels[4 * at + channel] *= light;
    });
  }

  #triangle(
    [ax, ay, az]: Point,
    [bx, by, bz]: Point,
    [cx, cy, cz]: Point,
    colour: Colour,
    opacity: number,
  ): void {
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    const [left, right] = [Math.ceil(Math.min(ax, bx, cx)), Math.max(ax, bx, cx)];
    for (let y = Math.ceil(Math.min(ay, by, cy)); y <= Math.max(ay, by, cy); y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
        const v = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
        if (u >= 0 && v >= 0 && u + v <= 1)
          this.#plot(x, y, az + u * (bz - az) + v * (cz - az), colour, opacity);
      }
    }
  }

  #plot(x: number, y: number, depth: number, colour: Colour, opacity: number): void {
    const at = x + this.width * y;
    if (x < 0 || x >= this.width || !(depth > this.#depths[at])) return;
    this.#depths[at] = depth;
    const behind = (this.pixels[4 * at + 3] / 255) * (1 - opacity);
    for (let channel = 0; channel < 3; channel++) {
      const mixed = colour[channel] * opacity + this.pixels[4 * at + channel] * behind;
      this.pixels[4 * at + channel] = mixed / (opacity + behind);
    }
    this.pixels[4 * at + 3] = 255 * (opacity + behind);
  }
}
