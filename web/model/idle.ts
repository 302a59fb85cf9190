// Keeps work that can wait out of the way of a drag.
import { results } from "./results.ts";
import { Store } from "./store.ts";

/** `dragging` holds while a drag is making one request after another. */
export const pointer = new Store<{ dragging: boolean }>({ dragging: false });

/** Resolves once `isDue` and no drag is going on, or on abort. */
export function whenIdle(signal?: AbortSignal, isDue: () => boolean = () => true): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!signal?.aborted && (pointer.get().dragging || !isDue())) return;
      for (const unsubscribe of subscriptions) unsubscribe();
      signal?.removeEventListener("abort", check);
      resolve();
    };
    const subscriptions = [results.subscribe(check), pointer.subscribe(check)];
    signal?.addEventListener("abort", check);
    check();
  });
}
