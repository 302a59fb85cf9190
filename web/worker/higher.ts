// The spaces that the worker for higher invariants holds.
import type { Remote } from "comlink";
import { Channel } from "./channel.ts";
import type { Problem } from "./engine.ts";
import type { HigherService } from "./higher.worker.ts";

type Api = Remote<HigherService>;

const channel = new Channel<HigherService>(
  () => new Worker(new URL("./higher.worker.ts", import.meta.url), { type: "module" }),
);
const wanted = new Set<number>();
let made = 0;

/** A space with its fundamental groups. It is worked out when first asked about, and kept until `signal` aborts. */
export class Presented {
  readonly #id: number = made++;
  readonly #problem: Problem;
  readonly #signal: AbortSignal;

  constructor(problem: Problem, signal: AbortSignal) {
    this.#problem = problem;
    this.#signal = signal;
    if (!signal.aborted) wanted.add(this.#id);
    signal.addEventListener("abort", () => {
      wanted.delete(this.#id);
      // Only the worker's end gives its memory back.
      if (wanted.size === 0) channel.close();
      else channel.run((api) => api.drop(this.#id)).catch(() => undefined);
    });
  }

  ask<T>(question: (api: Api, id: number) => Promise<T>): Promise<T> {
    return channel.run(async (api) => question(api, await this.loadedIn(api)), this.#signal);
  }

  /** The number by which a worker knows it. */
  async loadedIn(api: Api): Promise<number> {
    this.#signal.throwIfAborted();
    if (!(await api.has(this.#id))) await api.load(this.#id, this.#problem);
    return this.#id;
  }
}
