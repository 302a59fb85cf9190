import type { Complex, Picture } from "../library/types.ts";
import type { Selection, SourceInfo } from "../wasm/readers/readers.js";
import { Channel } from "./channel.ts";
import type { ReaderService } from "./reader.worker.ts";

export interface Reading {
  info: SourceInfo;
  space: Picture | Complex;
}

/** A file's values, in a worker apart from the engine's so that stopping one spares the other. */
export class Reader extends Channel<ReaderService> {
  readonly #files: File[];
  readonly #infos = new WeakMap<object, SourceInfo>();

  constructor(files: File[]) {
    super(() => new Worker(new URL("./reader.worker.ts", import.meta.url), { type: "module" }));
    this.#files = files;
  }

  /** For good: a call that was waiting would otherwise start a worker that nothing stops. */
  override close(): void {
    this.retire();
  }

  /** The picture that `selection` makes of the file. An abort only skips a call that has not begun. */
  select(selection?: Selection, signal?: AbortSignal): Promise<Reading> {
    return this.run(async (api) => {
      signal?.throwIfAborted();
      const info = this.#infos.get(api) ?? (await api.read(this.#files));
      this.#infos.set(api, info);
      return { info, space: await api.space(selection) };
    });
  }
}
