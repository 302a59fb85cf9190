// The results as the text shows them. Partial ones are held back a moment,
// so that a panel does not flicker when the rest follows at once.
import { current, onResults, type Result, results, settled } from "./results.ts";
import type { Side } from "./state.ts";
import { Store } from "./store.ts";

const PATIENCE_MS = 250;

export const displayed = new Store<Record<Side, Result | null>>(results.get());

/** Holds from the moment of a drop until its files have reached the state. */
export const arrival = new Store<{ pending: boolean }>({ pending: false });

/** Whether the text shows a finished result of the picture and options now chosen. */
export function isFinal(side: Side): boolean {
  const found = current(side);
  return (
    !arrival.get().pending &&
    found?.analysis !== undefined &&
    found.analysis === displayed.get()[side]?.analysis
  );
}

let timer: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  displayed.set(results.get());
}

// Listeners hear of every change, since any of them can change what is final.
function refresh(): void {
  if (settled()) catchUp();
  else {
    timer ??= setTimeout(catchUp, PATIENCE_MS);
    displayed.set({});
  }
}

onResults([], refresh);
arrival.subscribe(refresh);
