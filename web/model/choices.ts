// The state's choices, resolved against one picture: defaults filled in, and what it lacks left out.
import type { Answer, Summand } from "../worker/answer.ts";
import { productOf } from "./products.ts";
import type { Result } from "./results.ts";
import { type Generator, type Look, type Product, state } from "./state.ts";

/** So many generators can be listed, lit and tabulated all at once. */
export const FEW = 6;

export function sameGenerator(a: Generator, b: Generator): boolean {
  return a.degree === b.degree && a.index === b.index;
}

function exists(betti: number[], { degree, index }: Generator): boolean {
  return index < (betti[degree] ?? 0);
}

export function firstGenerators(degree: number, count: number): Generator[] {
  return Array.from({ length: count }, (_, index) => ({ degree, index }));
}

export function litGenerators(betti: number[]): Generator[] {
  const { generators, loop, stage } = state.get();
  if (generators) return generators.filter((generator) => exists(betti, generator));
  if (loop && stage === "cycles") return [];
  const degree = [1, 2].find((degree) => betti[degree]) ?? 0;
  const count = betti[degree] ?? 0;
  return firstGenerators(degree, count <= FEW ? count : 2);
}

export interface ShownProduct extends Product {
  value: Summand[];
}

/** The product on show, with the cycle that it is evaluated on if there is any of its degree. */
export function shownProduct(analysis: Answer): ShownProduct | null {
  const { betti } = analysis;
  const firstPair = { left: { degree: 1, index: 0 }, right: { degree: 1, index: betti[1] === 1 ? 0 : 1 } };
  const product = [state.get().product, analysis.equations[0], firstPair].find(
    (product) => product && exists(betti, product.left) && exists(betti, product.right),
  );
  if (!product) return null;
  const { left, right } = product;
  const value = productOf(analysis, left, right);
  const on = [state.get().product?.on, value[0]?.index, 0].find(
    (index) => index !== undefined && exists(betti, { degree: left.degree + right.degree, index }),
  );
  return { left, right, value, on };
}

/** An abstract complex has no voxels to draw on. */
export function backdropOf({ space }: Result): Look["backdrop"] {
  const { backdrop } = state.get().look;
  return backdrop === "voxels" && "facets" in space ? "complex" : backdrop;
}
