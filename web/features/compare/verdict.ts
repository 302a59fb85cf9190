// Asks for the verdict on the two pictures, and shows it.
import { displayed, isFinal } from "../../model/displayed.ts";
import { whenIdle } from "../../model/idle.ts";
import type { Result } from "../../model/results.ts";
import { fill, h } from "../../ui/dom.ts";
import { withTerms } from "../../ui/glossary.ts";
import { slot } from "../../ui/layout.ts";
import type { Invariants } from "../../wasm/engine/engine.js";
import { whatAgrees, whyTheyDiffer, whyTheyDifferBeyond } from "./words.ts";

interface Verdict {
  heading: string;
  reason: string;
}

/** By the signal of a result, which lasts as long as its picture and options. */
const known = new WeakMap<AbortSignal, Promise<Invariants>>();

function invariantsOf({ signal, ask }: Result): Promise<Invariants> {
  const invariants = known.get(signal) ?? whenIdle(signal).then(() => ask((api) => api.invariants()));
  known.set(signal, invariants);
  return invariants;
}

async function judge(a: Result, b: Result): Promise<Verdict> {
  const { ring } = a.request;
  const [first, second] = await Promise.all([a, b].map(invariantsOf));
  const pair = await a.ask((api) => api.verdict(first, second));
  if (pair.length > 0) return { heading: "They differ", reason: whyTheyDiffer(pair, ring) };
  try {
    const phrase = await (await import("../../model/higher.ts")).differenceBeyond(a, b);
    if (phrase) return { heading: "They differ", reason: whyTheyDifferBeyond(phrase) };
    return { heading: "Not told apart", reason: whatAgrees(ring) };
  } catch (error) {
    const failure = `Their fundamental groups were not compared: ${(error as Error).message}`;
    return { heading: "Not told apart", reason: `${whatAgrees(ring)} ${failure}` };
  }
}

let asked: { a: AbortSignal; b: AbortSignal; isAnswered?: boolean } | undefined;
/** It stays, faded, until the next is known. */
let last: Verdict | undefined;

export function drawVerdict(): void {
  const { first: a, second: b } = displayed.get();
  if (!a || !b) [asked, last] = [undefined, undefined];
  const isReady = a && b && isFinal("first") && isFinal("second");
  if (isReady && (asked?.a !== a.signal || asked.b !== b.signal)) {
    const question: typeof asked = { a: a.signal, b: b.signal };
    asked = question;
    const answer = (verdict: Verdict): void => {
      if (asked !== question || a.signal.aborted || b.signal.aborted) return;
      [question.isAnswered, last] = [true, verdict];
      drawVerdict();
    };
    judge(a, b).then(answer, (error: Error) => answer({ heading: "No verdict", reason: error.message }));
  }
  const isFresh = isReady && asked?.isAnswered;
  const attributes = { class: isFresh ? "verdict" : "verdict stale", "data-testid": isFresh && "verdict" };
  fill(
    slot("verdict"),
    last && h("div", attributes, h("h2", {}, last.heading), " ", h("p", {}, withTerms(last.reason))),
  );
}
