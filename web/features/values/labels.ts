// Picking one label of a label map, or all of them.
import { toggle } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import type { Label, Rule } from "../../wasm/readers/readers.js";
import { type Choose, NumberField } from "./panel.ts";

/** More labels than this go in a menu. */
const MOST_BUTTONS = 5;

const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });

export class LabelPicker {
  readonly element = h("div", { class: "labels row", role: "group", "aria-label": "Labels" });
  readonly #labels: Label[];
  readonly #choose: Choose;
  readonly #total: number;

  /** `labels` is empty when there are too many to list. */
  constructor(labels: Label[], choose: Choose) {
    this.#labels = labels;
    this.#choose = choose;
    this.#total = labels.reduce((sum, { count }) => sum + count, 0);
  }

  update(rule: Rule, invert: boolean): void {
    const chosen = rule.kind === "label" ? rule.value : undefined;
    fill(
      this.element,
      invert && h("span", { class: "phrase" }, "All but"),
      toggle("Non-zero", rule.kind === "nonzero", () => this.#choose({ rule: { kind: "nonzero" } })),
      this.#options(chosen),
    );
  }

  #options(chosen: number | undefined): Child {
    if (this.#labels.length === 0) return this.#field(chosen);
    if (this.#labels.length > MOST_BUTTONS) return this.#menu(chosen);
    return this.#labels.map((label) => {
      const button = toggle(written(label), label.value === chosen, () => this.#pick(label.value));
      button.append(" ", h("small", {}, this.#share(label)));
      return button;
    });
  }

  #menu(chosen: number | undefined): Child {
    const option = (label: Label): Child =>
      h(
        "option",
        { value: label.value, selected: label.value === chosen },
        `${written(label)} (${this.#share(label)})`,
      );
    const menu: HTMLSelectElement = h(
      "select",
      { "aria-label": "Label", "data-key": "Label", onchange: () => this.#pick(Number(menu.value)) },
      h("option", { disabled: true, selected: chosen === undefined }, "One label…"),
      this.#labels.map(option),
    );
    return menu;
  }

  #field(chosen: number | undefined): Child {
    const field = new NumberField("Label", (value) => this.#pick(value), { placeholder: "One label" });
    if (chosen !== undefined) field.show(chosen);
    return field.element;
  }

  #share({ count }: Label): string {
    const share = count / this.#total;
    return share < 0.001 ? "<0.1%" : PERCENT.format(share);
  }

  #pick(value: number): void {
    this.#choose({ rule: { kind: "label", value } });
  }
}

function written({ value }: Label): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}
