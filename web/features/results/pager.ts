import { ICONS, iconButton } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { grouped } from "../../ui/notation.ts";

/** Shows a long list a page at a time, and keeps its place when redrawn. */
export class Pager {
  readonly #label: string;
  readonly #size: number;
  #start: number = 0;

  constructor(label: string, size: number) {
    this.#label = label;
    this.#size = size;
  }

  render(total: number, item: (index: number) => Child): HTMLElement {
    const element = h("div", { class: "paged" });
    const turnTo = (index: number): void => {
      const within = Math.max(0, Math.min(index || 0, total - 1));
      this.#start = within - (within % this.#size);
      const length = Math.min(this.#size, total - this.#start);
      const items = Array.from({ length }, (_, i) => item(this.#start + i));
      fill(element, h("div", { class: "items" }, items), total > this.#size && this.#controls(total, turnTo));
    };
    turnTo(this.#start < total ? this.#start : 0);
    return element;
  }

  #controls(total: number, turnTo: (index: number) => void): HTMLElement {
    const label = this.#label;
    const jump = h("input", {
      type: "text",
      inputmode: "numeric",
      value: this.#start + 1,
      "aria-label": `Show ${label} from number`,
      "data-key": `Jump in ${label}`,
      onkeydown: (event) => {
        if (event.key === "Enter") turnTo(Number.parseInt(jump.value, 10) - 1);
      },
    });
    jump.style.width = `${String(total).length + 1}ch`;
    const end = Math.min(this.#start + this.#size, total);
    return h(
      "div",
      { class: "pager caption" },
      iconButton(`Previous ${label}`, ICONS.previous, () =>
        turnTo(this.#start > 0 ? this.#start - 1 : total),
      ),
      jump,
      h("span", {}, `to ${end} of ${grouped(total)}`),
      iconButton(`Next ${label}`, ICONS.next, () => turnTo(end % total)),
    );
  }
}
