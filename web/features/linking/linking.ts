// The cup product of a picture, as the links between its white components.
import { current, onResults, type Result } from "../../model/results.ts";
import { type Spotlight, setSpotlight, spotlight } from "../../model/spotlight.ts";
import { type Side, setLook, state } from "../../model/state.ts";
import { ICONS, iconButton } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { showError } from "../../ui/layout.ts";
import { grouped } from "../../ui/notation.ts";
import type { Link } from "../../wasm/engine/engine.js";
import { graph, nodesAround } from "./graph.ts";
import { aboutAll, aboutLink } from "./words.ts";
import "./linking.css";

/** The links of one result, of which one is described and may be lit. */
class Links {
  readonly element = h("div", { class: "stack linking", "data-testid": "linking" });
  readonly links: Link[];
  readonly #side: Side;
  readonly #ring: string;
  #chosen: number = 0;
  #light: Spotlight | undefined;

  constructor(side: Side, links: Link[], ring: string) {
    this.#side = side;
    this.links = links;
    this.#ring = ring;
  }

  get #isLit(): boolean {
    return spotlight.get().lit === this.#light;
  }

  putOut(): void {
    if (this.#isLit) setSpotlight(null);
  }

  async #lightUp(link: Link): Promise<void> {
    const found = current(this.#side);
    if (found?.analysis?.linking !== this.links) return;
    this.#chosen = this.links.indexOf(link);
    try {
      const light = await (await import("./loops.ts")).spotlightOn(link, this.#side, found);
      if (!light || link !== this.links[this.#chosen]) return;
      // The other stages, and the glass look, speak of things that the loops replace.
      state.set({ stage: "picture", loop: null });
      setLook({ ghost: false });
      this.#light = light;
      setSpotlight(light);
    } catch (error) {
      if (!found.signal.aborted) showError(error);
    }
  }

  #stepper(): Child {
    const count = this.links.length;
    const step = (by: number): void => {
      this.#chosen = (this.#chosen + by + count) % count;
      const link = this.links[this.#chosen];
      if (link && this.#isLit) void this.#lightUp(link);
      else this.draw();
    };
    return h(
      "div",
      { class: "pager caption" },
      iconButton("Previous link", ICONS.previous, () => step(-1)),
      `${grouped(this.#chosen + 1)} of ${grouped(count)}`,
      iconButton("Next link", ICONS.next, () => step(1)),
    );
  }

  draw(): void {
    const { links } = this;
    const link = links[this.#chosen];
    if (!link) return;
    const nodes = nodesAround(links, link);
    const isWhole = links.every(({ between }) => between.every((component) => nodes.includes(component)));
    const lit = this.#isLit ? link : undefined;
    fill(
      this.element,
      h("p", {}, links.length > 1 && `${aboutAll(links)} `, aboutLink(link, this.#ring)),
      graph(links, nodes, lit, (clicked) => (clicked === lit ? this.putOut() : this.#lightUp(clicked))),
      !isWhole && this.#stepper(),
    );
  }
}

const shown = new Map<Side, Links>();

/** Nothing for a complex, or for a picture in which nothing is linked. */
export function linkingOf(side: Side, { analysis }: Result): Child {
  if (!analysis?.linking?.length) return null;
  let links = shown.get(side);
  if (links?.links !== analysis.linking) {
    links?.putOut();
    links = new Links(side, analysis.linking, analysis.ring);
    shown.set(side, links);
    links.draw();
  }
  return links.element;
}

export function mountLinking(): void {
  spotlight.subscribe(() => {
    for (const links of shown.values()) links.draw();
  });
  onResults(["stage"], () => {
    for (const [side, links] of shown) {
      const isStale = current(side)?.analysis?.linking !== links.links;
      if (isStale || state.get().stage !== "picture") links.putOut();
    }
  });
}
