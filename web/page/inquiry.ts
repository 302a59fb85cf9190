// Keeps the findings in step with the state. The latest request wins,
// and one that fails or is cancelled gives way to the last that succeeded.
import type { Answer } from "../worker/answer.ts";
import { Engine, type Question } from "../worker/engine.ts";
import {
  type Findings,
  findings,
  isCubic,
  type Phase,
  progress,
  type Request,
  requestOf,
  type Specimen,
  sameRequest,
  settled,
} from "./findings.ts";
import { clearError, showError } from "./layout.ts";
import { lull } from "./lull.ts";
import { overOtherRings } from "./rings.ts";
import { keepReaders, prepare } from "./specimen.ts";
import { SIDES, type Side, type State, state } from "./state.ts";

type Known = Specimen & Partial<Findings>;

/** The work on one side of the page. */
class Inquiry {
  readonly #side: Side;
  readonly #engine = new Engine();
  #request: Request | null = null;
  #work = new AbortController();
  #serial: number = 0;
  /** The findings to fall back on. */
  finished: Findings | null = null;

  constructor(side: Side) {
    this.#side = side;
  }

  follow(): void {
    const request = requestOf(this.#side);
    if (sameRequest(request, this.#request)) return;
    this.#request = request;
    const signal = this.stop();
    if (!request) {
      this.#engine.close();
      this.#publish(null);
      return;
    }
    this.#investigate(request, signal).catch((error: unknown) => {
      if (signal.aborted) return;
      retreat();
      showError(error);
    });
  }

  /** Abandons the work in hand, and returns the signal for what comes next. */
  stop(): AbortSignal {
    this.#work.abort();
    this.#work = new AbortController();
    this.#enter(null);
    return this.#work.signal;
  }

  async #investigate(request: Request, signal: AbortSignal): Promise<void> {
    const known = this.#recall(request) ?? (await this.#prepare(request, signal));
    signal.throwIfAborted();
    const { space } = known;
    const ask = async <T>(question: Question<T>, ring: string = request.ring): Promise<T> => {
      const adjacency = isCubic(space) ? request.adjacency : 14;
      const answer = await this.#engine.ask({ space, adjacency, ring }, question, signal);
      signal.throwIfAborted();
      return answer;
    };

    this.#enter("counting");
    const counts = known.counts ?? (await ask((api) => api.counts()));
    let found: Findings = { ...known, request, key: `${this.#side} ${++this.#serial}`, ask, signal, counts };
    const learn = (more: Partial<Findings>): void => {
      signal.throwIfAborted();
      found = { ...found, ...more };
      this.#publish(found);
    };

    this.#enter("multiplying");
    const analyse = (ring: string): Promise<Answer> => ask((api) => api.answer(), ring);
    // Asked for before the view hears of the picture, so that the ring does not queue behind its geometry.
    const multiplied = found.analysis ?? analyse(request.ring);
    this.#publish(found);
    const analysis = await multiplied;
    this.#enter(null);
    learn({ analysis });

    // The result stands even if these asides cannot be had.
    try {
      await lull(signal);
      if (!found.byRing) learn({ byRing: await overOtherRings(space, analysis, analyse) });
      if (!found.byAdjacency && isCubic(space))
        learn({ byAdjacency: await ask((api) => api.bettiByAdjacency(space)) });
    } catch (error) {
      if (!signal.aborted) console.warn(error);
    }
  }

  /** What earlier findings about the same subject still say. */
  #recall({ subject, adjacency, ring }: Request): Known | undefined {
    const earlier = [this.finished, findings.get()[this.#side]].find(
      (found) => found?.request.subject === subject,
    );
    if (!earlier) return undefined;
    const ringless = { ...earlier, counts: undefined, analysis: undefined };
    if (earlier.request.adjacency !== adjacency) return { ...ringless, byRing: undefined };
    return earlier.request.ring === ring ? earlier : ringless;
  }

  #prepare({ subject }: Request, signal: AbortSignal): Promise<Known> {
    this.#enter("reading");
    this.#engine.warm();
    return prepare(subject, this.#engine, signal);
  }

  #enter(phase: Phase | null): void {
    progress.set({ [this.#side]: phase });
  }

  #publish(found: Findings | null): void {
    findings.set({ [this.#side]: found });
  }
}

const inquiries = { first: new Inquiry("first"), second: new Inquiry("second") };

/** The state when everything was last finished. */
let lastSettled: State | null = null;

function remember(): void {
  if (!settled()) return;
  lastSettled = state.get();
  for (const side of SIDES) inquiries[side].finished = findings.get()[side];
}

/** Stops the work in progress and returns to the last finished pictures. */
export function retreat(): void {
  if (lastSettled) {
    const { first, second, adjacency, ring, collapse, generators, product, loop, camera } = lastSettled;
    state.set({ first, second, adjacency, ring, collapse, generators, product, loop, camera });
    return;
  }
  // Nothing has been finished yet, so there is only the unfinished to clear away.
  for (const side of SIDES) {
    if (findings.get()[side]?.analysis) continue;
    inquiries[side].stop();
    findings.set({ [side]: null });
  }
}

export function startInquiries(): void {
  let seen = state.get();
  state.watch(["first", "second", "adjacency", "ring"], (now) => {
    if (now !== seen) clearError();
    seen = now;
    for (const side of SIDES) inquiries[side].follow();
    keepReaders([now.first, now.second, lastSettled?.first, lastSettled?.second]);
  });
  state.subscribe(remember);
  findings.subscribe(() => {
    remember();
    if (settled()) keepReaders([state.get().first, state.get().second]);
  });
}
