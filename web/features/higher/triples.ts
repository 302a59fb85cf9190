// The triple products that are not zero, each a switch that draws it step by step.
import { tripleProducts } from "../../library/groups.ts";
import type { Higher, MasseyEntry } from "../../library/types.ts";
import type { Result } from "../../model/results.ts";
import type { Side, TripleStep } from "../../model/state.ts";
import { segmented } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { grouped } from "../../ui/notation.ts";
import { light, litOn } from "./light.ts";
import { equation } from "./notation.ts";

const SHOWN = 12;

const STEPS: Record<TripleStep, [label: string, says: string]> = {
  films: ["Films", "Each cocycle is a film."],
  arcs: ["Arcs", "The first film meets the second in arcs, and the second meets the third."],
  surfaces: ["Surfaces", "Both products are zero, so surfaces u and v end on those arcs."],
  left: ["Left", "u meets the third film and v the first. The ends of these arcs are counted on each wall."],
};

function product(side: Side, found: Result, entries: MasseyEntry[]): Child {
  const [{ factors }, beyond] = [entries[0], litOn(side)];
  const step = beyond && beyond.what !== "loops" && beyond.indices.join() === factors.join() && beyond.what;
  const show = (what: TripleStep): void => light(found, { side, what, indices: factors });
  const onclick = (): void => (step ? light(found, null) : show("left"));
  const attributes = {
    type: "button",
    "aria-pressed": Boolean(step),
    "data-key": `triple ${factors}`,
    onclick,
  };
  const options = Object.entries(STEPS).map(([what, [label]]) => [what as TripleStep, label] as const);
  return h(
    "li",
    {},
    h("button", attributes, equation(factors, entries)),
    step && [segmented("Step", options, step, show), h("p", { class: "caption" }, STEPS[step][1])],
  );
}

export function tripleSection(side: Side, found: Result, { massey, masseyRank }: Higher): Child {
  if (!massey) return null;
  const products = tripleProducts(massey);
  if (products.length === 0) return h("p", { "data-testid": "triples" }, "All are zero.");
  const more = products.length > SHOWN && ` There are ${grouped(products.length - SHOWN)} more.`;
  return [
    h(
      "ul",
      { class: "triples", "data-testid": "triples" },
      products.slice(0, SHOWN).map((entries) => product(side, found, entries)),
    ),
    h("p", { class: "caption" }, `Their rank is ${masseyRank}.`, more, " Choose one to see it."),
  ];
}
