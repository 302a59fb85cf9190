// The collapse stage: a transport, and the cells that are left.

import { state } from "../../model/state.ts";
import { button, ICONS, iconButton, slider } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { grouped } from "../../ui/notation.ts";
import { longestTimeline, narration, pause, play, playback, step } from "../../ui/playback.ts";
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

/** Single steps are followed closely, and a quicker pace from afar. */
function follow(closely: boolean): void {
  playback.set({ detail: closely ? "pair" : null });
}

function stepBy(by: number): void {
  step(by);
  follow(true);
}

function start(): void {
  play();
  follow(playback.get().speed === 0);
}

function transport(): HTMLElement {
  const toggle = h("span");
  playback.watch(["playing"], ({ playing }) => {
    const attributes = { class: "button primary round", "data-key": "play" };
    fill(
      toggle,
      playing
        ? iconButton("Pause", ICONS.pause, pause, attributes)
        : iconButton("Play", ICONS.play, start, attributes),
    );
  });

  const scrub = (collapse: number): void => {
    pause();
    follow(false);
    state.set({ collapse });
  };
  const scrubber = slider("Position in the collapse", 0, scrub, { step: "any" });
  state.watch(["collapse"], ({ collapse }) => (scrubber.valueAsNumber = collapse));

  const changeSpeed = (): void => {
    playback.set({ speed: Number(speed.value) });
    if (playback.get().playing) follow(speed.value === "0");
  };
  const speed = h(
    "select",
    { "aria-label": "Speed", onchange: changeSpeed },
    SPEEDS.map(([value, text]) => h("option", { value, selected: value === playback.get().speed }, text)),
  );
  const back = iconButton("Step back", ICONS.stepBack, () => stepBy(-1));
  const forward = iconButton("Step forward", ICONS.stepForward, () => stepBy(1));
  return h("div", { class: "transport" }, back, toggle, forward, scrubber, speed);
}

/** Out of a close-up, or on from the end. */
function wayOn(isOver: boolean): Child {
  if (narration.get().words) return button("Whole view", () => follow(false), { class: "button quiet" });
  const canGoOn = isOver && !state.get().second;
  return canGoOn && button("Go on by algebra", () => playback.set({ detail: "algebra" }));
}

export function collapsePanel(): HTMLElement {
  const words = h("span", { "data-testid": "collapse-words" });
  const tally = h("span", { class: "caption tally", "data-testid": "step" });
  const way = h("span", { class: "live" });
  const redraw = (): void => {
    const { collapse } = state.get();
    const timeline = longestTimeline();
    fill(words, narration.get().words ?? sentence(timeline, collapse));
    fill(tally, timeline && position(timeline, collapse));
    fill(way, wayOn(collapse >= 1 || timeline?.steps === 0));
  };
  state.watch(["collapse", "second"], redraw);
  drawing.watch(["reports"], redraw);
  narration.subscribe(redraw);
  return panel(words, transport(), tally, way);
}
