// Goes beyond the ring apart from the page's engine, which stays free to draw meanwhile.
import { analysis } from "../library/modules.ts";
import type {
  Difference,
  Higher,
  PresentedSpace,
  TripleCochains,
  Vertex,
} from "../wasm/analysis/analysis.js";
import type { Problem } from "./engine.ts";
import { serve } from "./serve.ts";

const spaces = new Map<number, PresentedSpace>();

function held(id: number): PresentedSpace {
  const space = spaces.get(id);
  if (!space) throw new Error("The picture is no longer open.");
  return space;
}

const service = {
  async start(): Promise<void> {
    await analysis();
  },

  has: (id: number): boolean => spaces.has(id),

  async load(id: number, { space, adjacency, ring }: Problem): Promise<void> {
    const { PresentedSpace } = await analysis();
    const presented =
      "facets" in space
        ? PresentedSpace.ofComplex(space, ring)
        : PresentedSpace.ofPicture(space, adjacency, ring);
    spaces.set(id, presented);
  },

  drop(id: number): void {
    spaces.get(id)?.free();
    spaces.delete(id);
  },

  higher: (id: number): Higher => held(id).higher(),
  generator: (id: number, piece: number, index: number): Vertex[] => held(id).generator(piece, index),
  tripleProduct: (id: number, [i, j, l]: number[]): TripleCochains | undefined =>
    held(id).tripleProduct(i, j, l),
  difference: (id: number, other: number): Difference | undefined => held(id).difference(held(other)),
  program: (id: number, language: "gap" | "sage", source: string): string => held(id)[language](source),
};

export type HigherService = typeof service;

serve(service);
