import { Channel, type Task } from "./channel.ts";
import type { HolesService } from "./holes.worker.ts";

/** The mathematics of holes and persistence, in a worker of its own. */
export class HolesWorker extends Channel<HolesService> {
  constructor() {
    super(() => new Worker(new URL("./holes.worker.ts", import.meta.url), { type: "module" }));
  }
}

/** Runs one task in a new worker, and gives its memory back. */
export function inHolesWorker<T>(task: Task<HolesService, T>, signal: AbortSignal): Promise<T> {
  const worker = new HolesWorker();
  return worker.run(task, signal).finally(() => worker.retire());
}
