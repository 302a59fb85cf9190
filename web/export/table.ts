// The multiplication table as text. Generators have the names and numbers that the page gives them.

import type { Term } from "../page/names.ts";
import { equations, multiply } from "../page/products.ts";
import type { Generator } from "../page/state.ts";
import type { Answer } from "../worker/answer.ts";

/** A square table wider than this would not fit a page. */
const MOST_COLUMNS = 8;
const TERMS_A_LINE = 8;
const LETTERS = ["epsilon", "alpha", "beta", "gamma", "delta", "zeta", "eta"];

function word({ degree, index }: Generator): string {
  return `${LETTERS[degree] ?? `omega${degree}_`}${index + 1}`;
}

/** One row for each non-zero coefficient: left ⌣ right contains coefficient × class. */
export function csv(analysis: Answer): string {
  const rows = equations(analysis)
    .all()
    .flatMap(({ left, right, value }) =>
      value.map((term) => [word(left), word(right), word(term), term.coefficient]),
    );
  return [["left", "right", "class", "coefficient"], ...rows].map((row) => `${row.join()}\r\n`).join("");
}

function symbol({ degree, index }: Generator): string {
  return LETTERS[degree] ? `\\${LETTERS[degree]}_{${index + 1}}` : `\\omega_{${degree},${index + 1}}`;
}

function summands(terms: Term[]): string[] {
  if (terms.length === 0) return ["0"];
  return terms.map((term, position) => {
    const sign = term.coefficient < 0 ? "-" : position > 0 ? "+" : "";
    const size = Math.abs(term.coefficient);
    return sign + (size === 1 ? "" : size) + symbol(term);
  });
}

function square(analysis: Answer): string[] {
  const classes = Array.from({ length: analysis.betti[1] }, (_, index) => ({ degree: 1, index }));
  const row = (left: Generator): string =>
    [symbol(left), ...classes.map((right) => summands(multiply(analysis, left, right)).join(" "))].join(
      " & ",
    );
  return [
    "\\[",
    `\\begin{array}{c|${"c".repeat(classes.length)}}`,
    `${["\\smile", ...classes.map(symbol)].join(" & ")} \\\\ \\hline`,
    classes.map(row).join(" \\\\\n"),
    "\\end{array}",
    "\\]",
  ];
}

/** Each product is a display of its own, so that a list of any length breaks across pages. */
function list(analysis: Answer): string[] {
  return equations(analysis)
    .all()
    .map(({ left, right, value }) => {
      const terms = summands(value).map((term, k) =>
        k > 0 && k % TERMS_A_LINE === 0 ? `\\\\\n&\\quad ${term}` : term,
      );
      return `\\[ \\begin{aligned} ${symbol(left)} \\smile ${symbol(right)} &= ${terms.join(" ")} \\end{aligned} \\]`;
    });
}

/** A fragment to `\input`. Nothing from the user's file goes into it but numbers. */
export function latex(analysis: Answer): string {
  const { betti, hb1, ring, adjacency } = analysis;
  const products = equations(analysis).all();
  const fits =
    betti[1] <= MOST_COLUMNS && products.every(({ left, right }) => left.degree * right.degree === 1);
  const header = [
    "% The cup product, from Voxcup. Needs amsmath.",
    `% Ring ${ring}${adjacency ? `, adjacency ${adjacency}` : ""}. Betti numbers ${betti.join(", ")}. HB1 = ${hb1}.`,
  ];
  const body =
    fits && betti[1] > 0
      ? square(analysis)
      : products.length > 0
        ? ["% Products that follow by graded commutativity, or are zero, are left out.", ...list(analysis)]
        : ["\\[ x \\smile y = 0 \\quad \\text{for all classes $x$ and $y$ of positive degree} \\]"];
  return `${[...header, ...body].join("\n")}\n`;
}
