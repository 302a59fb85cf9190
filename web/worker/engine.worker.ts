// The topology, off the main thread. Holds one space at a time.
import { transfer } from "comlink";
import type { Adjacency, Complex, Picture, Point } from "../library/types.ts";
import type { HeldSpace as HeldComplex } from "../wasm/complexes/complexes.js";
import init, {
  apply,
  bettiByAdjacency,
  type Counts,
  fromPoints,
  HeldSpace,
  type Invariants,
  type LinkedLoops,
  type LoopClass,
  leastFactor,
  type Operation,
  type OverRing,
  type Scene,
  type SceneRequest,
  verdict,
} from "../wasm/engine/engine.js";
import type { Answer } from "./answer.ts";
import { serve } from "./serve.ts";
import { sceneBuffers } from "./transfer.ts";

let loaded: HeldSpace | HeldComplex | undefined;

/** Abstract complexes have a module of their own, which a picture never loads. */
async function holdComplex(complex: Complex, ring: string): Promise<HeldComplex> {
  const wasm = await import("../wasm/complexes/complexes.js");
  await wasm.default();
  return wasm.HeldSpace.ofComplex(complex, ring);
}

function held(): HeldSpace | HeldComplex {
  if (!loaded) throw new Error("No picture is loaded.");
  return loaded;
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  async load(space: Picture | Complex, adjacency: Adjacency, ring: string): Promise<void> {
    loaded?.free();
    loaded = undefined;
    loaded = "facets" in space ? await holdComplex(space, ring) : HeldSpace.ofPicture(space, adjacency, ring);
  },

  setRing: (ring: string): void => held().setRing(ring),
  counts: (): Counts => held().counts(),
  hb1: (): number => held().hb1(),
  linkedLoops: (first: number, second: number): LinkedLoops | undefined => held().linkedLoops(first, second),
  otherRings: (): OverRing[] => held().otherRings(),
  invariants: (): Invariants => held().invariants(),
  classify: (waypoints: Point[]): LoopClass => held().classify(waypoints),

  answer(): Answer {
    const { cup: _cup, products: _products, ...numbers } = held().report();
    return { ...numbers, equations: held().equations() };
  },

  scene(request: SceneRequest): Scene {
    const scene = held().scene(request);
    return transfer(scene, sceneBuffers(scene));
  },

  bettiByAdjacency,
  fromPoints,
  leastFactor,
  verdict,

  apply(operation: Operation, picture: Picture, adjacency: Adjacency): Picture {
    const result = apply(operation, picture, adjacency);
    return transfer(result, [result.data.buffer]);
  },
};

export type EngineService = typeof service;

serve(service);
