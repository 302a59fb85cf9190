// The tables of products in an embedded view, which has no panel of results.
import { displayed } from "../../model/displayed.ts";
import { SIDES, state } from "../../model/state.ts";
import { fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";
import { CupTable, hasTable } from "./table.ts";

export function mountEmbeddedTables(): void {
  const tables = { first: new CupTable(), second: new CupTable() };
  const draw = (): void => {
    const { embed, lesson } = state.get();
    const sections = (embed && !lesson ? SIDES : []).map((side) => {
      const found = displayed.get()[side];
      if (!found?.analysis) return null;
      const { analysis, title } = found;
      const zero = !analysis.equations.length && h("p", { class: "caption" }, "Every product is zero.");
      return h(
        "section",
        { "aria-label": `Products of ${title}` },
        hasTable(analysis) || !zero ? tables[side].render(analysis) : zero,
      );
    });
    fill(slot("products"), sections);
  };
  displayed.subscribe(draw);
  state.watch(["embed", "lesson", "stage", "product"], draw);
}
