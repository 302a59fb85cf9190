// Picking one label of a label map, several, or all of them.
import { toggle } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import type { Filter, Label } from "../../wasm/readers/readers.js";
import { type Choose, NumberField } from "./panel.ts";

/** More labels than this go in a menu. */
const MOST_BUTTONS = 5;

const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });

export class LabelPicker {
  readonly element = h("div", { class: "labels row", role: "group", "aria-label": "Labels" });
  readonly #labels: Label[];
  readonly #choose: Choose;
  readonly #total: number;
  /** Whether a label joins those chosen, or replaces them. */
  #combines: boolean = false;
  #chosen: number[] = [];

  /** `labels` is empty when there are too many to list. */
  constructor(labels: Label[], choose: Choose) {
    this.#labels = labels;
    this.#choose = choose;
    this.#total = labels.reduce((sum, { count }) => sum + count, 0);
  }

  update(rule: Filter, invert: boolean): void {
    this.#chosen = rule.kind === "label" || rule.kind === "labels" ? [rule.value].flat() : [];
    this.#combines ||= this.#chosen.length > 1;
    const combine = (on: boolean): void => {
      this.#combines = on;
      if (this.#chosen.length > 1) this.#chooseAll(this.#chosen.slice(-1));
      else this.update(rule, invert);
    };
    fill(
      this.element,
      invert && h("span", { class: "phrase" }, "All but"),
      toggle("Non-zero", rule.kind === "nonzero", () => this.#chooseAll([])),
      this.#options(),
      h(
        "label",
        { class: "phrase", title: "Take the union of the labels that you pick" },
        h("input", {
          type: "checkbox",
          checked: this.#combines,
          "data-key": "Combine",
          onchange: () => combine(!this.#combines),
        }),
        "Combine",
      ),
    );
  }

  #options(): Child {
    if (this.#labels.length === 0 || this.#labels.length > MOST_BUTTONS) {
      const [listed, only] = this.#combines ? [this.#chosen, undefined] : [[], this.#chosen.at(0)];
      const buttons = listed.map((value) =>
        toggle(written({ value, count: 0 }), true, () => this.#pick(value)),
      );
      return [buttons, this.#labels.length === 0 ? this.#field(only) : this.#menu(only)];
    }
    return this.#labels.map((label) => {
      const button = toggle(written(label), this.#chosen.includes(label.value), () =>
        this.#pick(label.value),
      );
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
      h(
        "option",
        { disabled: true, selected: chosen === undefined },
        this.#combines ? "Add a label…" : "One label…",
      ),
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
    const others = this.#combines ? this.#chosen.filter((other) => other !== value) : [];
    this.#chooseAll(this.#combines && others.length < this.#chosen.length ? others : [...others, value]);
  }

  /** With none, every label but 0. */
  #chooseAll(labels: number[]): void {
    if (labels.length > 1) this.#choose({ rule: { kind: "labels", value: labels } });
    else
      this.#choose({ rule: labels.length === 1 ? { kind: "label", value: labels[0] } : { kind: "nonzero" } });
  }
}

function written({ value }: Label): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}
