// A step's text and facts, with names in their objects' colours.

import { shownProduct } from "../../model/choices.ts";
import type { Fact } from "../../model/lessons/step.ts";
import { ringName } from "../../model/rings.ts";
import { type Child, h } from "../../ui/dom.ts";
import { counted, cup, feature, type Kind, math, name, sum, tint } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { Answer } from "../../worker/answer.ts";

const LETTERS: Record<string, [Kind, number]> = {
  a: ["cycle", 1],
  s: ["cycle", 2],
  α: ["cocycle", 1],
  β: ["cocycle", 2],
};

function marked(piece: string): Child {
  const inner = piece.slice(1, -1);
  if (piece.startsWith("*")) return h("em", {}, inner);
  if (!piece.startsWith("{")) return piece;
  const [words, light, dark] = inner.split(/[|/](?=#)/);
  if (light) return tint(h("span", { class: "name" }, words), (theme) => (theme === "light" ? light : dark));
  if (!/^.\d$/.test(inner))
    return tint(h("span", { class: "name" }, inner), (theme) => COLOURS[theme].product);
  const [kind, degree] = LETTERS[inner[0]];
  return name(kind, { degree, index: Number(inner[1]) - 1 });
}

export function sentence(text: string): Child {
  return text.split(/(\{.*?\}|\*.*?\*)/).map(marked);
}

function product(analysis: Answer): Child {
  const shown = shownProduct(analysis);
  return shown && math(cup(shown.left, shown.right), " = ", sum("cocycle", shown.value));
}

export function stated(fact: Fact, analysis: Answer): Child {
  const aside = (text: string): Child => [" ", h("span", { class: "aside" }, text)];
  const ring = `over ${ringName(analysis.ring)}`;
  switch (fact) {
    case "betti":
      return analysis.betti.map((b, degree) => counted(b, feature(degree, 1), feature(degree, 2))).join(", ");
    case "product":
      return [product(analysis), aside(ring)];
    case "hb1":
      return math(`HB₁ = ${analysis.hb1}`);
    case "factors":
      return [product(analysis), aside(`${ring}, invariant factor ${analysis.invariantFactors?.join(", ")}`)];
  }
}
