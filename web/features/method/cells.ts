// How cells and their sums are written and marked. A complex's vertices have numbers, and a picture's get letters.
import type { Highlight, Theme } from "../../model/view.ts";
import { type Child, h } from "../../ui/dom.ts";
import { math, tint } from "../../ui/notation.ts";
import type { Corners } from "../../wasm/analysis/analysis.js";

/** A sum of cells, each by its place in a list and then its coefficient. */
export type Sum = [cell: number, coefficient: number][];

export type Colour = (theme: Theme) => string;

/** The view itself labels the vertices of a complex that has no more than these. */
const LABELLED = 16;

export function shapeOf({ dimension, names }: Corners): string {
  const isCubical = names.length > dimension + 1;
  const shapes = ["vertex", "edge", ...(isCubical ? ["square", "cube"] : ["triangle", "tetrahedron"])];
  return shapes[dimension] ?? `${dimension}-simplex`;
}

/** The names of a cell's vertices, as those of a cell that it is a face of. */
function namesOf(cell: Corners, within: Corners): string[] {
  const corners = within.names.map(String);
  return cell.names.map((name) =>
    typeof name === "number" ? String(name) : "ABCDEFGH"[corners.indexOf(String(name))],
  );
}

export function bracketed(names: readonly unknown[]): string {
  return `⟨${names.join(",")}⟩`;
}

export function written(cell: Corners, within: Corners = cell): string {
  return bracketed(namesOf(cell, within));
}

export function coloured(colour: Colour, ...words: Child[]): HTMLElement {
  return tint(h("span", { class: "name" }, words), colour);
}

/** Where a picture's lettered cell lies. */
export function whereabouts({ names: [first] }: Corners): Child {
  return typeof first !== "number" && [" ", math(`A is at (${first.join(", ")})`), "."];
}

export function signed(n: number): string {
  return String(n).replace("-", "−");
}

/** Each term stays whole on its line. */
export function writtenSum(sum: Sum, cells: Corners[], most: number = 8): Child {
  const terms = sum.slice(0, most).map(([cell, c], n) => {
    const sign = c < 0 ? (n > 0 ? "− " : "−") : n > 0 && "+ ";
    return [n > 0 && " ", math(sign, Math.abs(c) !== 1 && Math.abs(c), written(cells[cell]))];
  });
  return sum.length === 0 ? math("0") : [terms, sum.length > most && " + ⋯"];
}

export function chainMark(sum: Sum, cells: Corners[]): Highlight["mark"] {
  return { kind: "chain", terms: sum.map(([cell, c]) => [c, cells[cell].names]) };
}

export function cellMark(cell: Corners): Highlight["mark"] {
  return chainMark([[0, 1]], [cell]);
}

/** Names at a cell's corners, unless the view has them there already. */
export function captionsOf(cell: Corners, vertices: number): Highlight["captions"] {
  if (typeof cell.names[0] === "number" && vertices <= LABELLED) return [];
  return namesOf(cell, cell).map((text, n) => ({ text, at: cell.places[n] }));
}
