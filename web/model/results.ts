// What has been computed from the state. Only compute.ts writes here.
import type { Picture } from "../library/types.ts";
import type { BettiUnder, Counts, OverRing } from "../wasm/engine/engine.js";
import type { Answer } from "../worker/answer.ts";
import type { Problem, Question } from "../worker/engine.ts";
import type { OpenFile } from "./file.ts";
import { type Adjacency, SIDES, type Side, type State, type Subject, state } from "./state.ts";
import { Store } from "./store.ts";

/** The part of the state that one side's results depend on. */
export interface Request {
  subject: Subject;
  adjacency: Adjacency;
  ring: string;
}

/** A subject, read or built. */
export interface Loaded {
  title: string;
  /** Sentences about the example or the file. */
  notes: string[];
  /** Before the subject's operations, and after them. */
  original: Problem["space"];
  space: Problem["space"];
  file?: OpenFile;
}

/** The fields are filled in order. */
export interface Result extends Loaded {
  request: Request;
  /** Changes whenever `ask` does. */
  key: string;
  /** Puts a question to the engine about this space. Rejects once `signal` has aborted. */
  ask: <T>(question: Question<T>) => Promise<T>;
  /** Aborts when something else is wanted. */
  signal: AbortSignal;
  counts: Counts;
  analysis?: Answer;
  byRing?: OverRing[];
  byAdjacency?: BettiUnder[];
}

/** The last picture stays here while the next is being read. */
export const results = new Store<Record<Side, Result | null>>({ first: null, second: null });

export const PHASES = ["reading", "counting", "multiplying"] as const;
export type Phase = (typeof PHASES)[number];

/** What each side is busy with. */
export const progress = new Store<Record<Side, Phase | null>>({ first: null, second: null });

export function requestOf(side: Side): Request | null {
  const { [side]: subject, adjacency, ring } = state.get();
  return subject && { subject, adjacency, ring };
}

export function sameRequest(a: Request | null | undefined, b: Request | null | undefined): boolean {
  return a?.subject === b?.subject && a?.adjacency === b?.adjacency && a?.ring === b?.ring;
}

/** A side's results, unless the state has moved on from them. */
export function current(side: Side): Result | null {
  const found = results.get()[side];
  return sameRequest(found?.request, requestOf(side)) && !found?.signal.aborted ? found : null;
}

/** Whether every picture that is wanted has been analysed. */
export function settled(): boolean {
  return SIDES.every((side) => !state.get()[side] || current(side)?.analysis);
}

/** The sides that have something to show. */
export function shown(): { side: Side; found: Result }[] {
  return SIDES.flatMap((side) => {
    const found = results.get()[side];
    return found ? [{ side, found }] : [];
  });
}

/** Whether the adjacency is the user's to choose: BCC points and complexes have only one. */
export function isCubic(space: Problem["space"]): space is Picture & { grid?: "cubic" } {
  return "data" in space && space.grid !== "bcc";
}

/** Calls `redraw` now, on new results, and when the question or one of `keys` changes. */
export function onResults(keys: (keyof State)[], redraw: () => void): void {
  results.subscribe(redraw);
  state.watch(["first", "second", "adjacency", "ring", ...keys], redraw);
}
