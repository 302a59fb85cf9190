// The topology, off the main thread. Holds one study at a time.
import { transfer } from "comlink";
import type { Complex, Picture, Point } from "../library/types.ts";
import type { Adjacency, Operation } from "../page/state.ts";
import { sceneBuffers } from "../ui/view/transfer.ts";
import type { Scene, SceneRequest } from "../ui/view/types.ts";
import init, {
  apply,
  bettiByAdjacency,
  type Counts,
  HeldSpace,
  type LoopClass,
} from "../wasm/engine/engine.js";
import { type Answer, answerOf } from "./answer.ts";
import { serve } from "./serve.ts";

let loaded: HeldSpace | undefined;

function held(): HeldSpace {
  if (!loaded) throw new Error("No picture is loaded.");
  return loaded;
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  load(space: Picture | Complex, adjacency: Adjacency, ring: string): void {
    loaded?.free();
    loaded = undefined;
    loaded =
      "facets" in space ? HeldSpace.ofComplex(space, ring) : HeldSpace.ofPicture(space, adjacency, ring);
  },

  setRing: (ring: string): void => held().setRing(ring),
  counts: (): Counts => held().counts(),
  json: (generators: boolean): string => `${JSON.stringify(held().report())}\n`,
  classify: (waypoints: Point[]): LoopClass => held().classify(waypoints),

  answer(): Answer {
    const answer = answerOf(held().report());
    return transfer(answer, [answer.table.buffer]);
  },

  scene(request: SceneRequest): Scene {
    const scene = held().scene(request);
    return transfer(scene, sceneBuffers(scene));
  },

  vtk(): Uint8Array {
    const bytes = held().vtk();
    return transfer(bytes, [bytes.buffer]);
  },

  bettiByAdjacency,

  apply(operation: Operation, picture: Picture): Picture {
    const result = apply(operation, picture, 14);
    return transfer(result, [result.data.buffer]);
  },
};

export type EngineService = typeof service;

serve(service);
