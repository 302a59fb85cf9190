// A verdict in words. Equal invariants prove nothing, so the only verdicts are "differ" and "not told apart".
import { subscript } from "../../library/letters.ts";
import { groupName, ringName, superscript } from "../../model/rings.ts";
import type { Invariant } from "../../wasm/engine/engine.js";

const SO = ", so not homotopy equivalent.";

function factorList(factors: number[]): string {
  return factors.length > 4 ? `${factors.slice(0, 4).join(", ")}, …` : factors.join(", ") || "none";
}

/** What differs, with its two values. */
function difference([a, b]: Invariant[]): string {
  const [p, q] = a.degrees;
  const both = (write: (value: number[]) => string = String): string =>
    `(${write(a.value)} and ${write(b.value)})`;
  const product = `H${superscript(p)} × H${superscript(q ?? p)}`;
  const isPlain = p === 1 && (q ?? 1) === 1;
  switch (a.measure) {
    case "betti":
      return `different Betti numbers ${both((betti) => betti.join(", "))}`;
    case "torsion":
      return `different torsion in H${subscript(p)} ${both(groupName)}`;
    case "productRank":
      return isPlain ? `different HB₁ ${both()}` : `different ranks of the product ${product} ${both()}`;
    case "productFactors":
      return `different invariant factors above 1${isPlain ? "" : ` of the product ${product}`} ${both(factorList)}`;
    case "squaringRank":
      return `different ranks of squaring, α ↦ α ⌣ α${isPlain ? "" : ` on H${superscript(p)}`} ${both()}`;
    case "annihilator":
      return `different numbers of independent ${p}-cocycles that multiply everything to zero ${both()}`;
  }
}

/** `pair` is the first invariant that differs, as each space has it. */
export function whyTheyDiffer(pair: Invariant[], ring: string): string {
  const [{ measure, ring: telling }] = pair;
  if (telling !== ring)
    return `Alike over ${ringName(ring)}, but over ${ringName(telling)} they have ${difference(pair)}${SO}`;
  if (measure === "betti") return `Different Betti numbers${SO}`;
  return `Same Betti numbers, ${difference(pair)}${SO}`;
}

export function whyTheyDifferBeyond(phrase: string): string {
  return `Alike in every invariant of the ring, but they have ${phrase}${SO}`;
}

export function whatAgrees(ring: string): string {
  const rings = [...new Set([ring, "Z", "Z2"])].map(ringName);
  const over = `${rings.slice(0, -1).join(", ")} and ${rings.at(-1)}`;
  return `Their Betti numbers, torsion and ranks of products agree over ${over}. A finer invariant may still separate them.`;
}
