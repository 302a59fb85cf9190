// Questions to the worker that follows the method, about the picture on show.
import { current, isCubic, type Result, results } from "../../model/results.ts";
import { type Spotlight, setSpotlight, spotlight } from "../../model/spotlight.ts";
import { showError } from "../../ui/layout.ts";
import { Channel, type Task } from "../../worker/channel.ts";
import type { MethodService } from "../../worker/method.worker.ts";

const channel = new Channel<MethodService>(
  () => new Worker(new URL("../../worker/method.worker.ts", import.meta.url), { type: "module" }),
);

/** The key of the result that each living worker holds. */
const held = new WeakMap<object, string>();

/** What an exhibit works with while it is on show. */
export interface Showing {
  found: Result;
  signal: AbortSignal;
  /** Rejects once the exhibit has ended. */
  ask<T>(question: Task<MethodService, T>): Promise<T>;
  /** Sets the spotlight, until the exhibit ends. */
  light(lit: Spotlight | null): void;
  /** Runs `draw`, and returns a function that runs it again. Calls made meanwhile count as one. */
  repeatable(draw: () => Promise<void>): () => void;
}

export type Exhibit = (showing: Showing) => Promise<void> | void;

function showingOf(found: Result, signal: AbortSignal): Showing {
  const { key, space, request } = found;
  let own: Spotlight | null = null;
  signal.addEventListener("abort", () => spotlight.get().lit === own && setSpotlight(null));
  return {
    found,
    signal,
    async ask<T>(question: Task<MethodService, T>): Promise<T> {
      const answer = await channel.run(async (api) => {
        signal.throwIfAborted();
        if (held.get(api) !== key) {
          held.delete(api);
          await api.load({ space, adjacency: isCubic(space) ? request.adjacency : 14, ring: request.ring });
          held.set(api, key);
        }
        return question(api);
      }, found.signal);
      signal.throwIfAborted();
      return answer;
    },
    light(lit: Spotlight | null): void {
      own = lit;
      setSpotlight(lit);
    },
    repeatable(draw: () => Promise<void>): () => void {
      let [last, isWaiting] = [Promise.resolve(), false];
      const again = (): void => {
        if (isWaiting) return;
        isWaiting = true;
        last = last.then(() => {
          isWaiting = false;
          return signal.aborted ? undefined : draw().catch((error) => signal.aborted || showError(error));
        }) as Promise<void>;
      };
      again();
      return again;
    },
  };
}

/** Starts an exhibit once the first picture has its ring, and ends it with `signal` or with that picture. */
export function present(exhibit: Exhibit, signal: AbortSignal): void {
  const start = async (): Promise<void> => {
    const found = current("first");
    if (!found?.analysis || signal.aborted) return;
    stopWaiting();
    const showing = showingOf(found, AbortSignal.any([signal, found.signal]));
    try {
      await exhibit(showing);
    } catch (error) {
      if (!showing.signal.aborted) showError(error);
    }
  };
  const stopWaiting = results.subscribe(() => void start());
  signal.addEventListener("abort", stopWaiting);
  void start();
}
