// The generators of each degree, as switches that light them up.
import { generatorColour } from "../../view/palette.ts";
import { litGenerators, sameGenerator } from "../choices.ts";
import { type Child, h } from "../dom.ts";
import { feature, type Kind, name, plainName, tint } from "../names.ts";
import { type Generator, state } from "../state.ts";
import { Pager } from "./pager.ts";

const PER_PAGE = 4;

export class GeneratorLists {
  readonly #pagers: Pager[] = [];

  render(betti: number[]): Child {
    const { stage } = state.get();
    const showing = stage === "cycles" || stage === "cocycles";
    const kind: Kind = stage === "cocycles" ? "cocycle" : "cycle";
    const lit = showing ? litGenerators(betti) : [];

    const chip = (generator: Generator): Child => {
      const others = lit.filter((other) => !sameGenerator(other, generator));
      const on = others.length < lit.length;
      const onclick = (): void =>
        state.set({ stage: showing ? stage : "cycles", generators: on ? others : [...others, generator] });
      const attributes = {
        type: "button",
        class: "chip",
        "aria-pressed": on,
        "data-key": plainName(kind, generator),
      };
      const element = h("button", { ...attributes, onclick }, name(kind, generator));
      return tint(element, (theme) => generatorColour(generator.degree, generator.index, theme));
    };

    const rows = betti.map((count, degree) => {
      if (count === 0) return null;
      this.#pagers[degree] ??= new Pager(feature(degree, 2), PER_PAGE);
      const caption = h("span", { class: "caption" }, feature(degree, count));
      return [caption, this.#pagers[degree].render(count, (index) => chip({ degree, index }))];
    });
    if (rows.every((row) => !row)) return null;
    return h("section", { class: "stack" }, h("h3", {}, `${kind}s`), h("div", { class: "generators" }, rows));
  }
}
