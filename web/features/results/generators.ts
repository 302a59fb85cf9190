// Under each Betti number, the generators that it counts, as switches that light them up.
import { FEW, litGenerators, sameGenerator } from "../../model/choices.ts";
import { type Generator, state } from "../../model/state.ts";
import { type Child, h } from "../../ui/dom.ts";
import { colourOf, feature, type Kind, name, plainName, tint } from "../../ui/notation.ts";
import { Pager } from "./pager.ts";

export class GeneratorLists {
  readonly #pagers: Pager[] = [];

  render(betti: number[]): Child {
    const { stage } = state.get();
    const showing = stage === "cycles" || stage === "cocycles";
    const kind: Kind = stage === "cocycles" || stage === "cup" ? "cocycle" : "cycle";
    const lit = showing ? litGenerators(betti) : [];

    const chip = (generator: Generator): Child => {
      const others = lit.filter((other) => !sameGenerator(other, generator));
      const on = others.length < lit.length;
      const onclick = (): void =>
        state.set({ stage: `${kind}s`, generators: on ? others : [...others, generator] });
      const attributes = {
        type: "button",
        class: "chip",
        "aria-pressed": on,
        "data-key": plainName(kind, generator),
      };
      const element = h("button", { ...attributes, onclick }, name(kind, generator));
      return tint(element, (theme) => colourOf(generator, theme));
    };

    const columns = betti.map((count, degree) => {
      // A few are all shown, and long names need a line each.
      const perPage = count <= FEW ? FEW : count < 1000 ? 4 : 2;
      this.#pagers[degree] ??= new Pager(feature(degree, 2), perPage);
      return this.#pagers[degree].render(count, (index) => chip({ degree, index }));
    });
    return h("div", { class: "generators", role: "group", "aria-label": `Light up ${kind}s` }, columns);
  }
}
