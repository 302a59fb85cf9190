// A drag yields values faster than pictures can be analysed, and each would supersede the last
// before it had a result. So they are passed on at the pace of the results.

import { pointer } from "../../model/idle.ts";
import { settled } from "../../model/results.ts";
import { drawing } from "../../ui/drawing.ts";

/** A result that takes longer than this is not waited for. */
const PATIENCE_MS = 600;
const FRAME_MS = 20;

export class Drag {
  readonly #send: (value: number) => void;
  #stopWaiting: (() => void) | undefined;
  /** The latest value, while it waits its turn. */
  held: number | undefined;

  constructor(send: (value: number) => void) {
    this.#send = send;
  }

  move(value: number): void {
    this.held = value;
    if (!this.#stopWaiting) this.flush();
  }

  /** Passes on the value held, if there is one. */
  flush(): void {
    const value = this.held;
    this.held = undefined;
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    pointer.set({ dragging: value !== undefined });
    if (value === undefined) return;
    this.#send(value);
    let timer = setTimeout(() => this.flush(), PATIENCE_MS);
    const unsubscribe = drawing.subscribe(({ busy }) => {
      if (busy || !settled()) return;
      clearTimeout(timer);
      // Long enough for the result to be painted.
      timer = setTimeout(() => this.flush(), FRAME_MS);
    });
    this.#stopWaiting = (): void => {
      clearTimeout(timer);
      unsubscribe();
    };
  }

  cancel(): void {
    this.held = undefined;
    if (this.#stopWaiting) this.flush();
  }
}
