// The engine's results that a step shows under a picture.
import { shownProduct } from "../../model/choices.ts";
import { countOf } from "../../model/crossings.ts";
import type { Fact } from "../../model/lessons/step.ts";
import type { Result } from "../../model/results.ts";
import { ringName } from "../../model/rings.ts";
import type { Side } from "../../model/state.ts";
import { type Child, h } from "../../ui/dom.ts";
import { addition, crossings, signed, tally } from "../../ui/fences/tally.ts";
import { term } from "../../ui/glossary.ts";
import { counted, cup, feature, math, name, sum } from "../../ui/notation.ts";
import type { Overpasses } from "../../wasm/analysis/analysis.js";
import { overpasses } from "./drawing.ts";

const aside = (text: string): Child => [" ", h("span", { class: "aside" }, text)];
const spaced = (items: Child[]): Child => items.map((item) => h("span", { class: "item" }, item, " "));

function linking({ over, under, signs }: Overpasses): Child {
  const [upper, lower] = [over, under].map((index) => name("cycle", { degree: 2, index }));
  return [
    upper,
    " over ",
    lower,
    ": ",
    addition(
      signs,
      signs.reduce((a, b) => a + b, 0),
    ),
  ];
}

function passes(values: number[][]): Child {
  const tunnel = (index: number): { degree: number; index: number } => ({ degree: 1, index });
  const value = (fence: number, loop: number): Child =>
    math(
      name("cocycle", tunnel(fence)),
      "(",
      name("cycle", tunnel(loop)),
      ") = ",
      signed(values[loop][fence]),
    );
  return h(
    "span",
    { class: "passes" },
    spaced(values.flatMap((_, loop) => [value(0, loop), value(1, loop)])),
  );
}

export function stated(fact: Fact, side: Side, found: Result): Child {
  const [{ analysis }, count] = [found, countOf(side, found)];
  if (!analysis) return null;
  const shown = shownProduct(analysis);
  const product = shown && math(cup(shown.left, shown.right), " = ", sum("cocycle", shown.value));
  const ring = `over ${ringName(analysis.ring)}`;
  switch (fact) {
    case "betti":
      return analysis.betti.map((b, degree) => counted(b, feature(degree, 1), feature(degree, 2))).join(", ");
    case "product":
      return [product, aside(ring)];
    case "hb1":
      return math(term("HB₁"), ` = ${analysis.hb1}`);
    case "factors":
      return [product, aside(`${ring}, invariant factor ${analysis.invariantFactors?.join(", ")}`)];
    case "passes":
      return count && passes(count.passes);
    case "crossings":
      return count && (analysis.betti[2] ? tally(count, analysis.ring) : [crossings(count), ", no cavity"]);
    case "overpasses":
      return overpasses.get().key === found.key && spaced(overpasses.get().pairs.map(linking));
  }
}
