// The next collapse: the camera closes in on its free face and coface, and a sentence names them.
import { state } from "../../model/state.ts";
import type { Highlight, Theme } from "../../model/view.ts";
import type { Child } from "../../ui/dom.ts";
import { h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { math, tint } from "../../ui/notation.ts";
import { longestTimeline } from "../../ui/playback.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { CollapsingPair, Corners } from "../../wasm/analysis/analysis.js";
import type { Showing } from "./ask.ts";
import { captionsOf, cellMark, shapeOf, whereabouts, written } from "./cells.ts";
import { closely, focusOn, outline, SMALL } from "./near.ts";

/** Collapses are fetched this many at a time. */
const PAGE = 256;

function sentence({ free, coface }: CollapsingPair): Child {
  const named = (words: string, cell: Corners, colour: "freeFace" | "coface"): Child =>
    tint(
      h("span", { class: "swatch" }, words, " ", math(written(cell, coface))),
      (theme) => COLOURS[theme][colour],
    );
  return [
    ["The ", named(`free ${shapeOf(free)}`, free, "freeFace"), " lies on nothing but its coface, the "],
    [named(shapeOf(coface), coface, "coface"), ". The next step removes both.", whereabouts(coface)],
  ];
}

function marks(
  { free, coface }: CollapsingPair,
  isSmall: boolean,
  vertices: number,
  theme: Theme,
): Highlight[] {
  const colours = COLOURS[theme];
  const [first, ...rest] = isSmall
    ? [
        { mark: cellMark(coface), colour: colours.coface },
        { mark: cellMark(free), colour: colours.freeFace },
      ]
    : [...outline(coface, colours.coface, 0.07), ...closely(free, colours.freeFace, 0.14)];
  return [{ ...first, captions: captionsOf(coface, vertices) }, ...rest];
}

/** `say` gets null where there is no next pair: at the end, or where whole layers go at once. */
export function closeUp(
  { found, signal, ask, light, repeatable }: Showing,
  say: (words: Child) => void,
): void {
  const cells = found.counts.cells;
  const isSmall = cells.reduce((sum, count) => sum + count) <= SMALL;
  let page: { from: number; pairs: CollapsingPair[] } | undefined;
  let shown: CollapsingPair | undefined;
  const redraw = repeatable(async () => {
    const timeline = longestTimeline();
    const step = timeline?.unit === "pair" ? Math.round(state.get().collapse * timeline.steps) : undefined;
    if (step !== undefined && page?.from !== step - (step % PAGE)) {
      const from = step - (step % PAGE);
      page = { from, pairs: await ask((api) => api.collapses(from, PAGE)) };
    }
    const pair = step === undefined ? undefined : page?.pairs[step % PAGE];
    if (pair === shown) return;
    shown = pair;
    say(pair ? sentence(pair) : null);
    if (!pair) return light(null);
    light({
      focus: isSmall ? undefined : focusOn([pair.free, pair.coface], found),
      marks: (_, theme) => marks(pair, isSmall, cells[0], theme),
    });
  });
  for (const stop of [state.watch(["collapse"], redraw), drawing.watch(["reports"], redraw)])
    signal.addEventListener("abort", stop);
  signal.addEventListener("abort", () => say(null));
}
