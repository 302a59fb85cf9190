// Looks products up in an analysis's table.
import type { Generator } from "../library/types.ts";
import type { Answer, Summand } from "../worker/answer.ts";

const tables = new WeakMap<Answer, Map<string, Summand[]>>();

function key(left: Generator, right: Generator): string {
  return `${left.degree}.${left.index} ${right.degree}.${right.index}`;
}

function tableOf({ equations }: Answer): Map<string, Summand[]> {
  const table = new Map<string, Summand[]>();
  for (const { left, right, value, commuted } of equations) {
    table.set(key(right, left), commuted).set(key(left, right), value);
  }
  return table;
}

export function productOf(answer: Answer, left: Generator, right: Generator): Summand[] {
  const table = tables.get(answer) ?? tableOf(answer);
  tables.set(answer, table);
  return table.get(key(left, right)) ?? [];
}
