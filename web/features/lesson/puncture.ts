// Cutting a hole in the torus. The picture that is left is analysed like any other.
import type { Picture } from "../../library/types.ts";
import { galleryTorus } from "../../model/fences.ts";
import type { Step } from "../../model/lessons/step.ts";
import type { Result } from "../../model/results.ts";
import { example, state, subjectOf } from "../../model/state.ts";
import type { Highlight, Point, Theme } from "../../model/view.ts";
import { button } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import { apart } from "../../ui/view/projection.ts";

/** In voxels: wide enough to see through, and well short of cutting the tube in two. */
const RADIUS = 4.3;
/** For those who cannot point. */
const SOMEWHERE: Point = [29, 7, 10];
const WHY =
  "The cavity is open, so the product is 0: with no closed wall, a crossing can be dragged into the hole and lost.";

/** The step on show. */
export interface Page {
  /** For its controls. */
  host: HTMLElement;
  /** Replaces its text. */
  say(text: string): void;
  /** Aborts when the page turns. */
  signal: AbortSignal;
}

export interface Puncture {
  whole: Promise<Picture>;
  cut(at: Point): void;
}

function voxelOf([width, depth]: Point, n: number): Point {
  return [n % width, Math.floor(n / width) % depth, Math.floor(n / width / depth)];
}

function without({ size, data }: Picture, at: Point): Picture {
  return { size, data: data.map((value, n) => (apart(at, voxelOf(size, n)) < RADIUS ? 0 : value)) };
}

/** The voxels that are left beside those that were cut out, in the colour of a cut. */
export async function rimOf(whole: Picture, found: Result, theme: Theme): Promise<Highlight[]> {
  if (!("data" in found.space) || found.space.data.length !== whole.data.length) return [];
  const { size, data: left } = found.space;
  const removed = [...left.keys()].filter((n) => whole.data[n] && !left[n]).map((n) => voxelOf(size, n));
  const data = left.map((value, n) =>
    Number(value && removed.some((voxel) => apart(voxel, voxelOf(size, n)) < 1.8)),
  );
  if (!data.includes(1)) return [];
  const scene = await found.ask((api) => api.scene({ kind: "mask", size, data }));
  return [{ mark: { kind: "scene", scene: { ...scene, depth: 0.05 } }, colour: COLOURS[theme].cut }];
}

export function puncturing(step: Step, { host, say, signal }: Page): Puncture {
  const whole = galleryTorus();
  const isWhole = (): boolean => state.get().first.source.kind === "example";
  const cut = async (at: Point): Promise<void> => {
    const picture = without(await whole, at);
    if (!signal.aborted)
      state.set({ first: subjectOf({ kind: "picture", name: "Punctured torus", picture }) });
  };
  const { at } = step.puncture ?? {};
  if (at && isWhole()) void cut(at);
  if (!at) {
    const stop = state.watch(["first"], () => {
      say(isWhole() ? step.text : WHY);
      const action = (): void => (isWhole() ? void cut(SOMEWHERE) : state.set({ first: example("torus") }));
      fill(
        host,
        h(
          "div",
          { class: "corner" },
          button(isWhole() ? "Puncture it" : "Mend it", action, { "data-key": "puncture" }),
        ),
      );
    });
    signal.addEventListener("abort", stop);
  }
  return { whole, cut: (at) => void cut(at) };
}
