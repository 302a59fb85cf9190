// The contents of "Beyond the ring" for one picture.
import "./higher.css";
import type { Higher } from "../../library/types.ts";
import { displayed, isFinal } from "../../model/displayed.ts";
import { higherOf, programOf } from "../../model/higher.ts";
import { whenIdle } from "../../model/idle.ts";
import type { Result } from "../../model/results.ts";
import { type Side, state } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { type Child, fill, h, save } from "../../ui/dom.ts";
import { showError } from "../../ui/layout.ts";
import { grouped, math, subscript } from "../../ui/notation.ts";
import { groupSection, numberField, polynomialSection } from "./group.ts";
import { litOn } from "./light.ts";
import { tripleSection } from "./triples.ts";

function omission({ leftOut }: Higher, field: Higher["leftOut"][number]["field"]): Child {
  return leftOut.map(
    (left) => left.field === field && h("p", { class: "caption", "data-testid": "left-out" }, left.reason),
  );
}

function ranks({ barRanks }: Higher): Child {
  const rank = (d: number, n: number): Child =>
    h("li", {}, math(h("i", {}, "d"), `${subscript(n + 1)} = ${grouped(d)}`), " ");
  return [
    h("ul", { class: "ranks", "data-testid": "bar-ranks" }, barRanks.map(rank)),
    h(
      "p",
      { class: "caption" },
      "With no relation between the loops these are the powers of b₁. Products lower d₂, and triple products d₃.",
    ),
  ];
}

function exports(found: Result, { groups }: Higher): Child {
  if (groups.some(({ relators }) => !relators)) return null;
  const offer = (label: string, language: "gap" | "sage", ending: string): Child => {
    const download = (text: string): void =>
      save(`groups.${ending}`, new Blob([text], { type: "text/plain" }));
    return button(label, () => void programOf(found, language).then(download, showError));
  };
  return h(
    "div",
    { class: "row" },
    h("span", { class: "caption" }, "Save for"),
    offer("GAP", "gap", "g"),
    offer("Sage", "sage", "sage"),
  );
}

class Panel {
  readonly #side: Side;
  readonly #host: HTMLElement;
  /** Of the result that was last asked about. */
  #signal: AbortSignal | undefined;
  #answer: Higher | Error | undefined;
  #piece: number = 0;

  constructor(side: Side, host: HTMLElement) {
    this.#side = side;
    this.#host = host;
  }

  draw(): void {
    const found = displayed.get()[this.#side];
    const isReady = found && isFinal(this.#side) && state.get().higher;
    if (isReady && found.signal !== this.#signal) void this.#ask(found);
    const answer = isReady ? this.#answer : undefined;
    if (!found || !answer) fill(this.#host, h("p", { class: "caption", role: "status" }, "Working it out…"));
    else if (answer instanceof Error)
      fill(
        this.#host,
        h("p", { role: "alert" }, `No answer: ${answer.message}`),
        button("Try again", () => void this.#ask(found)),
      );
    else fill(this.#host, this.#contents(found, answer));
    if (!this.#host.hasAttribute("data-reveal")) return;
    this.#host.parentElement?.scrollIntoView({ block: "nearest" });
    this.#host.toggleAttribute("data-reveal", !answer);
  }

  async #ask(found: Result): Promise<void> {
    [this.#signal, this.#answer] = [found.signal, undefined];
    const answer = await whenIdle(found.signal)
      .then(() => higherOf(found))
      .catch((error: Error) => error);
    if (found.signal.aborted) return;
    this.#answer = answer;
    if (!(answer instanceof Error)) {
      const [lit, { groups }] = [litOn(this.#side), answer];
      const largest = groups.reduce(
        (best, group, n) => (group.generators > groups[best].generators ? n : best),
        0,
      );
      this.#piece = lit?.what === "loops" && lit.indices[0] < groups.length ? lit.indices[0] : largest;
    }
    this.draw();
  }

  #contents(found: Result, higher: Higher): Child {
    const [side, piece, { groups }] = [this.#side, this.#piece, higher];
    if (groups.length === 0) return h("p", { class: "caption" }, "There is no piece, and so no group.");
    const choose = (index: number): void => {
      this.#piece = index;
      state.set({ beyond: null });
      this.draw();
    };
    return [
      h("h4", {}, "Fundamental group"),
      groups.length > 1 && numberField("Piece", groups.length, piece, choose),
      groupSection(side, found, groups[piece], piece),
      omission(higher, "relators"),
      exports(found, higher),
      polynomialSection(side, found, groups[piece]),
      omission(higher, "alexander"),
      h("h4", {}, "Bar ranks"),
      ranks(higher),
      omission(higher, "barRanks"),
      h("h4", {}, "Triple Massey products"),
      tripleSection(side, found, higher),
      omission(higher, "massey"),
    ];
  }
}

export function mountPanel(side: Side, host: HTMLElement): void {
  const panel = new Panel(side, host);
  host.className = "stack beyond";
  displayed.subscribe(() => panel.draw());
  state.watch(["higher", "beyond", "stage"], () => panel.draw());
}
