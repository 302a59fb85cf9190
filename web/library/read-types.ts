// What `read` takes and returns.
import type { Complex, Grid, Picture } from "./types.ts";

/** A file's contents. Its name matters only for ordering slices and finding a header's data. */
export type FileInput = Uint8Array | ArrayBuffer | Blob | { name: string; bytes: Uint8Array };

/** Give at most one of `above`, `below` and `label`. With none, the file's values decide. */
export interface ReadOptions {
  /** Black is every value strictly above this. */
  above?: number;
  /** Black is every value strictly below this. */
  below?: number;
  /** Black is exactly this value. */
  label?: number;
  /** For a mesh: voxels along its longest side. */
  resolution?: number;
  /** "bcc" reads the coordinates as points of the body-centred cubic grid. */
  grid?: Grid;
}

export type Rule = { kind: "nonzero" } | { kind: "above" | "below" | "label"; value: number };

export interface Reading {
  /** What to pass to `analyze`. */
  space: Picture | Complex;
  /** Such as "NRRD". */
  format: string;
  /** Which values became black, if the file has values. */
  rule?: Rule;
  /** Sentences about choices that the reader made. */
  notes: string[];
}
