// Keeps work that can wait out of the way of a drag.
import { findings } from "./findings.ts";
import { Store } from "./store.ts";

/** Holds while a drag is making one request after another. */
export const haste = new Store<{ dragging: boolean }>({ dragging: false });

/** Resolves once `isDue` and no drag is going on, or on abort. */
export function lull(signal?: AbortSignal, isDue: () => boolean = () => true): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!signal?.aborted && (haste.get().dragging || !isDue())) return;
      for (const unsubscribe of subscriptions) unsubscribe();
      signal?.removeEventListener("abort", check);
      resolve();
    };
    const subscriptions = [findings.subscribe(check), haste.subscribe(check)];
    signal?.addEventListener("abort", check);
    check();
  });
}
