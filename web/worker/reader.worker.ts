// Reads one file, or one set of slices, and keeps its values so that a new threshold needs no new read.
import { transfer } from "comlink";
import type { Complex, Picture } from "../library/types.ts";
import init, {
  checkLength,
  type NamedBytes,
  read,
  type Selection,
  type Source,
  type SourceInfo,
} from "../wasm/readers/readers.js";
import { serve } from "./serve.ts";

let loaded: Source | undefined;

async function bytesOf(file: File): Promise<NamedBytes> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error("The browser could not read a file. It may have been moved or changed.");
  }
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  async read(files: File[]): Promise<SourceInfo> {
    checkLength(files.reduce((sum, file) => sum + file.size, 0));
    loaded = read(await Promise.all(files.map(bytesOf)));
    return loaded.info();
  },

  space(selection: Selection | undefined): Picture | Complex {
    if (!loaded) throw new Error("No file is loaded.");
    if (loaded.info().kind === "complex") return loaded.complex();
    const picture = loaded.picture(selection);
    return transfer(picture, [picture.data.buffer]);
  },
};

export type ReaderService = typeof service;

serve(service);
