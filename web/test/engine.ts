// The page's own wasm modules, in Node.
import { readFileSync } from "node:fs";
import * as complexes from "../wasm/complexes/complexes.js";
import * as engine from "../wasm/engine/engine.js";

const bytes = (name: string) => readFileSync(new URL(`../wasm/${name}/${name}_bg.wasm`, import.meta.url));

engine.initSync({ module: bytes("engine") });
complexes.initSync({ module: bytes("complexes") });

export { complexes, engine };
