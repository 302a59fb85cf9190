// The cup product, for a person to read.
import { terminalName } from "../../library/letters.ts";
import type { Analysis, ProductEntry } from "../../library/types.ts";
import { grouped, type Row } from "./rows.ts";

const SHOWN_PRODUCTS = 20;
const SHOWN_LINKS = 8;

function cocycleName(degree: number, index: number): string {
  return terminalName("cocycle", { degree, index });
}

function term(c: number, name: string): string {
  return `${c === 1 ? "" : c === -1 ? "-" : `${c} `}${name}`;
}

function equations(products: ProductEntry[]): string[] {
  const sums = new Map<string, string[]>();
  for (const { p, i, q, j, k, c } of products) {
    const left = `${cocycleName(p, i)} ⌣ ${cocycleName(q, j)}`;
    if (!sums.has(left)) sums.set(left, []);
    sums.get(left)?.push(term(c, cocycleName(p + q, k)));
  }
  const lines = [...sums]
    .slice(0, SHOWN_PRODUCTS)
    .map(([left, terms]) => `${left} = ${terms.join(" + ").replaceAll("+ -", "- ")}`);
  if (sums.size > SHOWN_PRODUCTS) lines.push(`and ${grouped(sums.size - SHOWN_PRODUCTS)} more: see --json`);
  return lines;
}

export function productLines({ cup, products, betti, size }: Analysis): string[] {
  const lines = equations(products ?? cup.map((entry) => ({ p: 1, q: 1, ...entry })));
  if (lines.length > 0) return lines;
  const solid = size && betti[1] > 0 && betti[2] === 0;
  return [solid ? "zero, as there is no cavity: try --hollow or --complement" : "zero"];
}

/** A cavity goes by the name of its wall, the 2-cycle that the cocycle β of the same number counts. */
function cavityName(component: number): string {
  return terminalName("cycle", { degree: 2, index: component - 1 });
}

/** The product in words: which cavities are linked with which, and by what number. */
export function linkingRows({ linking = [], ring }: Analysis): Row[] {
  const lines = linking.slice(0, SHOWN_LINKS).map(({ between: [first, second], number, vanishes }) => {
    const pair =
      first === 0
        ? `cavity ${cavityName(second)} and the outside`
        : `cavities ${cavityName(first)} and ${cavityName(second)}`;
    return `${pair}, with linking number ${grouped(number)}${vanishes ? ` (zero in ${ring})` : ""}`;
  });
  if (linking.length > SHOWN_LINKS)
    lines.push(`and ${grouped(linking.length - SHOWN_LINKS)} more: see --json`);
  return lines.length > 0 ? [["Linked", ...lines]] : [];
}
