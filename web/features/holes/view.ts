// What the three views of the panel have in common.
import type { Picture } from "../../library/types.ts";
import type { Job } from "../../model/job.ts";
import type { Result } from "../../model/results.ts";
import { sourceOf } from "../../model/source.ts";
import { state } from "../../model/state.ts";
import { segmented } from "../../ui/controls.ts";
import { fill, h, save } from "../../ui/dom.ts";
import { feature, grouped } from "../../ui/notation.ts";

export type Shown = Result & { space: Picture };

export interface View {
  element: HTMLElement;
  /** Follows the state. */
  update(): void;
}

/** What a view must wait for. */
export interface Plan<T = unknown> {
  /** The work is done again when one of these changes. */
  inputs: unknown[];
  doing: string;
  /** Whether others use the job too, so that it goes on when the view is closed. */
  shared?: boolean;
  start(): Job<T>;
  view(value: T): View;
}

/** Three figures are enough for the eye. The CSV has them all. */
export function brief(value: number, digits: number = 3): string {
  if (Number.isNaN(value)) return "∞";
  const whole = Number.isInteger(value) || Math.abs(value) >= 10 ** digits;
  return String(
    whole && Math.abs(value) < 1e9 ? Math.round(value) : Number(value.toPrecision(digits)),
  ).replace("-", "−");
}

export function written(point: ArrayLike<number>): string {
  return Array.from(point).join(", ").replaceAll("-", "−");
}

export function unitOf({ space, file }: Shown): string {
  return space.spacing || space.grid === "bcc" ? (file?.info.unit ?? "units") : "voxels";
}

export function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** The file's name says what made it, so that its text is plain CSV. */
export function saveCsv(found: Shown, what: string, lines: Iterable<string>): void {
  const name = `${sourceOf(found)} adjacency ${found.counts.adjacency} ${what}`.replace(
    /[^\p{L}\p{N}.-]+/gu,
    "_",
  );
  save(`${name}.csv`, new Blob([[...lines].join("")], { type: "text/csv" }));
}

/** The choice among pieces, tunnels and cavities, and of one among them. */
export class Kinds {
  readonly element = h("div", { class: "kinds" });
  readonly #counts: number[];
  readonly #changed: () => void;
  readonly #label: (degree: number, count: number) => string;
  #degree: number;
  #drawn: number | undefined;

  constructor(
    counts: number[],
    changed: () => void,
    label = (degree: number, n: number): string => `${grouped(n)} ${feature(degree, n)}`,
  ) {
    this.#label = label;
    this.#counts = counts;
    this.#changed = changed;
    this.#degree = [1, 2, 0].find((degree) => counts[degree] > 0) ?? 1;
  }

  /** Draws the choice, and gives it. A link may name a hole that is not there, which counts as none. */
  update(): { degree: number; index: number | undefined } {
    const { hole } = state.get();
    const chosen = hole && hole.index < this.#counts[hole.degree] ? hole : undefined;
    this.#degree = chosen?.degree ?? this.#degree;
    if (this.#drawn !== this.#degree) {
      this.#drawn = this.#degree;
      const options = this.#counts.map((n, degree) => [degree, this.#label(degree, n)] as const);
      fill(
        this.element,
        segmented("Kind", options, this.#degree, (degree) => this.#show(degree)),
      );
    }
    return { degree: this.#degree, index: chosen?.index };
  }

  pick(index: number): void {
    state.set({ hole: { degree: this.#degree, index } });
  }

  #show(degree: number): void {
    this.#degree = degree;
    state.set({ hole: null });
    this.#changed();
  }
}
