// The torsion of a complex over Z, as a line of the results.
import { subscript } from "../library/letters.ts";
import { groupName } from "../model/rings.ts";
import { type Child, h } from "./dom.ts";
import { term } from "./glossary.ts";
import { listed, math } from "./notation.ts";

export function torsionLine(torsion: number[][] | undefined): Child {
  const groups = (torsion ?? []).flatMap((orders, degree) =>
    orders.length > 0 ? [[math(groupName(orders)), " in ", math(`H${subscript(degree)}`)]] : [],
  );
  if (groups.length === 0) return null;
  const aside = h(
    "span",
    { class: "caption" },
    "The numbers above and the table are those of the free part.",
  );
  return h("p", { "data-testid": "torsion" }, term("torsion", "Torsion"), ": ", listed(groups), ". ", aside);
}
