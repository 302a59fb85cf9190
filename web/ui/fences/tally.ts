// The count of crossings, in words.
import type { Count } from "../../model/crossings.ts";
import { state } from "../../model/state.ts";
import { button } from "../controls.ts";
import { type Child, h } from "../dom.ts";
import { counted, math, tint } from "../notation.ts";
import { COLOURS } from "../view/palette.ts";

/** A longer sum is not written out. */
const MOST_TERMS = 7;

/** Words in the product's colour. */
export function marked(...words: Child[]): HTMLElement {
  return tint(h("span", { class: "name" }, words), (theme) => COLOURS[theme].product);
}

export const signed = (n: number): string => String(n).replace("-", "−");

/** "+1 − 1 = 0". */
export function addition(signs: number[], total: number): HTMLElement {
  const terms = signs.map((sign, n) => (sign < 0 ? "−" : "+") + (n > 0 ? " " : "") + Math.abs(sign));
  return math(
    signs.length > 1 && signs.length <= MOST_TERMS && [marked(terms.join(" ")), " = "],
    signs.length === 1 && total > 0 && "+",
    signed(total),
  );
}

export function crossings({ signs }: Count): HTMLElement {
  return h(
    "span",
    { "data-testid": "crossings", style: "white-space: nowrap" },
    marked(counted(signs.length, "crossing")),
  );
}

/** "3 crossings: odd", or where signs matter, their sum. */
export function tally(count: Count, ring: string): Child {
  const { signs, product } = count;
  if (ring === "Z2") return [crossings(count), product === 0 ? ": even" : ": odd"];
  return [
    crossings(count),
    signs.length > 0 && [signs.length > 1 ? ": " : ", which counts ", addition(signs, product)],
  ];
}

export function putBack(): HTMLElement {
  return button("Put the fences back", () => state.set({ pulls: [] }), { class: "button quiet" });
}
