// Reads one file, or one set of slices, and keeps its values so that a new threshold needs no new read.
import { transfer } from "comlink";
import { type Info, infoOf, type Made, make, questionOf, readSource, valuesOf } from "../library/source.ts";
import type { Values } from "../library/types.ts";
import init, {
  type Choice,
  checkLength,
  type NamedBytes,
  type Options,
  type Question,
  read,
  type Source,
} from "../wasm/readers/readers.js";
import { serve } from "./serve.ts";

let loaded: { source: Source; info: Info } | undefined;

async function bytesOf(file: File): Promise<NamedBytes> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error("The browser could not read a file. It may have been moved or changed.");
  }
}

function held(): { source: Source; info: Info } {
  if (!loaded) throw new Error("No file is loaded.");
  return loaded;
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  /** A question is returned, since a thrown error would lose it on the way. */
  async read(files: File[], options: Options): Promise<Info | { message: string; question: Question }> {
    checkLength(files.reduce((sum, file) => sum + file.size, 0));
    try {
      const source = await readSource(read, await Promise.all(files.map(bytesOf)), options);
      loaded = { source, info: infoOf(source) };
      return loaded.info;
    } catch (error) {
      const question = questionOf(error);
      if (!question) throw error;
      return { message: (error as Error).message, question };
    }
  },

  make(choice: Choice): Made {
    const made = make(held().source, held().info.kind, choice);
    return "data" in made.space ? transfer(made, [made.space.data.buffer]) : made;
  },

  values(): Values {
    const values = valuesOf(held().source.samples());
    return transfer(values, [values.data.buffer]);
  },
};

export type ReaderService = typeof service;

serve(service);
