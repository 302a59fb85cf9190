// The paper's method, a step at a time. Holds one space, apart from the engine's.
import init, {
  type AlgebraicStep,
  type CollapsingPair,
  type Corners,
  type CupTerm,
  Method,
  type Term,
} from "../wasm/analysis/analysis.js";
import type { Problem } from "./engine.ts";
import { serve } from "./serve.ts";

let loaded: Method | undefined;

function held(): Method {
  if (!loaded) throw new Error("No picture is loaded.");
  return loaded;
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  load({ space, adjacency, ring }: Problem): void {
    loaded?.free();
    loaded = undefined;
    loaded = "facets" in space ? Method.ofComplex(space, ring) : Method.ofPicture(space, adjacency, ring);
  },

  collapses: (from: number, count: number): CollapsingPair[] => held().collapses(from, count),
  startThinning: (order?: number[][]): Corners[] => held().startThinning(order),
  thinningStep: (n: number): AlgebraicStep | undefined => held().thinningStep(n),
  cupTerms: (i: number, j: number, k: number): CupTerm[] => held().cupTerms(i, j, k),
  edges: (dual: boolean, index: number): Term[] => held().edges(dual, index),
};

export type MethodService = typeof service;

serve(service);
