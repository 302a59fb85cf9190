import type { MasseyEntry } from "../../library/types.ts";
import { math, name, sum } from "../../ui/notation.ts";

/** ⟨α₁, α₂, α₃⟩ = β₁ − β₃, from that product's entries. */
export function equation(factors: number[], entries: MasseyEntry[]): HTMLElement {
  const names = factors.map((index, n) => [n > 0 && ", ", name("cocycle", { degree: 1, index })]);
  const value = entries.map(({ k, c }) => ({ degree: 2, index: k, coefficient: c }));
  return math("⟨", names, "⟩ = ", sum("cocycle", value));
}
