// The values between two thresholds.
import { h } from "../../ui/dom.ts";
import { type Choose, NumberField } from "./panel.ts";

export class BandPicker {
  readonly element: HTMLElement;
  readonly #words = h("span");
  readonly #ends: NumberField[];
  #band: [number, number] = [0, 1];

  constructor(choose: Choose) {
    this.#ends = ["Lower end", "Upper end"].map(
      (label, end) =>
        new NumberField(label, (value) => {
          const [low, high] = this.#band;
          // An end that passes the other pushes it along, so that a band can be moved one end at a time.
          const moved: [number, number] =
            end === 0
              ? [value, value < high ? high : value + high - low]
              : [value > low ? low : value - high + low, value];
          choose({ rule: { kind: "band", value: moved } });
        }),
    );
    this.element = h(
      "p",
      { class: "phrase band" },
      this.#words,
      this.#ends[0].element,
      "and",
      this.#ends[1].element,
    );
  }

  update(band: [number, number], invert: boolean): void {
    this.#band = band;
    this.#words.textContent = invert ? "Not between" : "Between";
    for (const [end, field] of this.#ends.entries()) field.show(band[end]);
  }
}
