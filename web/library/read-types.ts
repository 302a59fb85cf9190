// What `read` takes and returns.
import type { Complex, Grid, Picture, Point } from "./types.ts";

/** A file's contents. Its name matters only for slices, a header's data, raw data and `.simp`. */
export type FileInput = Uint8Array | ArrayBuffer | Blob | { name: string; bytes: Uint8Array };

/** Give `label`, or one or both of `above` and `below`. With none, the file's values decide. */
export interface ReadOptions {
  /** Black is every value strictly above this. */
  above?: number;
  /** Black is every value strictly below this. */
  below?: number;
  /** Black is exactly this value, or any of these. */
  label?: number | readonly number[];
  /** An array, a segment, a series, a volume or a channel: its name, or its number from 0. */
  part?: string | number;
  /** For raw data: the sides, x fastest. */
  size?: Point;
  /** For raw data: "uint8", "int16", "float32" and so on. */
  type?: string;
  /** For raw data. Left out, "little". */
  endian?: "little" | "big";
  /** Takes a mesh's own triangles, or rows of numbers, as the facets of a complex. */
  as?: "complex";
  /** Whether to give the file's `values` too. */
  values?: boolean;
  /** For a mesh: voxels along its longest side. Left out, 128, 256 or 512, whichever keeps its topology. */
  resolution?: number;
  /** "bcc" reads the coordinates as points of the body-centred cubic grid. */
  grid?: Grid;
}

export type Rule = { kind: "nonzero" } | { kind: "above" | "below" | "label"; value: number };

/** The rule of several labels, or of both `above` and `below`. */
export type WideRule = { kind: "labels"; value: number[] } | { kind: "band"; value: [number, number] };

/** A box of numbers, x fastest, as `persistence` takes it. */
export interface Values {
  size: Point;
  data:
    | Uint8Array
    | Int8Array
    | Uint16Array
    | Int16Array
    | Uint32Array
    | Int32Array
    | Float32Array
    | Float64Array;
  spacing?: Point;
}

export interface Reading {
  /** What to pass to `analyze`. */
  space: Picture | Complex;
  /** Such as "NRRD". */
  format: string;
  /** Which values became black, if the file has values and one number tells. */
  rule?: Rule;
  /** Which values became black, if it takes several numbers. */
  wideRule?: WideRule;
  /** The one that a mesh was read at. */
  resolution?: number;
  /** The names of the file's parts, if it has several. */
  parts?: string[];
  /** The number of the one that was read. */
  part?: number;
  /** Of the picture's spacing, such as "mm", if the file gives it. */
  unit?: string;
  /** If they were asked for. */
  values?: Values;
  /** Sentences about choices that the reader made. */
  notes: string[];
}
