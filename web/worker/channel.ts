import { type Remote, wrap } from "comlink";
import { trapMessage } from "../library/traps.ts";
import type { Service } from "./serve.ts";

const DIED = "The computation stopped unexpectedly, perhaps for lack of memory.";
const NOT_LOADED = "Part of Voxcup could not be loaded. Check the connection and try again.";

/** Restarting costs about this long, so an unwanted call gets as long to finish by itself. */
const GRACE_MS = 250;

export type Task<Api, T> = (api: Remote<Api>) => Promise<T>;

function cancelled(): Error {
  return new DOMException("The work was cancelled.", "AbortError");
}

/** One worker's life. */
class Connection<Api extends Service> {
  readonly api: Remote<Api>;
  readonly #worker: Worker;
  readonly #started: Promise<unknown>;
  #interrupt: ((reason: unknown) => void) | undefined;
  alive: boolean = true;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.api = wrap<Api>(worker);
    this.#started = (this.api as Remote<Service>).start().catch(() => this.end(new Error(NOT_LOADED)));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(new Error(event.message ? DIED : NOT_LOADED));
    });
    worker.addEventListener("message", ({ data }: MessageEvent<{ lock?: string }>) => {
      if (data.lock) void navigator.locks.request(data.lock, () => this.end(new Error(DIED)));
    });
  }

  run<T>(task: Task<Api, T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      this.#started
        .then(() => task(this.api))
        .then(resolve, (error: Error) => {
          const trap = trapMessage(error);
          if (trap) this.end(new Error(trap));
          reject(error);
        });
    });
  }

  end(reason: unknown): void {
    this.alive = false;
    this.#worker.terminate();
    this.#interrupt?.(reason);
  }
}

/** Runs tasks one after another in a worker, which is started on demand and replaced if it dies. */
export class Channel<Api extends Service> {
  readonly #spawn: () => Worker;
  #connection: Connection<Api> | undefined;
  #retired: boolean = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(spawn: () => Worker) {
    this.#spawn = spawn;
  }

  /** Starts the worker ahead of the first task. */
  warm(): void {
    this.#connect();
  }

  /** Once `signal` aborts, a waiting task is skipped and a running one is stopped with its worker. */
  run<T>(task: Task<Api, T>, signal?: AbortSignal): Promise<T> {
    const result = this.#queue.then(() => this.#attempt(task, signal));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Stops the worker, which gives its memory back. */
  close(): void {
    this.#connection?.end(cancelled());
  }

  /** Stops the worker, and refuses every task from now on, those that are waiting too. */
  retire(): void {
    this.#retired = true;
    this.#connection?.end(cancelled());
  }

  #connect(): Connection<Api> {
    if (!this.#connection?.alive) this.#connection = new Connection(this.#spawn());
    return this.#connection;
  }

  async #attempt<T>(task: Task<Api, T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.#retired) throw cancelled();
    const connection = this.#connect();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopSoon = (): void => {
      timer = setTimeout(() => connection.end(signal?.reason), GRACE_MS);
    };
    signal?.addEventListener("abort", stopSoon);
    try {
      return await connection.run(task);
    } finally {
      signal?.removeEventListener("abort", stopSoon);
      clearTimeout(timer);
    }
  }
}
