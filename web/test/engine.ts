// The page's own wasm module, in Node.
import { readFileSync } from "node:fs";
import * as glue from "../wasm/engine/engine.js";

glue.initSync({ module: readFileSync(new URL("../wasm/engine/engine_bg.wasm", import.meta.url)) });

export const engine = glue;
