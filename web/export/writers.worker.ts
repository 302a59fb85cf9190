// Writes pictures off the main thread.
import { transfer } from "comlink";
import type { Picture } from "../library/types.ts";
import init, { writeNpy, writeVox } from "../wasm/readers/readers.js";
import { serve } from "../worker/serve.ts";

const WRITERS = { npy: writeNpy, vox: writeVox };

const service = {
  async start(): Promise<void> {
    await init();
  },

  write(format: keyof typeof WRITERS, picture: Picture): Uint8Array {
    const bytes = WRITERS[format](picture);
    return transfer(bytes, [bytes.buffer]);
  },
};

export type WriterService = typeof service;

serve(service);
