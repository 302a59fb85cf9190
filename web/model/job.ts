import { Store } from "./store.ts";

type Status<T> =
  | { kind: "running"; share: number }
  | { kind: "done"; value: T }
  | { kind: "failed"; reason: string }
  | { kind: "cancelled" };

/** Long work that can be watched and cancelled. */
export class Job<T> extends Store<{ status: Status<T> }> {
  readonly #work = new AbortController();
  /** Undefined if the work failed or was cancelled. */
  readonly result: Promise<T | undefined>;

  /** `signal` also aborts if the job is cancelled when it is done, so that it can let go of what it holds. */
  constructor(work: (signal: AbortSignal, report: (share: number) => void) => Promise<T>) {
    super({ status: { kind: "running", share: 0 } });
    this.result = work(this.#work.signal, (share) => this.#advance({ kind: "running", share })).then(
      (value) => (this.#advance({ kind: "done", value }) ? value : undefined),
      (error: Error) => void this.#advance({ kind: "failed", reason: error.message }),
    );
  }

  cancel(): void {
    this.#advance({ kind: "cancelled" });
    this.#work.abort();
  }

  #advance(status: Status<T>): boolean {
    const running = this.get().status.kind === "running";
    if (running) this.set({ status });
    return running;
  }
}
