// Loads each wasm module on first use, in a browser or in Node, and keeps it usable after a trap.
import * as analysisGlue from "../wasm/analysis/analysis.js";
import { trapMessage } from "./traps.ts";

interface Module {
  default(options: { module_or_path: URL | Uint8Array }): Promise<unknown>;
  __wbg_reset_state(): void;
}

export async function instantiate<M extends Module>(module: M, wasm: URL): Promise<M> {
  // Node cannot fetch a file. A bundler would try to follow an import of node:fs, but does not see this.
  const fs =
    wasm.protocol === "file:" ? globalThis.process?.getBuiltinModule?.("node:fs/promises") : undefined;
  await module.default({ module_or_path: fs ? await fs.readFile(wasm) : wasm });
  return module;
}

/** Remembers a success. A failure, such as a dropped connection, is tried again. */
export function once<M>(load: () => Promise<M>): () => Promise<M> {
  let loading: Promise<M> | undefined;
  return (): Promise<M> => {
    loading ??= load().catch((cause: Error) => {
      loading = undefined;
      throw new Error(`Voxcup's WebAssembly could not be loaded: ${cause.message}`, { cause });
    });
    return loading;
  };
}

export const analysis = once(() =>
  instantiate(analysisGlue, new URL("../wasm/analysis/analysis_bg.wasm", import.meta.url)),
);

export const readers = once(async () =>
  instantiate(
    await import("../wasm/readers/readers.js"),
    new URL("../wasm/readers/readers_bg.wasm", import.meta.url),
  ),
);

/**
 * Runs `work` to its end, so calls never overlap. Whatever it hands to `own` is freed afterwards.
 * A trap leaves the module's memory in an unknown state, so then the whole instance is replaced instead.
 */
export function guarded<T>(
  module: Module,
  work: (own: <O extends { free(): void }>(object: O) => O) => T,
): T {
  let owned: { free(): void }[] = [];
  try {
    return work((object) => {
      owned.push(object);
      return object;
    });
  } catch (cause) {
    const message = trapMessage(cause);
    if (!message) throw cause;
    owned = [];
    module.__wbg_reset_state();
    throw new Error(message, { cause });
  } finally {
    for (const object of owned) object.free();
  }
}
