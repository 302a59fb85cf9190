// Plays the collapse by advancing the state.

import { state } from "../model/state.ts";
import { Store } from "../model/store.ts";
import type { Child } from "./dom.ts";
import { drawing } from "./drawing.ts";
import { stepped, type Timeline } from "./view/index.ts";

/** At speed 1 a collapse takes this long, unless that leaves time to follow each step. */
const WHOLE_SECONDS = 12;
const STEP_SECONDS = 0.8;

interface Playback {
  playing: boolean;
  /** 0 goes slowly enough to follow single steps, however many there are. */
  speed: number;
  /** What is followed closely: the next pair to collapse, or the algebraic thinning that comes after. */
  detail: "pair" | "algebra" | null;
}

export const playback = new Store<Playback>({ playing: false, speed: 1, detail: null });

/** Says more of the next collapse than the stage's own sentence does. */
export const narration = new Store<{ words: Child }>({ words: null });

/** Two pictures share a position, so the longer collapse sets the size of a step. */
export function longestTimeline(): Timeline | undefined {
  const timelines = drawing.get().reports.flatMap(({ timeline }) => timeline ?? []);
  return timelines.sort((a, b) => b.steps - a.steps)[0];
}

let frame = 0;

export function pause(): void {
  cancelAnimationFrame(frame);
  playback.set({ playing: false });
}

export function step(by: number): void {
  pause();
  const timeline = longestTimeline();
  if (timeline) state.set({ collapse: stepped(timeline, state.get().collapse, by) });
}

export function play(): void {
  pause();
  if (state.get().collapse >= 1) state.set({ collapse: 0 });
  playback.set({ playing: true });
  let before: number | undefined;
  const advance = (now: number): void => {
    // A hidden tab has no frames, and should resume where it was.
    const elapsed = Math.min((now - (before ?? now)) / 1000, 0.5);
    before = now;
    const steps = longestTimeline()?.steps;
    if (steps !== undefined) {
      const { speed } = playback.get();
      const slowest = steps * STEP_SECONDS;
      const seconds = speed === 0 ? slowest : Math.min(slowest, WHOLE_SECONDS) / speed;
      state.set({ collapse: steps === 0 ? 1 : Math.min(state.get().collapse + elapsed / seconds, 1) });
    }
    if (state.get().collapse >= 1) pause();
    else frame = requestAnimationFrame(advance);
  };
  frame = requestAnimationFrame(advance);
}

state.watch(["stage", "first", "second", "adjacency"], () => {
  pause();
  playback.set({ detail: null });
});
