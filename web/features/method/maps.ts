// The table of f, g and φ on the cells added so far.
import { h } from "../../ui/dom.ts";
import { math } from "../../ui/notation.ts";
import type { AlgebraicStep, Corners, Images } from "../../wasm/analysis/analysis.js";
import { written, writtenSum } from "./cells.ts";

const COLUMNS = [
  ["f", "its class"],
  ["g", "a class’s cycle"],
  ["φ", "the way there"],
];

export function mapsTable({ images, destroys }: AlgebraicStep, cells: Corners[]): HTMLElement {
  const heading = ([map, meaning]: string[]): HTMLElement =>
    h("th", { scope: "col" }, math(h("i", {}, map), "(σ)"), h("small", {}, meaning));
  const row = ({ f, g, phi }: Images, n: number): HTMLElement => {
    const standing = g.length > 0 ? "alive" : n === destroys && "destroyed";
    const value = (sum: Images["f"]): HTMLElement =>
      h("td", { class: sum.length === 0 && "zero" }, writtenSum(sum, cells));
    return h(
      "tr",
      { class: standing, "aria-current": n === images.length - 1 && "step" },
      h("th", { scope: "row" }, math(written(cells[n]))),
      value(f),
      g.length > 0 ? value(g) : h("td"),
      value(phi),
    );
  };
  const head = h("tr", {}, h("th", { scope: "col" }, math("σ")), COLUMNS.map(heading));
  return h(
    "table",
    { class: "maps", "aria-label": "The chain contraction" },
    h("thead", {}, head),
    h("tbody", {}, images.map(row)),
  );
}
