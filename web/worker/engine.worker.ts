// The topology, off the main thread. Holds one study at a time.
import { transfer } from "comlink";
import type { Complex, Picture, Point } from "../library/types.ts";
import type { Adjacency, Operation } from "../page/state.ts";
import { sceneBuffers } from "../view/transfer.ts";
import type { Scene, SceneRequest } from "../view/types.ts";
import init, {
  bettiByAdjacency,
  type Counts,
  complement,
  hollow,
  type LoopClass,
  Study,
} from "../wasm/engine/engine.js";
import { type Answer, answerOf } from "./answer.ts";
import { serve } from "./serve.ts";

const OPERATIONS = { hollow, complement };

let loaded: Study | undefined;

function study(): Study {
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
    loaded = "facets" in space ? Study.ofComplex(space, ring) : Study.ofPicture(space, adjacency, ring);
  },

  setRing: (ring: string): void => study().setRing(ring),
  counts: (): Counts => study().counts(),
  json: (generators: boolean): string => `${JSON.stringify(study().analysis(generators))}\n`,
  classify: (waypoints: Point[]): LoopClass => study().classify(waypoints),

  answer(): Answer {
    const answer = answerOf(study().analysis(false));
    return transfer(answer, [answer.table.buffer]);
  },

  scene(request: SceneRequest): Scene {
    const scene = study().scene(request);
    return transfer(scene, sceneBuffers(scene));
  },

  vtk(): Uint8Array {
    const bytes = study().vtk();
    return transfer(bytes, [bytes.buffer]);
  },

  bettiByAdjacency,

  apply(operation: Operation, picture: Picture): Picture {
    const result = OPERATIONS[operation](picture);
    return transfer(result, [result.data.buffer]);
  },
};

export type EngineService = typeof service;

serve(service);
