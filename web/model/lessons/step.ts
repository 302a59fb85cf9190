// A lesson is a list of steps, and a step is some words with the state that illustrates them.
import { DEFAULT_STATE, example, type Look, type State, type Subject } from "../state.ts";
import type { Camera, Point } from "../view.ts";

/** A line of the engine's results, shown under each picture. */
export type Fact = "betti" | "product" | "hb1" | "factors" | "passes" | "crossings" | "overpasses";

/**
 * What a step draws in place of its stage's marks, unless that is among them as "stage". "rings" are a
 * block's cavities, and "signs" their arrows and crossings. "knobs" let the fences be dragged.
 */
export type Layer = "stage" | "loops" | "fences" | "crossings" | "knobs" | "rings" | "signs";

export interface Step {
  title: string;
  /** `{a1}`, `{s1}`, `{α1}` and `{β1}` are generators, `{other words}` take the product's colour,
   * `{these|#rrggbb/#rrggbb}` their own in either theme, and `*these*` are stressed. */
  text: string;
  /** One example, or two side by side. */
  pictures: [string] | [string, string];
  show?: Partial<Pick<State, "ring" | "stage" | "generators" | "product" | "pulls" | "camera">>;
  /** The camera's zoom on an upright screen, if its own would crop the picture there. */
  portraitZoom?: number;
  look?: Partial<Look>;
  fact?: Fact | Fact[];
  draw?: Layer[];
  /** Lets the reader cut a hole in the torus, and may begin with one at a point. */
  puncture?: { at?: Point };
  /** Plays the collapse. */
  play?: boolean;
  /** The step that it follows, if not the one before it in the list. */
  after?: number;
  /** Brings a panel of its own into `host`, and may set the spotlight. `signal` aborts when the page turns. */
  exhibit?(host: HTMLElement, signal: AbortSignal): void;
}

export interface Lesson {
  /** Links hold it. */
  name: string;
  title: string;
  summary: string;
  /** The example on its card. */
  cover: string;
  /** Links hold a step's place here, so a new one goes last, and says which it comes `after`. */
  steps: Step[];
}

export function from(yaw: number, pitch: number, zoom: number = 1, pan: Point = [0, 0, 0]): Camera {
  return { yaw, pitch, zoom, pan };
}

/** The numbers of the steps, in the order in which they are shown. */
export function orderOf({ steps }: Lesson): number[] {
  const order: number[] = [];
  for (const [n, { after = n - 1 }] of steps.entries()) order.splice(order.indexOf(after) + 1, 0, n);
  return order;
}

/** The same subject, where it is already on show, so that it is not analysed again. */
function subject(name: string, now: Subject | null): Subject {
  const shown = now?.source.kind === "example" && now.source.name === name && now.operations.length === 0;
  return shown ? now : example(name);
}

/** The whole state of a step. Of the present one it keeps only the reader's own preferences. */
export function stateOf(lesson: Lesson, step: number, now: State): State {
  const { pictures, show, look } = lesson.steps[step];
  return {
    ...DEFAULT_STATE,
    ...show,
    first: subject(pictures[0], now.first),
    second: pictures[1] ? subject(pictures[1], now.second) : null,
    look: { ...DEFAULT_STATE.look, palette: now.look.palette, ...look },
    lesson: { name: lesson.name, step },
    embed: now.embed,
  };
}
