// What the panels have in common.

import type { Selection } from "../../model/state.ts";
import { type Attributes, h } from "../../ui/dom.ts";

/** Changes some fields of the file's selection. */
export type Choose = (change: Selection) => void;

export interface Panel {
  readonly element: HTMLElement;
  update(selection: Selection): void;
  close?(): void;
}

/** A number that takes effect on Enter or on leaving it. What cannot be used gives way to the last value. */
export class NumberField {
  readonly element: HTMLInputElement;
  #value: number | undefined;

  constructor(label: string, choose: (value: number) => void, attributes: Attributes = {}) {
    const own = { type: "number", step: "any", required: true, "aria-label": label, "data-key": label };
    this.element = h("input", { ...own, ...attributes });
    this.element.addEventListener("change", () => {
      if (this.element.reportValidity()) choose(this.element.valueAsNumber);
    });
    this.element.addEventListener("blur", () => this.#write());
  }

  /** Leaves what is being typed alone, unless the value has changed. */
  show(value: number): void {
    if (value === this.#value) return;
    this.#value = value;
    this.#write();
  }

  #write(): void {
    this.element.value = String(this.#value ?? "");
  }
}
