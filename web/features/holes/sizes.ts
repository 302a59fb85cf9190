// The holes of a picture by size: a table, a plot of thickness against breadth, and a slider that hides the small.
import { proxy } from "comlink";
import { holeLines } from "../../library/holes-csv.ts";
import { barAt, ROW } from "../../library/persistence.ts";
import type { Generator, Hole } from "../../library/types.ts";
import { whenIdle } from "../../model/idle.ts";
import { Job } from "../../model/job.ts";
import { state } from "../../model/state.ts";
import { button, slider } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import { feature, grouped } from "../../ui/notation.ts";
import type { Whereabouts } from "../../wasm/analysis/analysis.js";
import { HolesWorker } from "../../worker/holes.ts";
import { placeOfHole } from "./hole.ts";
import { type Place, showPlace } from "./place.ts";
import { Scatter } from "./scatter.ts";
import { type Column, Table } from "./table.ts";
import { brief, Kinds, type Plan, type Shown, saveCsv, unitOf, type View, written } from "./view.ts";

interface Measured {
  /** By degree, as the engine packs them. */
  rows: Float64Array[];
  /** Nothing, if the hole is no longer wanted when its turn comes. */
  locate(hole: Generator, isWanted: () => boolean): Promise<Whereabouts | undefined>;
}

export function sizesPlan(found: Shown): Plan<Measured> {
  const { space, counts } = found;
  const measure = async (signal: AbortSignal, report: (share: number) => void): Promise<Measured> => {
    const worker = new HolesWorker();
    signal.addEventListener("abort", () => worker.retire());
    await whenIdle(signal);
    return {
      rows: await worker.run((api) => api.holes(space, counts.adjacency ?? 14, proxy(report))),
      locate: ({ degree, index }, isWanted) =>
        worker.run(async (api) => (isWanted() ? api.locate(degree, index) : undefined)),
    };
  };
  return {
    inputs: [space, counts.adjacency],
    doing: "Measuring every hole",
    start: () => new Job(measure),
    view: (measured) => new Sizes(found, measured),
  };
}

function holeAt(rows: Float64Array, index: number): Hole {
  const { birth, death, birthAt, deathAt } = barAt(rows, index);
  return { thickness: birth, breadth: death, thinAt: birthAt, wideAt: deathAt };
}

const HINT: Place = {
  words:
    "Choose a hole in the table or the plot to go to it. Its thickness is the radius of the ball that must be " +
    "taken out to break it, and its breadth that of the ball that must be put in to close it.",
};

class Sizes implements View {
  readonly element: HTMLElement;
  readonly #found: Shown;
  readonly #measured: Measured;
  readonly #kinds: Kinds;
  readonly #table = new Table("Holes", (index) => this.#kinds.pick(index));
  readonly #plot = new Scatter("Thickness against breadth", (index) => this.#kinds.pick(index));
  readonly #slider = slider("Least size", 0, (step) => state.set({ least: step && this.#steps[step] }), {
    step: 1,
  });
  readonly #left = h("p", { class: "caption", "data-testid": "holes-left" });
  /** The sizes that occur, least first. */
  #steps: number[] = [];
  #listed = "";
  #located = { key: "", place: HINT };

  constructor(found: Shown, measured: Measured) {
    this.#found = found;
    this.#measured = measured;
    this.#kinds = new Kinds(
      measured.rows.map((rows) => rows.length / ROW),
      () => this.update(),
    );
    this.element = h(
      "div",
      { class: "holes-view" },
      h(
        "div",
        { class: "spread" },
        this.#kinds.element,
        button("CSV", () => this.#save(), { title: "Save every hole as CSV" }),
      ),
      h("div", { class: "side-by-side" }, this.#table.element, this.#plot.canvas),
      h("div", { class: "least" }, this.#slider, this.#left),
    );
  }

  update(): void {
    const [{ degree, index }, { least }, unit] = [this.#kinds.update(), state.get(), unitOf(this.#found)];
    const rows = this.#measured.rows[degree];
    const count = rows.length / ROW;
    const [thickness, breadth] = [0, 1].map(
      (column) =>
        (n: number): number =>
          rows[ROW * n + column],
    );
    const size = (n: number): number => Math.min(thickness(n), breadth(n) || Infinity);
    let kept = 0;
    while (kept < count && size(kept) >= least) kept++;

    if (this.#listed !== `${degree} ${kept}`) {
      this.#listed = `${degree} ${kept}`;
      const place = (n: number): string => written(rows.subarray(ROW * n + (degree ? 5 : 2)).subarray(0, 3));
      const columns: Column[] = [
        { title: "#", width: `${String(count).length + 2}ch`, cell: (n) => n + 1, key: (n) => -n },
        { title: "Thickness", width: "6.1em", cell: (n) => brief(thickness(n)), key: thickness },
        {
          title: "Breadth",
          width: "5.2em",
          cell: (n) => brief(breadth(n)),
          key: (n) => breadth(n) || Infinity,
        },
        { title: "Place", width: "1fr", cell: place },
      ];
      this.#table.list(columns, kept);
      this.#steps = [...new Set(Array.from({ length: count }, (_, n) => size(n)))].reverse();
    }
    this.#table.choose(index);

    const step = this.#steps.findIndex((own) => own >= least);
    this.#slider.max = String(this.#steps.length - 1);
    this.#slider.valueAsNumber = step < 0 ? this.#steps.length : step;
    this.#slider.disabled = this.#steps.length < 2 && kept === count;
    const all = `${grouped(count)} ${feature(degree, count)}`;
    this.#left.textContent = this.#slider.ariaValueText =
      kept < count
        ? `${grouped(kept)} of ${all} left: both radii at least ${brief(least)} ${unit}`
        : `${all}${this.#steps.length > 1 ? ". Slide to hide the small ones." : ""}`;

    const range = (of: (n: number) => number): [number, number] => {
      let most = 0;
      for (let n = 0; n < count; n++) most = Math.max(most, of(n) || 0);
      return [0, most || 1];
    };
    this.#plot.show({
      degree,
      count,
      chosen: index,
      x: { title: `breadth (${unit})`, of: breadth, range: range(breadth) },
      y: { title: `thickness (${unit})`, of: thickness, range: range(thickness) },
      isStrong: (n) => n < kept,
      ground({ pen, width, token }, { x, y }): void {
        if (kept === count) return;
        [pen.fillStyle, pen.globalAlpha] = [token("accent"), 0.1];
        pen.fillRect(x(least), 0, width, y(least));
      },
    });
    this.#locate(index === undefined ? undefined : { degree, index });
  }

  #locate(hole: Generator | undefined): void {
    const key = hole ? JSON.stringify(hole) : "";
    if (key !== this.#located.key) {
      // The last place stays in the 3D view until the next is found.
      const located = {
        key,
        place: hole ? { ...this.#located.place, title: undefined, words: "Finding its place…" } : HINT,
      };
      this.#located = located;
      const arrive = (place: Place): void => {
        located.place = place;
        if (located === this.#located && this.element.isConnected) showPlace(place);
      };
      if (hole) {
        const measures = holeAt(this.#measured.rows[hole.degree], hole.index);
        this.#measured
          .locate(hole, () => located === this.#located)
          .then(
            (where) => where && arrive(placeOfHole(this.#found, hole, measures, where)),
            (error: Error) => arrive({ words: error.message }),
          );
      }
    }
    showPlace(this.#located.place);
  }

  #save(): void {
    const holes = this.#measured.rows.map((rows) =>
      Array.from({ length: rows.length / ROW }, (_, n) => holeAt(rows, n)),
    );
    saveCsv(this.#found, "holes", holeLines(holes));
  }
}
