import { h } from "../page/dom.ts";
import { EXAMPLES } from "./examples.ts";

export function exampleGrid(pick: (name: string) => void): HTMLElement {
  return h("div", { class: "row" }, EXAMPLES.map(({ name, title }) => h("button", { class: "button", onclick: () => pick(name) }, title)));
}
