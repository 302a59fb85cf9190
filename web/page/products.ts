// The multiplication table of an analysis, as sums of generators.
import type { Analysis } from "../library/types.ts";
import type { Term } from "./names.ts";
import { characteristic } from "./rings.ts";
import type { Generator, Product } from "./state.ts";

export interface Equation extends Product {
  value: Term[];
}

/** Over Z/p, the residue nearest to zero: −1 reads better than p − 1. */
function nearestZero(c: number, ring: string): number {
  const p = characteristic(ring);
  if (p === 0) return c;
  const residue = ((c % p) + p) % p;
  return 2 * residue > p ? residue - p : residue;
}

function keyOf(left: Generator, right: Generator): string {
  return [left.degree, left.index, right.degree, right.index].join();
}

const tables = new WeakMap<Analysis, Map<string, Equation>>();

function tableOf(analysis: Analysis): Map<string, Equation> {
  const known = tables.get(analysis);
  if (known) return known;
  const table = new Map<string, Equation>();
  const entries = analysis.products ?? analysis.cup.map((entry) => ({ ...entry, p: 1, q: 1 }));
  for (const { p, i, q, j, k, c } of entries) {
    const left = { degree: p, index: i };
    const right = { degree: q, index: j };
    const equation = table.get(keyOf(left, right)) ?? { left, right, value: [] };
    equation.value.push({ degree: p + q, index: k, coefficient: nearestZero(Number(c), analysis.ring) });
    table.set(keyOf(left, right), equation);
  }
  tables.set(analysis, table);
  return table;
}

/** The products that are not zero, each pair of factors in one order only. */
export function equations(analysis: Analysis): Equation[] {
  return [...tableOf(analysis).values()];
}

export function multiply(analysis: Analysis, left: Generator, right: Generator): Term[] {
  const table = tableOf(analysis);
  const direct = table.get(keyOf(left, right));
  if (direct) return direct.value;
  const sign = (-1) ** (left.degree * right.degree);
  const swapped = table.get(keyOf(right, left))?.value ?? [];
  return swapped.map((term) => ({
    ...term,
    coefficient: nearestZero(sign * term.coefficient, analysis.ring),
  }));
}
