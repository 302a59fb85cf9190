// A plot of dots that can be clicked: thickness against breadth, or death against birth.
import { generatorColour } from "../../ui/view/palette.ts";
import { liveCanvas, roundBelow, type Sheet } from "./canvas.ts";
import { brief } from "./view.ts";

export interface Axis {
  title: string;
  range: [number, number];
  /** NaN is drawn in the margin, past the end of the axis or, if `endsLow`, before its start. */
  of(index: number): number;
  endsLow?: boolean;
}

/** From values to pixels. */
export interface Scales {
  x(value: number): number;
  y(value: number): number;
}

export interface Dots {
  degree: number;
  count: number;
  x: Axis;
  y: Axis;
  chosen: number | undefined;
  isStrong(index: number): boolean;
  /** Draw under the dots, and over them. */
  ground(sheet: Sheet, scales: Scales): void;
  over?(sheet: Sheet, scales: Scales): void;
}

const MARGIN = { left: 46, bottom: 34, top: 4, right: 8 };
/** The room beyond each end of an axis. */
const SPARE = 12;
const REACH = 14;

function scale({ range: [min, max], endsLow }: Axis, from: number, to: number): (value: number) => number {
  const spare = SPARE * Math.sign(to - from);
  const [start, end] = [from + (endsLow ? 1.5 : 0) * spare, to - (endsLow ? 0.5 : 1.5) * spare];
  return (value: number): number => {
    if (Number.isNaN(value)) return endsLow ? from + spare / 2 : to - spare / 2;
    return start + (end - start) * Math.max(0, Math.min(1, (value - min) / (max - min || 1)));
  };
}

function ticks({ range: [min, max] }: Axis): number[] {
  const step = roundBelow((max - min) / 2.5 || 1);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, n) => (first + n) * step);
}

export class Scatter {
  readonly canvas: HTMLCanvasElement;
  readonly #repaint: () => void;
  #dots: Dots | undefined;
  /** Of the last drawing. */
  scales: Scales | undefined;

  constructor(label: string, pick: (index: number) => void) {
    const { canvas, repaint } = liveCanvas(label, (sheet) => this.#dots && this.#paint(sheet, this.#dots));
    this.canvas = canvas;
    this.#repaint = repaint;
    canvas.classList.add("scatter");
    canvas.addEventListener("click", (event) => {
      const index = this.nearest(event);
      if (index !== undefined) pick(index);
    });
    canvas.addEventListener("mousemove", (event) =>
      canvas.classList.toggle("over-dot", this.nearest(event) !== undefined),
    );
  }

  show(dots: Dots): void {
    this.#dots = dots;
    this.#repaint();
  }

  /** Of the dots that are equally near, the first. */
  nearest({ offsetX, offsetY }: MouseEvent): number | undefined {
    if (!this.#dots || !this.scales) return undefined;
    const [{ count, x, y }, scales] = [this.#dots, this.scales];
    let [found, least]: [number | undefined, number] = [undefined, REACH ** 2];
    for (let index = 0; index < count; index++) {
      const square = (scales.x(x.of(index)) - offsetX) ** 2 + (scales.y(y.of(index)) - offsetY) ** 2;
      if (square < least) [found, least] = [index, square];
    }
    return found;
  }

  #paint(sheet: Sheet, dots: Dots): void {
    const { pen, width, height, theme, token } = sheet;
    const [left, right, top, bottom] = [
      MARGIN.left,
      width - MARGIN.right,
      MARGIN.top,
      height - MARGIN.bottom,
    ];
    const scales = { x: scale(dots.x, left, right), y: scale(dots.y, bottom, top) };
    this.scales = scales;
    pen.save();
    dots.ground(sheet, scales);
    pen.restore();

    const [radius, across] = [dots.count > 2000 ? 1.8 : 3, Math.ceil(width)];
    const at = (index: number): [number, number] => [scales.x(dots.x.of(index)), scales.y(dots.y.of(index))];
    const repeats = (n: number): boolean =>
      dots.x.of(n) === dots.x.of(n - 1) && dots.y.of(n) === dots.y.of(n - 1);
    const endless = { x: false, y: false };
    for (const strong of [false, true]) {
      // A quarter of a million dots fall on a few thousand pixels, and each is drawn once.
      const taken = new Uint8Array(across * Math.ceil(height));
      pen.fillStyle = strong ? generatorColour(dots.degree, 0, theme) : token("muted");
      pen.globalAlpha = strong ? 0.7 : 0.22;
      for (let index = 0; index < dots.count; index++) {
        if (repeats(index) || dots.isStrong(index) !== strong) continue;
        const [x, y] = at(index);
        const pixel = (y & ~1) * across + (x & ~1);
        if (taken[pixel]) continue;
        taken[pixel] = 1;
        for (const axis of ["x", "y"] as const) endless[axis] ||= Number.isNaN(dots[axis].of(index));
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
    pen.globalAlpha = 1;

    pen.fillStyle = pen.strokeStyle = token("muted");
    pen.stroke(new Path2D(`M${left - 0.5} ${top}V${bottom + 0.5}H${right}`));
    const marks = (axis: "x" | "y"): number[] => [
      ...ticks(dots[axis]),
      ...(endless[axis] ? [Number.NaN] : []),
    ];
    [pen.textAlign, pen.textBaseline] = ["right", "middle"];
    for (const tick of marks("y")) pen.fillText(brief(tick, 4), left - 5, scales.y(tick), left - 19);
    pen.textAlign = "center";
    for (const tick of marks("x")) pen.fillText(brief(tick, 4), scales.x(tick), bottom + 11);
    pen.fillText(dots.x.title, (left + right) / 2, height - 7);
    if (dots.chosen !== undefined) {
      [pen.strokeStyle, pen.lineWidth] = [token("ink"), 2];
      pen.beginPath();
      pen.arc(...at(dots.chosen), 6, 0, 2 * Math.PI);
      pen.stroke();
    }
    pen.rotate(-Math.PI / 2);
    pen.fillText(dots.y.title, -(top + bottom) / 2, 7);
    pen.rotate(Math.PI / 2);
    dots.over?.(sheet, scales);
  }
}
