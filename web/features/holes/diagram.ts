// The persistence diagram. The bars that are alive lie in a quadrant, whose corner slides along the diagonal.
import { ROW } from "../../library/persistence.ts";
import type { Barcode } from "../../model/barcode.ts";
import { roundBelow } from "./canvas.ts";
import { Scatter } from "./scatter.ts";

interface Listeners {
  pick(index: number): void;
  /** The threshold, while the knob is held and when it is let go. */
  drag(value: number): void;
  drop(value: number): void;
}

/** How near the knob a drag may start, in pixels. */
const GRIP = 16;

export class Diagram {
  readonly canvas: HTMLCanvasElement;
  readonly #barcode: Barcode;
  readonly #range: [number, number];
  readonly #scatter: Scatter;
  #knob: number = 0;
  /** The threshold under the pointer. It stays until the next press, so that the click that ends a drag picks nothing. */
  #held: number | undefined;

  constructor(barcode: Barcode, range: [number, number], { pick, drag, drop }: Listeners) {
    this.#barcode = barcode;
    this.#range = range;
    this.#scatter = new Scatter("Persistence diagram", (index) => this.#held === undefined && pick(index));
    const { canvas } = this.#scatter;
    this.canvas = canvas;
    canvas.classList.add("diagram");
    canvas.addEventListener("pointerdown", (event) => {
      const { x, y } = this.#scatter.scales ?? { x: Number, y: Number };
      const gripped = Math.hypot(event.offsetX - x(this.#knob), event.offsetY - y(this.#knob)) < GRIP;
      this.#held = gripped ? this.#knob : undefined;
      if (gripped) canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!canvas.hasPointerCapture(event.pointerId)) return;
      this.#held = this.#valueAt(event);
      drag(this.#held);
    });
    canvas.addEventListener("lostpointercapture", () => this.#held !== undefined && drop(this.#held));
  }

  /** With a `threshold` of NaN the knob waits in the middle. */
  show(
    degree: number,
    chosen: number | undefined,
    threshold: number,
    isAlive: (index: number) => boolean,
  ): void {
    const [rows, range, falling] = [
      this.#barcode.rows[degree],
      this.#range,
      this.#barcode.direction === "above",
    ];
    const knob = Number.isNaN(threshold) ? (range[0] + range[1]) / 2 : threshold;
    this.#knob = knob;
    this.#scatter.show({
      degree,
      chosen,
      count: rows.length / ROW,
      x: { title: "birth", range, of: (n) => rows[ROW * n] },
      y: { title: "death", range, of: (n) => rows[ROW * n + 1], endsLow: falling },
      isStrong: isAlive,
      ground({ pen, token }, { x, y }): void {
        pen.strokeStyle = token("line");
        pen.stroke(new Path2D(`M${x(range[0])} ${y(range[0])}L${x(range[1])} ${y(range[1])}`));
        if (Number.isNaN(threshold)) return;
        const [side, end] = falling ? [x(range[1]) + 6, y(Number.NaN) + 6] : [x(range[0]), y(Number.NaN) - 6];
        pen.fillStyle = pen.strokeStyle = token("accent");
        pen.stroke(new Path2D(`M${side} ${y(knob)}H${x(knob)}V${end}`));
        pen.globalAlpha = 0.1;
        pen.fillRect(x(knob), y(knob), side - x(knob), end - y(knob));
      },
      over({ pen, token }, { x, y }): void {
        [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [token("accent"), token("paper"), 2];
        pen.beginPath();
        pen.arc(x(knob), y(knob), 7.5, 0, 2 * Math.PI);
        pen.fill();
        pen.stroke();
      },
    });
  }

  /** The round value on the diagonal that is nearest to the pointer. */
  #valueAt({ offsetX, offsetY }: PointerEvent): number {
    const [[min, max], { x, y }] = [this.#range, this.#scatter.scales ?? { x: Number, y: Number }];
    const [across, up] = [x(max) - x(min), y(max) - y(min)];
    const share = ((offsetX - x(min)) * across + (offsetY - y(min)) * up) / (across ** 2 + up ** 2) || 0;
    const step = roundBelow((max - min) / 200 || 1);
    return Number(
      (step * Math.round((min + Math.max(0, Math.min(1, share)) * (max - min)) / step)).toPrecision(12),
    );
  }
}
