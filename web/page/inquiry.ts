// Keeps the findings in step with the state. The latest request wins,
// and one that fails or is cancelled gives way to the last that succeeded.
import { Engine, type Problem, type Question } from "../worker/engine.ts";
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
import { overOtherRings } from "./rings.ts";
import { keepReaders, prepare } from "./specimen.ts";
import { SIDES, type Side, type State, state } from "./state.ts";

function problemOf(space: Problem["space"], { adjacency, ring }: Request): Problem {
  return { space, adjacency: isCubic(space) ? adjacency : 14, ring };
}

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
    const specimen = await this.#specimen(request, signal);
    signal.throwIfAborted();
    const problem = problemOf(specimen.space, request);
    const about = async <T>(problem: Problem, question: Question<T>): Promise<T> => {
      const answer = await this.#engine.ask(problem, question, signal);
      signal.throwIfAborted();
      return answer;
    };
    const ask = <T>(question: Question<T>): Promise<T> => about(problem, question);
    const known = sameRequest(this.finished?.request, request) ? this.finished : null;

    this.#enter("counting");
    const counts = known?.counts ?? (await ask((api) => api.counts()));
    let found: Findings = {
      ...known,
      ...specimen,
      request,
      key: `${this.#side} ${++this.#serial}`,
      ask,
      counts,
    };
    this.#publish(found);

    this.#enter("multiplying");
    const analysis = found.analysis ?? (await ask((api) => api.analysis(false)));
    this.#enter(null);
    found = { ...found, analysis };
    this.#publish(found);

    // The result stands even if these asides cannot be had.
    try {
      const overRing = (ring: string): Promise<typeof analysis> =>
        about({ ...problem, ring }, (api) => api.analysis(false));
      const byRing = await overOtherRings(problem.space, analysis, overRing);
      signal.throwIfAborted();
      found = { ...found, byRing };
      this.#publish(found);
      const { space } = problem;
      if (found.byAdjacency || "facets" in space || !isCubic(space)) return;
      this.#publish({ ...found, byAdjacency: await ask((api) => api.bettiByAdjacency(space)) });
    } catch (error) {
      if (!signal.aborted) console.warn(error);
    }
  }

  /** A change of ring or adjacency, or a retreat, reuses the picture. */
  async #specimen(
    { subject }: Request,
    signal: AbortSignal,
  ): Promise<Specimen & Pick<Findings, "byAdjacency">> {
    const known = [findings.get()[this.#side], this.finished].find(
      (found) => found?.request.subject === subject,
    );
    if (known) {
      const { title, notes, original, space, file, byAdjacency } = known;
      return { title, notes, original, space, file, byAdjacency };
    }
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
