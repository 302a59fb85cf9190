// The collapse stage: a transport, and the cells that are left.

import { state } from "../../model/state.ts";
import { ICONS, iconButton, slider } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { grouped } from "../../ui/notation.ts";
import { longestTimeline, pause, play, playback, step } from "../../ui/playback.ts";
import type { Timeline } from "../../ui/view/index.ts";
import { panel, swatch } from "./panel.ts";

const SPEEDS: [number, string][] = [
  [0, "Stepwise"],
  [0.25, "¼×"],
  [1, "1×"],
  [4, "4×"],
];

function sentence(timeline: Timeline | undefined, collapse: number): Child {
  if (timeline?.steps === 0) return "Nothing collapses: no cell here is a face of exactly one other.";
  if (collapse >= 1)
    return "No free face is left. This thinned complex has the same cohomology ring as the whole picture.";
  if (timeline?.unit === "layer")
    return "Each step peels a layer of voxels by many collapses at once. No piece, tunnel or cavity appears or vanishes.";
  return [
    ["Each step removes a ", swatch("free face", "freeFace"), " with the only cell it belongs to, its "],
    [swatch("coface", "coface"), ". No piece, tunnel or cavity appears or vanishes."],
  ];
}

function position({ unit, steps }: Timeline, collapse: number): string {
  return `${unit === "layer" ? "Layer" : "Step"} ${grouped(Math.round(collapse * steps))} of ${grouped(steps)}`;
}

function transport(): HTMLElement {
  const toggle = h("span");
  playback.watch(["playing"], ({ playing }) => {
    const attributes = { class: "button primary round", "data-key": "play" };
    fill(
      toggle,
      playing
        ? iconButton("Pause", ICONS.pause, pause, attributes)
        : iconButton("Play", ICONS.play, play, attributes),
    );
  });

  const scrub = (collapse: number): void => {
    pause();
    state.set({ collapse });
  };
  const scrubber = slider("Position in the collapse", 0, scrub, { step: "any" });
  state.watch(["collapse"], ({ collapse }) => (scrubber.valueAsNumber = collapse));

  const speed = h(
    "select",
    { "aria-label": "Speed", onchange: () => playback.set({ speed: Number(speed.value) }) },
    SPEEDS.map(([value, text]) => h("option", { value, selected: value === playback.get().speed }, text)),
  );
  const back = iconButton("Step back", ICONS.stepBack, () => step(-1));
  const forward = iconButton("Step forward", ICONS.stepForward, () => step(1));
  return h("div", { class: "transport" }, back, toggle, forward, scrubber, speed);
}

export function collapsePanel(): HTMLElement {
  const words = h("span");
  const tally = h("span", { class: "caption tally", "data-testid": "step" });
  const redraw = (): void => {
    const { collapse } = state.get();
    const timeline = longestTimeline();
    fill(words, sentence(timeline, collapse));
    fill(tally, timeline && position(timeline, collapse));
  };
  state.watch(["collapse"], redraw);
  drawing.watch(["reports"], redraw);
  return panel(words, transport(), tally);
}
