import { expose } from "comlink";

/** What a worker offers. Its channel awaits `start` before any other call. */
export interface Service {
  start(): Promise<unknown>;
}

/** Answers the page's calls from inside a worker. */
export function serve(service: Service): void {
  expose(service);
  // No event tells a page that its worker is gone, but the worker's locks are released.
  if (!("locks" in navigator)) return;
  const lock = crypto.randomUUID();
  const holdForLife = (): Promise<never> => new Promise(() => postMessage({ lock }));
  navigator.locks.request(lock, holdForLife).catch(() => undefined); // Sandboxed frames have no locks.
}
