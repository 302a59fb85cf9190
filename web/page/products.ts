// The multiplication table of an analysis, as sums of generators.
import { type Answer, ENTRY_LENGTH } from "../worker/answer.ts";
import type { Term } from "./names.ts";
import { characteristic } from "./rings.ts";
import type { Generator, Product } from "./state.ts";

export interface Equation extends Product {
  value: Term[];
}

/** An entry begins with its factors: p, q, i, j. */
const FACTORS = 4;

/** Over Z/p, the residue nearest to zero: −1 reads better than p − 1. */
function nearestZero(c: number, ring: string): number {
  const p = characteristic(ring);
  if (p === 0) return c;
  const residue = ((c % p) + p) % p;
  return 2 * residue > p ? residue - p : residue;
}

/** The products that are not zero, each pair of factors in one order only. They are spelt out on demand. */
class Equations {
  readonly #answer: Answer;
  /** Where each begins in the table. */
  readonly #starts: number[] = [];

  constructor(answer: Answer) {
    this.#answer = answer;
    const { table } = answer;
    for (let at = 0; at < table.length; at += ENTRY_LENGTH) {
      let shared = 0;
      while (shared < FACTORS && table[at + shared] === table[at + shared - ENTRY_LENGTH]) shared++;
      if (shared < FACTORS) this.#starts.push(at);
    }
  }

  get length(): number {
    return this.#starts.length;
  }

  at(n: number): Equation | undefined {
    if (n >= this.length) return undefined;
    const { table, ring } = this.#answer;
    const entries = table.subarray(this.#starts[n], this.#starts[n + 1]);
    const [p, q, i, j] = entries;
    const value = Array.from({ length: entries.length / ENTRY_LENGTH }, (_, term): Term => {
      const [k, c] = entries.subarray(ENTRY_LENGTH * term + FACTORS);
      return { degree: p + q, index: k, coefficient: nearestZero(c, ring) };
    });
    return { left: { degree: p, index: i }, right: { degree: q, index: j }, value };
  }

  all(): Equation[] {
    return this.#starts.flatMap((_, n) => this.at(n) ?? []);
  }

  find(left: Generator, right: Generator): Equation | undefined {
    const wanted = [left.degree, right.degree, left.index, right.index];
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = wanted
        .map((n, place) => n - this.#answer.table[this.#starts[middle] + place])
        .find(Boolean);
      if (order === undefined) return this.at(middle);
      [low, high] = order < 0 ? [low, middle] : [middle + 1, high];
    }
    return undefined;
  }
}

const known = new WeakMap<Answer, Equations>();

export function equations(answer: Answer): Equations {
  const found = known.get(answer) ?? new Equations(answer);
  known.set(answer, found);
  return found;
}

export function multiply(answer: Answer, left: Generator, right: Generator): Term[] {
  const direct = equations(answer).find(left, right);
  if (direct) return direct.value;
  const sign = (-1) ** (left.degree * right.degree);
  const swapped = equations(answer).find(right, left)?.value ?? [];
  return swapped.map((term) => ({ ...term, coefficient: nearestZero(sign * term.coefficient, answer.ring) }));
}
