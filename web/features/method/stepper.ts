// Back, play, forward and a slider, through some numbered steps.
import { Store } from "../../model/store.ts";
import { ICONS, iconButton, slider } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { grouped } from "../../ui/notation.ts";

/** Steps are played slowly enough to be read, unless there are too many for that. */
const READABLE = 64;
const STEP_MS = 1400;
const HURRIED_MS = 200;
const HURRIED_FRAMES = 60;

interface Position {
  at: number;
  playing: boolean;
  /** Whether it was reached by a single step. */
  stepped: boolean;
}

export class Stepper extends Store<Position> {
  readonly element: HTMLElement;
  readonly #last: number;
  #timer: ReturnType<typeof setInterval> | undefined;

  /** `noun` is what a step is called. Steps count from 0. */
  constructor(noun: string, count: number, at: number, signal: AbortSignal) {
    super({ at: Math.min(at, count - 1), playing: false, stepped: false });
    this.#last = count - 1;
    const scrubber = slider(`Position among the steps`, at, (to) => this.go(to), {
      max: this.#last,
      step: 1,
    });
    const [toggle, tally] = [h("span"), h("span", { class: "caption tally", "data-testid": "method-step" })];
    const back = iconButton("Step back", ICONS.stepBack, () => this.go(this.get().at - 1, true));
    const forward = iconButton("Step forward", ICONS.stepForward, () => this.go(this.get().at + 1, true));
    this.element = h("div", { class: "transport stepper" }, back, toggle, forward, scrubber, tally);
    this.watch(["at"], ({ at }) => {
      scrubber.valueAsNumber = at;
      fill(tally, `${noun} ${grouped(at + 1)} of ${grouped(count)}`);
    });
    this.watch(["playing"], ({ playing }) => {
      const [label, icon] = playing ? ["Pause", ICONS.pause] : ["Play", ICONS.play];
      const act = (): void => (playing ? this.go(this.get().at) : this.play());
      fill(toggle, iconButton(label, icon, act, { class: "button primary round", "data-key": "play" }));
    });
    signal.addEventListener("abort", () => clearInterval(this.#timer));
  }

  go(to: number, stepped: boolean = false): void {
    clearInterval(this.#timer);
    this.set({ at: Math.min(Math.max(to, 0), this.#last), playing: false, stepped });
  }

  play(): void {
    const isHurried = this.#last > READABLE;
    const advance = (): void => {
      const at = this.get().at + (isHurried ? Math.ceil(this.#last / HURRIED_FRAMES) : 1);
      if (at < this.#last) this.set({ at });
      else this.go(at);
    };
    clearInterval(this.#timer);
    this.set({ at: this.get().at < this.#last ? this.get().at : 0, playing: true, stepped: false });
    this.#timer = setInterval(advance, isHurried ? HURRIED_MS : STEP_MS);
  }
}
