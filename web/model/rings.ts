// Coefficient rings, by name.
import { Engine } from "../worker/engine.ts";

export const MAX_PRIME = 2 ** 31 - 1;

export function ringName(ring: string): string {
  if (ring === "Q") return "ℚ";
  return ring === "Z" ? "ℤ" : `ℤ/${ring.slice(1)}`;
}

export function superscript(n: number): string {
  return [...String(n)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");
}

/** The finite group with these invariant factors, equal ones as a power. */
export function groupName(orders: number[]): string {
  const summands = [...new Set(orders)].map((order) => {
    const count = orders.lastIndexOf(order) - orders.indexOf(order) + 1;
    return count > 1 ? `(ℤ/${order})${superscript(count)}` : `ℤ/${order}`;
  });
  return summands.join(" ⊕ ") || "none";
}

/** For 2 ≤ n ≤ MAX_PRIME. It has a worker of its own, so as not to wait behind a picture. */
export function leastFactor(n: number): Promise<number | undefined> {
  const engine = new Engine();
  return engine.run((api) => api.leastFactor(n)).finally(() => engine.retire());
}
