// An analysis as the page holds it. The skin of a scan has millions of products,
// which as objects would stall the page on their way from the worker.
import type { Analysis, CupEntry, ProductEntry } from "../library/types.ts";

export interface Answer extends Omit<Analysis, "cup" | "products"> {
  /** The products of all degrees, in order, each as p, q, i, j, k, c. */
  table: Float64Array;
}

export const ENTRY_LENGTH = 6;

export function answerOf({ cup, products, ...rest }: Analysis): Answer {
  const entries: (CupEntry & Partial<ProductEntry>)[] = products ?? cup;
  const table = new Float64Array(ENTRY_LENGTH * entries.length);
  for (const [n, { p = 1, q = 1, i, j, k, c }] of entries.entries())
    table.set([p, q, i, j, k, c], ENTRY_LENGTH * n);
  return { ...rest, table };
}
