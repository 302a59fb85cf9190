// Fences that are dragged, and cavities drawn as a link. It keeps the last few, since a lesson returns to them.
import type { Picture, Point } from "../library/types.ts";
import init, {
  apply,
  type FenceMoves,
  type FencePair,
  type FenceScenes,
  fromPoints,
  HeldFences,
  HeldRings,
  type RingScenes,
} from "../wasm/analysis/analysis.js";
import type { Problem } from "./engine.ts";
import { serve } from "./serve.ts";

const MOST_KEPT = 6;

/** From the least recently used. */
const kept = new Map<string, HeldFences | HeldRings>();

function keep<Held extends HeldFences | HeldRings>(key: string, make: () => Held): Held {
  const held = (kept.get(key) as Held | undefined) ?? make();
  kept.delete(key);
  kept.set(key, held);
  for (const [old, stale] of [...kept].slice(0, -MOST_KEPT)) {
    stale.free();
    kept.delete(old);
  }
  return held;
}

const service = {
  async start(): Promise<void> {
    await init();
  },

  hollow: (picture: Picture): Picture => apply("hollow", picture, 14),
  fromPoints,

  /** `name` stands for the problem's space. */
  fences(
    name: number,
    { space, adjacency, ring }: Problem,
    pair: FencePair,
    moves: FenceMoves,
    within?: Picture,
  ): FenceScenes {
    const key = JSON.stringify([name, pair, "facets" in space ? ring : adjacency]);
    const make = (): HeldFences =>
      "facets" in space
        ? HeldFences.onComplex(space, ring, pair)
        : HeldFences.onPicture(space, adjacency, pair);
    return keep(key, make).draw(moves, ring, within);
  },

  rings(name: number, picture: Picture, adjacency: number, eye?: Point): RingScenes {
    return keep(`${name} ${adjacency}`, () => new HeldRings(picture, adjacency)).draw(
      eye && new Float32Array(eye),
    );
  },
};

export type FenceService = typeof service;

serve(service);
