// Drawing a loop: its class f, and its filling φ if it bounds.

import { current, onResults } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import { button, toggle } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { term } from "../../ui/glossary.ts";
import { counted, math, sum, tint } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { LoopClass } from "../../wasm/engine/engine.js";
import { live } from "./panel.ts";

const PROMPTS = [
  "Click three or more points on the picture. Shortest paths join them into a loop.",
  "Click a second point, some way along the loop that you have in mind.",
  "One more point closes the loop.",
];

/** `map` applied to the loop, which is called c. */
function applied(map: "f" | "φ"): Child {
  const loop = tint(h("i", { class: "name" }, "c"), (theme) => COLOURS[theme].loop);
  return term(`${map}(c)`, h("i", {}, map), "(", loop, ")");
}

function describe(answer: LoopClass): Child {
  if (answer.length === 0) return "That path only retraces itself. Click another point to open it out.";
  const terms = answer.class.map(([index, coefficient]) => ({ degree: 1, index, coefficient }));
  const equation = h(
    "span",
    { "data-testid": "loop-class" },
    math(applied("f"), " = ", sum("cycle", terms, 6)),
  );
  const consequence = answer.bounds
    ? [", so it bounds: the surface ", math(applied("φ")), " fills it."]
    : answer.order > 1
      ? ` in the free part, but it is torsion: a surface fills it only when it is run ${answer.order} times.`
      : ", so no surface in the picture fills it.";
  return [`Your loop of ${counted(answer.length, "edge")} has class `, equation, consequence];
}

export function loopSentence(): HTMLElement {
  const element = h("span", { role: "status" });
  let latest = 0;
  const redraw = async (): Promise<void> => {
    const turn = ++latest;
    const { loop } = state.get();
    const found = loop && current(loop.side);
    if (!loop || !found?.analysis) {
      fill(element);
      return;
    }
    const { waypoints } = loop;
    const words =
      PROMPTS[waypoints.length] ??
      (await found.ask((api) => api.classify(waypoints)).then(describe, (error: Error) => error.message));
    if (turn === latest) fill(element, words);
  };
  onResults(["loop"], () => void redraw());
  return element;
}

export function loopControls(): HTMLElement {
  return live(["loop"], () => {
    const { loop } = state.get();
    const draw = toggle("Draw a loop", loop !== null, (on) =>
      state.set({ loop: on ? { side: "first", waypoints: [] } : null }),
    );
    const keep = (label: string, count: number): Child =>
      loop &&
      button(label, () => state.set({ loop: { ...loop, waypoints: loop.waypoints.slice(0, count) } }), {
        class: "button quiet",
      });
    return h("div", { class: "row" }, draw, keep("Undo point", -1), keep("Clear", 0));
  });
}
