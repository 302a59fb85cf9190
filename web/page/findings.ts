// What has been computed from the state. Only inquiry.ts writes here.
import type { Picture } from "../library/types.ts";
import type { BettiUnder, Counts } from "../wasm/engine/engine.js";
import type { SourceInfo } from "../wasm/readers/readers.js";
import type { Answer } from "../worker/answer.ts";
import type { Problem, Question } from "../worker/engine.ts";
import type { Reader } from "../worker/reader.ts";
import type { OverRing } from "./rings.ts";
import { type Adjacency, SIDES, type Side, type State, type Subject, state } from "./state.ts";
import { Store } from "./store.ts";

/** The part of the state that one side's findings depend on. */
export interface Request {
  subject: Subject;
  adjacency: Adjacency;
  ring: string;
}

/** A subject, read or built. */
export interface Specimen {
  title: string;
  /** Sentences about the example or the file. */
  notes: string[];
  /** Before the subject's operations, and after them. */
  original: Problem["space"];
  space: Problem["space"];
  file?: { reader: Reader; info: SourceInfo };
}

/** Findings arrive in the order of their fields. */
export interface Findings extends Specimen {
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
export const findings = new Store<Record<Side, Findings | null>>({ first: null, second: null });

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

/** A side's findings, unless the state has moved on from them. */
export function current(side: Side): Findings | null {
  const found = findings.get()[side];
  return sameRequest(found?.request, requestOf(side)) && !found?.signal.aborted ? found : null;
}

/** Whether every picture that is wanted has been analysed. */
export function settled(): boolean {
  return SIDES.every((side) => !state.get()[side] || current(side)?.analysis);
}

/** The sides that have something to show. */
export function shown(): { side: Side; found: Findings }[] {
  return SIDES.flatMap((side) => {
    const found = findings.get()[side];
    return found ? [{ side, found }] : [];
  });
}

/** Whether the adjacency is the user's to choose: BCC points and complexes have only one. */
export function isCubic(space: Problem["space"]): space is Picture & { grid?: "cubic" } {
  return "data" in space && space.grid !== "bcc";
}

/** Calls `redraw` now, on new findings, and when the question or one of `keys` changes. */
export function onFindings(keys: (keyof State)[], redraw: () => void): void {
  findings.subscribe(redraw);
  state.watch(["first", "second", "adjacency", "ring", ...keys], redraw);
}
