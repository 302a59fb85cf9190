// Keeps the results in step with the state. The latest request wins,
// and one that fails or is cancelled gives way to the last that succeeded.
import { Engine, type Question } from "../worker/engine.ts";
import { keepReaders } from "./file.ts";
import { whenIdle } from "./idle.ts";
import { load } from "./load.ts";
import {
  isCubic,
  type Loaded,
  type Phase,
  progress,
  type Request,
  type Result,
  requestOf,
  results,
  sameRequest,
  settled,
} from "./results.ts";
import { SIDES, type Side, type State, state } from "./state.ts";

type Known = Loaded & Partial<Result>;

/** The work on one side of the page. */
class Computation {
  readonly #side: Side;
  readonly #engine = new Engine();
  #request: Request | null = null;
  #work = new AbortController();
  #serial: number = 0;
  /** The results to fall back on. */
  finished: Result | null = null;

  constructor(side: Side) {
    this.#side = side;
  }

  follow(onError: (error: unknown) => void): void {
    const request = requestOf(this.#side);
    if (sameRequest(request, this.#request)) return;
    this.#request = request;
    const signal = this.stop();
    if (!request) {
      this.#engine.close();
      this.#publish(null);
      return;
    }
    this.#compute(request, signal).catch((error: unknown) => {
      if (signal.aborted) return;
      revert();
      onError(error);
    });
  }

  /** Abandons the work in hand, and returns the signal for what comes next. */
  stop(): AbortSignal {
    this.#work.abort();
    this.#work = new AbortController();
    this.#enter(null);
    return this.#work.signal;
  }

  async #compute(request: Request, signal: AbortSignal): Promise<void> {
    const known = this.#recall(request) ?? (await this.#load(request, signal));
    signal.throwIfAborted();
    const { space } = known;
    const ask = async <T>(question: Question<T>): Promise<T> => {
      const adjacency = isCubic(space) ? request.adjacency : 14;
      const answer = await this.#engine.ask({ space, adjacency, ring: request.ring }, question, signal);
      signal.throwIfAborted();
      return answer;
    };

    this.#enter("counting");
    const counts = known.counts ?? (await ask((api) => api.counts()));
    let found: Result = { ...known, request, key: `${this.#side} ${++this.#serial}`, ask, signal, counts };
    const learn = (more: Partial<Result>): void => {
      signal.throwIfAborted();
      found = { ...found, ...more };
      this.#publish(found);
    };

    this.#enter("multiplying");
    // Asked for before the view hears of the picture, so that the ring does not queue behind its geometry.
    const multiplied = found.analysis ?? ask((api) => api.answer());
    this.#publish(found);
    const analysis = await multiplied;
    this.#enter(null);
    learn({ analysis });

    // The result stands even if these asides cannot be had.
    try {
      await whenIdle(signal);
      if (!found.byRing) learn({ byRing: await ask((api) => api.otherRings()) });
      if (!found.byAdjacency && isCubic(space))
        learn({ byAdjacency: await ask((api) => api.bettiByAdjacency(space)) });
    } catch (error) {
      if (!signal.aborted) console.warn(error);
    }
  }

  /** What earlier results about the same subject still say. */
  #recall({ subject, adjacency, ring }: Request): Known | undefined {
    const earlier = [this.finished, results.get()[this.#side]].find(
      (found) => found?.request.subject === subject,
    );
    if (!earlier) return undefined;
    const ringless = { ...earlier, counts: undefined, analysis: undefined };
    if (earlier.request.adjacency !== adjacency) {
      // What filling fills depends on the adjacency.
      return subject.operations.includes("fill") ? undefined : { ...ringless, byRing: undefined };
    }
    return earlier.request.ring === ring ? earlier : ringless;
  }

  #load({ subject, adjacency }: Request, signal: AbortSignal): Promise<Known> {
    this.#enter("reading");
    this.#engine.warm();
    return load(subject, adjacency, this.#engine, signal);
  }

  #enter(phase: Phase | null): void {
    progress.set({ [this.#side]: phase });
  }

  #publish(found: Result | null): void {
    results.set({ [this.#side]: found });
  }
}

const computations = { first: new Computation("first"), second: new Computation("second") };

/** The state when everything was last finished. */
let lastSettled: State | null = null;

function remember(): void {
  if (!settled()) return;
  lastSettled = state.get();
  for (const side of SIDES) computations[side].finished = results.get()[side];
}

/** Stops the work in progress and returns to the last finished pictures. */
export function revert(): void {
  if (lastSettled) {
    const { first, second, adjacency, ring, collapse, generators, product, loop, camera } = lastSettled;
    state.set({ first, second, adjacency, ring, collapse, generators, product, loop, camera });
    return;
  }
  // Nothing has been finished yet, so there is only the unfinished to clear away.
  for (const side of SIDES) {
    if (results.get()[side]?.analysis) continue;
    computations[side].stop();
    results.set({ [side]: null });
  }
}

interface Messages {
  showError(error: unknown): void;
  clearError(): void;
}

export function startComputing({ showError, clearError }: Messages): void {
  let seen = state.get();
  state.watch(["first", "second", "adjacency", "ring"], (now) => {
    if (now !== seen) clearError();
    seen = now;
    for (const side of SIDES) computations[side].follow(showError);
    keepReaders([now.first, now.second, lastSettled?.first, lastSettled?.second]);
  });
  state.subscribe(remember);
  results.subscribe(() => {
    remember();
    if (settled()) keepReaders([state.get().first, state.get().second]);
  });
}
