// The letters that name generators, on the page, in the command's summary and in exports.
import type { Generator } from "./types.ts";

export type Kind = "cycle" | "cocycle";

/** By degree. Degree 0 has taken ε, so degree 5 skips it. */
const LETTERS: Record<Kind, string> = { cycle: "pastuvw", cocycle: "εαβγδζη" };

/** The cocycles' letters as LaTeX and CSV spell them. */
export const SPELT = ["epsilon", "alpha", "beta", "gamma", "delta", "zeta", "eta"];

/** Unicode subscripts, which screen readers and copied text keep. */
export function subscript(n: number): string {
  return [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");
}

/** Past the last letter, the degree is written out. */
export function letter(kind: Kind, degree: number): string {
  return LETTERS[kind][degree] ?? `${kind === "cycle" ? "z" : "ω"}${subscript(degree)},`;
}

/** α1 for the first 1-cocycle: what every terminal can show. */
export function terminalName(kind: Kind, { degree, index }: Generator): string {
  return letter(kind, degree) + (index + 1);
}
