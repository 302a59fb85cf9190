// Coefficient rings, by name.

export const MAX_PRIME = 2 ** 31 - 1;

export function ringName(ring: string): string {
  if (ring === "Q") return "ℚ";
  return ring === "Z" ? "ℤ" : `ℤ/${ring.slice(1)}`;
}

export function smallestFactor(n: number): number {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return d;
  return n;
}
