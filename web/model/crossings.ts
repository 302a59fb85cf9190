// The crossings of the fences on show, once they have been counted.
import type { FenceScenes } from "../wasm/analysis/analysis.js";
import { backdropOf, sameGenerator, shownProduct } from "./choices.ts";
import type { Result } from "./results.ts";
import type { Side } from "./state.ts";
import { Store } from "./store.ts";

/** As in crates/scene/src/fences, which refuses more. */
const MAX_CELLS = 1_200_000;
/** The picture is copied to a worker at every move. */
const MAX_BOX = 4_000_000;

export type Count = Pick<FenceScenes, "signs" | "product" | "passes" | "isShell"> & { key: string };

export const counts = new Store<Record<Side, Count | null>>({ first: null, second: null });

export function countOf(side: Side, found: Result): Count | null {
  const count = counts.get()[side];
  return count?.key === found.key ? count : null;
}

/** Whether the product on show is that of two fences on a closed surface, drawn where they can be dragged. */
export function hasFences(found: Result): boolean {
  const product = found.analysis && shownProduct(found.analysis);
  if (
    !product ||
    product.on === undefined ||
    product.left.degree + product.right.degree !== 2 ||
    product.left.degree !== 1
  )
    return false;
  if ("facets" in found.space) return backdropOf(found) === "complex";
  return backdropOf(found) === "voxels" && !sameGenerator(product.left, product.right);
}

export function isSmall({ counts, space }: Result): boolean {
  return (
    counts.cells.reduce((a, b) => a + b) <= MAX_CELLS && ("facets" in space || space.data.length <= MAX_BOX)
  );
}
