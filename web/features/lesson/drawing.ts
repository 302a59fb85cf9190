// What a step draws: its layers, as a spotlight.
import { LOOPS } from "../../model/lessons/loops.ts";
import type { Layer, Step } from "../../model/lessons/step.ts";
import type { Result } from "../../model/results.ts";
import { type Spotlight, setSpotlight } from "../../model/spotlight.ts";
import { SIDES, type Side, state } from "../../model/state.ts";
import { Store } from "../../model/store.ts";
import { DEFAULT_CAMERA, type Highlight, type Pane, type Theme } from "../../model/view.ts";
import { fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { fenceMarks, ringMarks } from "../../ui/fences/marks.ts";
import { putBack } from "../../ui/fences/tally.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { Overpasses } from "../../wasm/analysis/analysis.js";
import { type Page, type Puncture, puncturing, rimOf } from "./puncture.ts";

const PAIR = { left: { degree: 1, index: 0 }, right: { degree: 1, index: 1 } };

/** The crossings of the rings on show, as the camera sees them. */
export const overpasses = new Store<{ key: string; pairs: Overpasses[] }>({ key: "", pairs: [] });

async function paneOf(
  step: Step,
  puncture: Puncture | undefined,
  side: Side,
  found: Result,
  theme: Theme,
  own: Highlight[],
): Promise<Partial<Pane>> {
  const has = (layer: Layer): boolean => step.draw?.includes(layer) ?? false;
  const highlights = has("stage") ? [...own] : [];
  if (!found.analysis) return { highlights: [], cavities: false };
  if (has("rings")) {
    const camera = has("signs") ? (state.get().camera ?? DEFAULT_CAMERA) : undefined;
    const rings = await ringMarks(found, theme, camera);
    overpasses.set({ key: found.key, pairs: rings.pairs });
    highlights.push(...rings.highlights);
  }
  if (!has("loops") && !has("fences")) return { highlights, cavities: false };

  const { loops, meet } = (has("loops") && LOOPS[step.pictures[SIDES.indexOf(side)]]) || {};
  const marks = await fenceMarks(side, found, PAIR, theme, {
    loops,
    whole: await puncture?.whole,
    onRings: has("rings"),
  });
  if (has("fences")) highlights.push(...marks.fences, ...marks.gates);
  else if (meet)
    highlights.push({ mark: { kind: "dots", points: [meet], weight: 1.1 }, colour: COLOURS[theme].product });
  if (puncture) highlights.push(...(await rimOf(await puncture.whole, found, theme)));
  if (has("crossings")) highlights.push(marks.crossings);
  return {
    highlights: [...highlights, ...marks.loops],
    handles: has("knobs") ? marks.handles : [],
    cavities: false,
  };
}

export function drawStep(step: Step, page: Page): void {
  const { host, signal } = page;
  const puncture = step.puncture && puncturing(step, page);
  const lit: Spotlight = { pane: (...pane) => paneOf(step, puncture, ...pane), onPick: puncture?.cut };
  setSpotlight(lit);
  if (step.draw?.includes("knobs") && !puncture) {
    const offer = (): void =>
      fill(host, state.get().pulls.length > 0 && h("div", { class: "corner" }, putBack()));
    signal.addEventListener("abort", state.watch(["pulls"], offer));
  }
  if (!step.draw?.includes("signs")) return;

  // Crossings are those of one point of view.
  let seen = state.get().camera;
  const follow = (): void => {
    if (seen === state.get().camera || drawing.get().busy || signal.aborted) return;
    seen = state.get().camera;
    setSpotlight({ ...lit });
  };
  for (const stop of [state.subscribe(follow), drawing.subscribe(follow)])
    signal.addEventListener("abort", stop);
}
