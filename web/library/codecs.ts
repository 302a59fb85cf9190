// JPEG 2000 and JPEG-LS, which only some DICOM files need.
import * as glue from "../wasm/codecs/codecs.js";
import { instantiate, once } from "./modules.ts";

export type Decoder = (stream: Uint8Array, columns: number, rows: number) => Uint16Array;

export const decoder = once(async (): Promise<Decoder> => {
  await instantiate(glue, new URL("../wasm/codecs/codecs_bg.wasm", import.meta.url));
  return (stream: Uint8Array, columns: number, rows: number): Uint16Array => {
    try {
      return glue.decode(stream, columns, rows);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      glue.__wbg_reset_state();
      throw new Error("the decoder gave up");
    }
  };
});
