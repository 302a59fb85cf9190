// The cup product: its table when that is small, and the products that are not zero.

import { FEW, firstGenerators, sameGenerator, shownProduct } from "../../model/choices.ts";
import { productOf } from "../../model/products.ts";
import { type Product, state } from "../../model/state.ts";
import { type Child, h } from "../../ui/dom.ts";
import { cup, math, name, plainName, sum } from "../../ui/notation.ts";
import type { Answer } from "../../worker/answer.ts";
import { Pager } from "./pager.ts";

const PER_PAGE = 4;

/** Whether there are tunnels, and few enough for a square table. */
export function hasTable({ betti }: Answer): boolean {
  return betti[1] > 0 && betti[1] <= FEW;
}

export class CupTable {
  readonly #pager = new Pager("products", PER_PAGE);

  render(analysis: Answer): Child {
    const selected = state.get().stage === "cup" ? shownProduct(analysis) : null;
    const choice = (where: string, { left, right }: Product, content: HTMLElement): HTMLElement => {
      const factors = `${plainName("cocycle", left)} ⌣ ${plainName("cocycle", right)}`;
      const value = productOf(analysis, left, right);
      const attributes = {
        type: "button",
        class: value.length > 0 ? "product" : "product zero",
        "aria-label": `${factors} = ${sum("cocycle", value).textContent}`,
        "aria-pressed":
          selected !== null && sameGenerator(selected.left, left) && sameGenerator(selected.right, right),
        "data-key": `${where} ${factors}`,
      };
      return h(
        "button",
        { ...attributes, onclick: () => state.set({ stage: "cup", product: { left, right } }) },
        content,
      );
    };

    const nonZero = analysis.equations;
    const written = this.#pager.render(nonZero.length, (index) => {
      const equation = nonZero.at(index);
      return (
        equation &&
        choice(
          "list",
          equation,
          math(cup(equation.left, equation.right), " = ", sum("cocycle", equation.value)),
        )
      );
    });
    return [
      hasTable(analysis) &&
        table(analysis, analysis.betti[1], (product, content) => choice("table", product, content)),
      nonZero.length > 0 && h("div", { class: "equations", "data-testid": "ring" }, written),
      nonZero.length > 0 && h("p", { class: "caption the-rest" }, theRest(analysis.ring)),
    ];
  }
}

function table(
  analysis: Answer,
  b1: number,
  cell: (product: Product, content: HTMLElement) => Child,
): HTMLElement {
  const basis = firstGenerators(1, b1);
  const columns = basis.map((right) => h("th", { scope: "col" }, name("cocycle", right)));
  const rows = basis.map((left) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, name("cocycle", left)),
      basis.map((right) =>
        h("td", {}, cell({ left, right }, sum("cocycle", productOf(analysis, left, right), 2))),
      ),
    ),
  );
  const head = h("tr", {}, h("th", { scope: "col" }, math("⌣")), columns);
  const element = h(
    "table",
    { class: "cup-table", "aria-label": "Cup products" },
    h("thead", {}, head),
    h("tbody", {}, rows),
  );
  return h("div", { class: "scrolls" }, element);
}

function theRest(ring: string): string {
  return `Swapping ${ring === "Z2" ? "factors changes nothing" : "two α changes the sign"}. All other products are zero.`;
}
