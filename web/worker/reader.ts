import type { Remote } from "comlink";
import type { Info, Made } from "../library/source.ts";
import type { ReadOptions, Values } from "../library/types.ts";
import type { Choice } from "../wasm/readers/readers.js";
import { Channel } from "./channel.ts";
import type { ReaderService } from "./reader.worker.ts";

/** How a file is read. A change to it takes a new reader. */
export type Layout = Pick<ReadOptions, "part" | "size" | "type" | "endian" | "as">;

/** How a file is read, and which of its values are black. */
export type Selection = Layout & Choice;

export type Reading = Made & { info: Info };

/** A file's values, in a worker apart from the engine's so that stopping one spares the other. */
export class Reader extends Channel<ReaderService> {
  readonly #files: File[];
  readonly #layout: Layout;
  readonly #infos = new WeakMap<object, Info>();

  constructor(files: File[], layout: Layout = {}) {
    super(() => new Worker(new URL("./reader.worker.ts", import.meta.url), { type: "module" }));
    this.#files = files;
    this.#layout = layout;
  }

  /** For good: a call that was waiting would otherwise start a worker that nothing stops. */
  override close(): void {
    this.retire();
  }

  /** The picture that `choice` makes of the file. An abort only skips a call that has not begun. */
  select(choice: Choice = {}, signal?: AbortSignal): Promise<Reading> {
    return this.run(async (api) => {
      signal?.throwIfAborted();
      return { info: await this.#read(api), ...(await api.make(choice)) };
    });
  }

  /** A copy of the file's values. */
  values(signal?: AbortSignal): Promise<Values> {
    return this.run(async (api) => {
      signal?.throwIfAborted();
      await this.#read(api);
      return api.values();
    });
  }

  async #read(api: Remote<ReaderService>): Promise<Info> {
    const { as, ...options } = this.#layout;
    const info =
      this.#infos.get(api) ?? (await api.read(this.#files, { ...options, asComplex: as === "complex" }));
    if ("question" in info) throw Object.assign(new Error(info.message), { question: info.question });
    this.#infos.set(api, info);
    return info;
  }
}
