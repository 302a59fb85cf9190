// A threshold, typed or dragged over the histogram, with the curves of the numbers that it would give.

import { type Side, state } from "../../model/state.ts";
import { button, slider } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import type { Reader } from "../../worker/reader.ts";
import { Chart, legend } from "./chart.ts";
import { Drag } from "./drag.ts";
import { type Choose, NumberField } from "./panel.ts";
import { Scale, sweepOrder } from "./scale.ts";
import { Sweep, type Threshold } from "./sweep.ts";
import type { VolumeInfo } from "./volume.ts";

/** Past this many voxels the curves take minutes, and wait to be asked for. */
const MOST_VOXELS_UNASKED = 2 ** 25;

const WORDS = { above: ["above", "up to"], below: ["below", "from"] };

export class ThresholdPicker {
  readonly element: HTMLElement;
  readonly #side: Side;
  readonly #otsu: number;
  readonly #words = h("span");
  readonly #number: NumberField;
  readonly #slider: HTMLInputElement;
  readonly #drag: Drag;
  readonly #reset: HTMLButtonElement;
  readonly #plot: HTMLButtonElement;
  readonly #legend = legend();
  readonly #chart: Chart;
  readonly #sweep: Sweep;
  #chosen: { rule: Threshold; invert: boolean };

  constructor(
    side: Side,
    reader: Reader,
    { histogram, labels, size = [0, 0, 0] }: VolumeInfo,
    choose: Choose,
  ) {
    const scale = new Scale(histogram, labels);
    const move = (value: number): void => choose({ rule: { kind: this.#chosen.rule.kind, value } });
    this.#side = side;
    this.#otsu = histogram.otsu;
    this.#chosen = { rule: { kind: "above", value: histogram.otsu }, invert: false };
    this.#number = new NumberField("Threshold value", move);
    this.#drag = new Drag(move);
    const drag = (value: number): void => {
      this.#drag.move(value);
      this.#showValue();
    };
    this.#slider = slider("Threshold", histogram.otsu, drag, {
      min: scale.min,
      max: scale.max,
      step: scale.step,
    });
    this.#slider.addEventListener("change", () => this.#drag.flush());
    this.#reset = button("Otsu", () => move(histogram.otsu), {
      title: "Otsu's threshold, which best splits the values in two",
    });
    this.#plot = button("Plot the numbers against the threshold", () => this.#askForCurves());
    this.#plot.hidden = size[0] * size[1] * size[2] <= MOST_VOXELS_UNASKED;
    this.#chart = new Chart(histogram, scale, this.#slider);
    this.#sweep = new Sweep(side, reader, sweepOrder(scale), (samples, done) =>
      this.#chart.plot(samples, done),
    );
    this.element = h(
      "div",
      { class: "stack" },
      h(
        "div",
        { class: "switches" },
        h("p", { class: "phrase" }, this.#words, this.#number.element),
        this.#reset,
      ),
      this.#chart.element,
      this.#legend,
      this.#plot,
    );
  }

  update(rule: Threshold, invert: boolean): void {
    this.#chosen = { rule, invert };
    this.#showValue();

    const { adjacency, ring, embed, [this.#side]: subject } = state.get();
    this.#legend.hidden = !this.#plot.hidden;
    if (this.#plot.hidden && !embed && subject)
      this.#sweep.follow(
        { kind: rule.kind, invert, operations: subject.operations, adjacency, ring },
        rule.value,
      );
    else this.#sweep.stop();
  }

  /** Stops the work on the curves, and forgets a drag. */
  rest(): void {
    this.#sweep.stop();
    this.#drag.cancel();
  }

  #showValue(): void {
    const { rule, invert } = this.#chosen;
    const value = this.#drag.held ?? rule.value;
    this.#words.textContent = `Values ${WORDS[rule.kind][Number(invert)]}`;
    this.#number.show(value);
    this.#slider.valueAsNumber = value;
    this.#slider.ariaValueText = `${this.#words.textContent} ${value}`;
    this.#reset.ariaPressed = String(value === this.#otsu);
    this.#chart.mark(value, (rule.kind === "above") !== invert);
  }

  #askForCurves(): void {
    this.#plot.hidden = true;
    this.#slider.focus();
    this.update(this.#chosen.rule, this.#chosen.invert);
  }
}
