// The numbers of each picture, beside the canvas.

import { displayed, isFinal } from "../../model/displayed.ts";
import { current, onResults, type Result, requestOf, sameRequest } from "../../model/results.ts";
import { NOTHING_CHOSEN, SIDES, type Side, state } from "../../model/state.ts";
import { button, ICONS, iconButton } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { term, type Word, withTerms } from "../../ui/glossary.ts";
import { slot } from "../../ui/layout.ts";
import { counted, feature, math, subscript } from "../../ui/notation.ts";
import { torsionLine } from "../../ui/torsion.ts";
import type { Answer } from "../../worker/answer.ts";
import { mountEmbeddedTables } from "./embedded.ts";
import { GeneratorLists } from "./generators.ts";
import { byAdjacency, byRing, operations, zeroProduct } from "./hints.ts";
import { mountSettings } from "./settings.ts";
import { CupTable } from "./table.ts";

function closeSide(side: Side): void {
  const { first, second } = state.get();
  state.set({ first: side === "first" && second ? second : first, second: null, ...NOTHING_CHOSEN });
}

function heading(side: Side, { title, notes, space, counts }: Result): Child {
  const comparing = state.get().second !== null;
  const size =
    "facets" in space
      ? `Abstract complex with ${counted(space.facets.length, "facet")}`
      : `${space.size.join(" × ")}, ${counted(counts.voxels ?? 0, "voxel")}`;
  return [
    h("h2", {}, title),
    comparing && iconButton(`Close ${title}`, ICONS.close, () => closeSide(side)),
    h("p", { class: "caption" }, size),
    !comparing && notes.map((note) => h("p", { class: "remark" }, withTerms(note))),
  ];
}

/** Programs read the digits of this element, so the three numbers are its only ASCII digits. */
function bettiNumbers({ counts: { betti }, space }: Result, testid: string | undefined): Child {
  const named = (degree: number, count: number): Child => {
    const [word, words] = [1, count].map((n) => feature(degree, n, "facets" in space));
    return degree > 2 ? words : term(word as Word, words);
  };
  const entry = (b: number, degree: number): Child =>
    h(
      "li",
      {},
      h("strong", {}, b),
      " ",
      h("span", {}, named(degree, b), " ", math(`b${subscript(degree)}`)),
      " ",
    );
  const long = betti.some((b) => b > 9999);
  return h(
    "ul",
    { class: long ? "betti long" : "betti", "aria-label": "Betti numbers", "data-testid": testid },
    betti.map(entry),
  );
}

function invariantFactors({ invariantFactors }: Answer): Child {
  if (!invariantFactors) return null;
  const times = new Map<string, number>();
  for (const factor of invariantFactors.map(String)) times.set(factor, (times.get(factor) ?? 0) + 1);
  const runs = [...times].map(([factor, n]) =>
    n > 3 ? `${factor} (${n} times)` : Array(n).fill(factor).join(", "),
  );
  const factors = h("span", { class: "factors", "data-testid": "factors" }, runs.join(", ") || "none");
  return h("p", { class: "caption" }, term("invariant factors", "Invariant factors"), ": ", factors);
}

/** What is said of the product before its table. */
type InWords = (side: Side, found: Result) => Child;

class ResultPanel {
  readonly #side: Side;
  readonly #inWords: InWords;
  #generators = new GeneratorLists();
  #table = new CupTable();
  #space: Result["space"] | undefined;

  constructor(side: Side, inWords: InWords) {
    this.#side = side;
    this.#inWords = inWords;
  }

  draw(): void {
    const side = this.#side;
    const found = displayed.get()[side];
    const element = slot(side);
    element.classList.toggle("stale", !sameRequest(found?.request, requestOf(side)));
    fill(slot(`${side}-heading`), found && heading(side, found));
    if (!found) {
      fill(element);
      return;
    }
    if (found.space !== this.#space) {
      this.#space = found.space;
      this.#generators = new GeneratorLists();
      this.#table = new CupTable();
    }
    fill(
      element,
      h("div", {}, bettiNumbers(found, this.#testid("betti")), this.#generators.render(found.counts.betti)),
      torsionLine(found.analysis?.torsion),
      !state.get().second &&
        "data" in found.space &&
        found.counts.betti[0] > 0 &&
        button("Where are the holes, and how big?", () => state.set({ holes: "sizes" })),
      this.#cupProduct(found),
      byRing(found),
      byAdjacency(found),
    );
  }

  /** Only a finished result of the picture now wanted is marked as one. */
  #testid(name: string): string | undefined {
    if (!isFinal(this.#side)) return undefined;
    return this.#side === "first" ? name : `second-${name}`;
  }

  #cupProduct(found: Result): Child {
    const { analysis } = found;
    const hb1 = h(
      "p",
      { class: "hb1 math" },
      term("HB₁"),
      " = ",
      h("strong", { "data-testid": this.#testid("hb1") }, analysis?.hb1 ?? "…"),
    );
    return h(
      "section",
      { class: "stack" },
      h("div", { class: "spread" }, h("h3", {}, term("cup product", "Cup product")), hb1),
      this.#inWords(this.#side, found),
      analysis && [this.#table.render(analysis), invariantFactors(analysis)],
      zeroProduct(found),
      operations(this.#side, found),
    );
  }
}

/** Tells a screen reader when a result is ready. */
function announce(status: HTMLElement): void {
  const found = current("first");
  if (!found?.analysis) return;
  const betti = found.analysis.betti.map(
    (b, degree) => `${b} ${feature(degree, b, "facets" in found.space)}`,
  );
  const text = `${found.title}: ${betti.join(", ")}; HB₁ is ${found.analysis.hb1}.`;
  if (status.textContent !== text) status.textContent = text;
}

export function mountResults(inWords: InWords): void {
  for (const side of SIDES) {
    const panel = new ResultPanel(side, inWords);
    displayed.subscribe(() => panel.draw());
    state.watch(["stage", "generators", "product", "loop"], () => panel.draw());
  }
  mountSettings();
  mountEmbeddedTables();
  onResults([], () => announce(slot("announcement")));
  const nameTab = (): void => {
    const name = state.get().title ?? displayed.get().first?.title;
    document.title = name ? `${name} · Voxcup` : "Voxcup";
  };
  state.watch(["title"], nameTab);
  let title: string | undefined;
  displayed.watch(["first"], ({ first }) => {
    if (first?.title === title) return;
    title = first?.title;
    nameTab();
    slot("first").parentElement?.scrollTo(0, 0);
  });
}
