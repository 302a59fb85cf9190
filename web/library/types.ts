// The plain data that the library takes and returns. What crosses to Rust is declared there.
import type { Generator, Grid, Report, Term } from "../wasm/analysis/analysis.js";

export type {
  Bar,
  Complex,
  CupEntry,
  Direction,
  Generator,
  Grid,
  Group,
  Higher,
  Hole,
  Link,
  MasseyEntry,
  Picture,
  ProductEntry,
  Representatives,
} from "../wasm/analysis/analysis.js";

export type Point = [number, number, number];

export type Adjacency = 6 | 14 | 26;

export interface Options {
  /** Which voxels touch. Left out, 14, as in the paper. */
  adjacency?: Adjacency;
  /** "Z2" (the default), "Z3" or any other prime below 2³¹, "Q" or "Z". */
  ring?: string;
  /** Whether to give `cycles` and `cocycles`, which can be far bigger than the picture. */
  generators?: boolean;
  /** Some generators, whose cycles and cocycles the result then lists as `generators`. */
  only?: Generator[];
  /** Whether to give `higher`: the fundamental groups, and the invariants beyond the ring. */
  higher?: boolean;
  /** Whether to give `holes`: the size and the place of every piece, tunnel and cavity of a picture. */
  holes?: boolean;
  /** Hears, now and then, how far the measuring of holes has come, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** For a list of points: "bcc" reads them as points of the body-centred cubic grid. */
  grid?: Grid;
}

/** Coefficients with their cells. A cell is its vertices in order: points, or the labels of a complex. */
export type Chain = Term[];

export type Analysis = Report;

export type * from "./read-types.ts";
