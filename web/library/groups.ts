// Groups and polynomials as mathematicians write them, for the page and the command. Not part of the package's surface.
import type { Difference, Group, MasseyEntry } from "../wasm/analysis/analysis.js";
import { subscript } from "./letters.ts";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const KNOT_NAMES: Record<string, string> = {
  "3_1": "the trefoil",
  "4_1": "the figure-eight knot",
  "5_1": "the cinquefoil",
  "5_2": "the three-twist knot",
  "6_1": "the stevedore knot",
};

/** The most generators, and letters of relators, that are written out. */
const MOST_GENERATORS = 26;
const MOST_LETTERS = 240;

function superscript(n: number): string {
  return [...String(n)].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("");
}

function power(base: string, exponent: number): string {
  return exponent === 1 ? base : base + superscript(exponent);
}

function counted(n: number, noun: string): string {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/** a, b, c, … where the alphabet is enough, and otherwise x₁, x₂, … */
export function generatorName({ generators }: Group, index: number): string {
  return generators <= ALPHABET.length ? ALPHABET[index] : `x${subscript(index + 1)}`;
}

/** Text, and the generator whose power it is, if it is one. */
export type Token = [text: string, generator?: number];

function wordTokens(group: Group, word: number[]): Token[] {
  const token = (x: number, times: number = 1): Token => {
    const index = Math.abs(x) - 1;
    return [power(generatorName(group, index), Math.sign(x) * times), index];
  };
  const tokens: Token[] = [];
  for (let at = 0, run = 1; at < word.length; at += run) {
    const [x, y] = [word[at], word[at + 1]];
    if (word[at + 2] === -x && word[at + 3] === -y) {
      run = 4;
      tokens.push(["["], token(x), [","], token(y), ["]"]);
    } else {
      for (run = 1; word[at + run] === x; ) run++;
      tokens.push(token(x, run));
    }
  }
  return tokens;
}

/** ⟨a, b | a²b⁻³⟩, where [a,b] is aba⁻¹b⁻¹; or nothing, if it is too long to read. */
export function presentation(group: Group): Token[] | undefined {
  const { generators, relators, length, kind } = group;
  if (!relators || generators > MOST_GENERATORS || (length > MOST_LETTERS && kind !== "cyclic"))
    return undefined;
  const listed = (items: Token[][]): Token[] =>
    items.flatMap((item, n): Token[] => (n ? [[", "], ...item] : item));
  const letters = Array.from({ length: generators }, (_, n) => wordTokens(group, [n + 1]));
  return [
    ["⟨"],
    ...listed(letters),
    [" | "],
    ...listed(relators.map((word) => wordTokens(group, word))),
    ["⟩"],
  ];
}

/** What the group is, where its presentation makes that plain. */
export function groupName({ kind, generators, length }: Group): string | undefined {
  if (kind === "cyclic") return `ℤ/${length}, cyclic`;
  if (kind === "freeAbelian") return `${power("ℤ", generators)}, free abelian`;
  if (kind !== "free") return kind;
  return generators === 1 ? "ℤ, free on 1 generator" : `free on ${counted(generators, "generator")}`;
}

export function groupSize({ generators, relatorCount, length }: Group): string {
  return `${counted(generators, "generator")} and ${counted(relatorCount, "relator")}, of ${counted(length, "letter")} in all`;
}

/** t² − 3t + 1, from the coefficient of the highest power down. */
export function polynomial(coefficients: number[]): string {
  const terms = coefficients.map((c, n) => {
    const degree = coefficients.length - 1 - n;
    const size = Math.abs(c) === 1 && degree > 0 ? "" : Math.abs(c);
    return c === 0
      ? ""
      : `${n === 0 ? "" : c < 0 ? " − " : " + "}${size}${degree > 0 ? power("t", degree) : ""}`;
  });
  return terms.join("");
}

/** "the trefoil, 3₁". */
export function knotName(knot: string): string {
  const [crossings, place] = knot.split("_");
  return `${knot in KNOT_NAMES ? `${KNOT_NAMES[knot]},` : "the knot"} ${crossings}${subscript(Number(place))}`;
}

/** The entries of each triple product that is not zero. */
export function tripleProducts(entries: MasseyEntry[]): MasseyEntry[][] {
  const products: MasseyEntry[][] = [];
  for (const entry of entries) {
    const last = products.at(-1);
    if (last?.[0].factors.join() === entry.factors.join()) last.push(entry);
    else products.push([entry]);
  }
  return products;
}

/** A phrase that starts "different". */
export function differenceInWords(difference: Difference): string {
  const both = (values: unknown[]): string => `(${values.join(" and ")})`;
  switch (difference.invariant) {
    case "massey":
      return `different ranks of the triple Massey products ${both(difference.values)}`;
    case "barRank":
      return `different d${subscript(difference.k)} ${both(difference.values)}`;
    case "homomorphisms":
      return `different numbers of maps from the fundamental group to S${subscript(difference.letters)} ${both(difference.values)}`;
    case "alexander": {
      const isShort = difference.values.every((all) => all.length <= 3);
      const written = difference.values.map((all) => all.map(polynomial).join(", ") || "none");
      return `different Alexander polynomials${isShort ? ` ${both(written)}` : ""}`;
    }
  }
}
