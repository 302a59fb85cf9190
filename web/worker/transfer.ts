import type { Scene } from "../wasm/engine/engine.js";

/** The buffers of a scene, for `postMessage` to move rather than copy. */
export function sceneBuffers(scene: Scene): ArrayBuffer[] {
  const within = (value: unknown): ArrayBuffer[] => {
    if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
    return typeof value === "object" && value !== null ? Object.values(value).flatMap(within) : [];
  };
  return within(scene);
}
