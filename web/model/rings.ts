// Coefficient rings: their names, and when the answer depends on them.
import type { Answer } from "../worker/answer.ts";
import type { Problem } from "../worker/engine.ts";

export const MAX_PRIME = 2 ** 31 - 1;

export interface OverRing {
  ring: string;
  betti: number[];
  hb1: number;
}

export function ringName(ring: string): string {
  if (ring === "Q") return "ℚ";
  return ring === "Z" ? "ℤ" : `ℤ/${ring.slice(1)}`;
}

/** p for Z/p, and 0 for Q and Z. */
export function characteristic(ring: string): number {
  return Number(ring.slice(1));
}

export function smallestFactor(n: number): number {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return d;
  return n;
}

function primeFactors(n: number): number[] {
  if (n === 1) return [];
  const p = smallestFactor(n);
  return [...new Set([p, ...primeFactors(n / p)])];
}

/** The answers over a few telling rings if they disagree, and otherwise none. */
export async function overOtherRings(
  space: Problem["space"],
  { betti }: Answer,
  analyse: (ring: string) => Promise<Answer>,
): Promise<OverRing[]> {
  const answers: OverRing[] = [];
  if ("facets" in space) {
    for (const ring of ["Z2", "Z3", "Q"]) {
      const { betti, hb1 } = await analyse(ring);
      answers.push({ ring, betti, hb1 });
    }
  } else if (betti[1] && betti[2]) {
    // A picture has no torsion, and the rank of M over Z/p counts its invariant factors prime to p.
    const factors = (await analyse("Z")).invariantFactors ?? [];
    for (const p of primeFactors(factors.at(-1) ?? 1)) {
      answers.push({ ring: `Z${p}`, betti, hb1: factors.filter((factor) => factor % p !== 0).length });
    }
    answers.push({ ring: "Q", betti, hb1: factors.length });
  }
  const distinct = new Set(answers.map(({ betti, hb1 }) => [...betti, hb1].join()));
  return distinct.size > 1 ? answers : [];
}
