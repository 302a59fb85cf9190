// The plain data that the library takes and returns.

export type Point = [number, number, number];

/** A 3D binary picture. Everything outside its box is white. */
export interface Picture {
  size: Point;
  /** One byte a voxel, x fastest; non-zero is black. */
  data: Uint8Array;
  /** The coordinates of the voxel at index (0, 0, 0). Left out, zero. */
  origin?: Point;
  /** On the "bcc" grid, the voxel (x, y, z) stands at (x + y + 2z, -x + y, -x - y). */
  grid?: "cubic" | "bcc";
  /** Affects the drawing only. */
  spacing?: Point;
}

/** An abstract simplicial complex. */
export interface Complex {
  facets: number[][];
  /** For drawing: `positions[k]` is where the k-th smallest vertex stands. */
  positions?: Point[];
}

export type Adjacency = 6 | 14 | 26;

export interface Options {
  /** Which voxels touch. Left out, 14, as in the paper. */
  adjacency?: Adjacency;
  /** "Z2" (the default), "Z3" or any other prime below 2³¹, "Q" or "Z". */
  ring?: string;
  /** Whether to give `cycles` and `cocycles`, which can be far bigger than the picture. */
  generators?: boolean;
  /** For a list of points: "bcc" reads them as points of the body-centred cubic grid. */
  grid?: "cubic" | "bcc";
}

/** The product of the 1-cocycles `i` and `j` has the value `c` on the 2-cycle `k`. */
export interface CupEntry {
  i: number;
  j: number;
  k: number;
  /** Over Z/p, from 1 to p - 1. */
  c: number;
}

/** The same for cocycles of degrees `p` and `q`, and a cycle of degree `p + q`. */
export interface ProductEntry extends CupEntry {
  p: number;
  q: number;
}

/** Coefficients with their cells. A cell is its vertices in order: points, or the labels of a complex. */
export type Chain = [coefficient: number, cell: (Point | number)[]][];

export interface Analysis {
  /** Of a picture. */
  size?: Point;
  /** The black points of a picture. */
  voxels?: number;
  /** Of a picture. */
  adjacency?: Adjacency;
  ring: string;
  /** The cells of the complex before thinning, in dimensions 0 to 3. */
  cells: number[];
  /** Pieces, tunnels and cavities; longer only for a complex with homology above degree 2. */
  betti: number[];
  /** The non-zero entries, with `i <= j`, of the cup product matrix. */
  cup: CupEntry[];
  /** The rank of that matrix. */
  hb1: number;
  /** Over Z: the non-zero diagonal of that matrix's Smith normal form. */
  invariantFactors?: number[];
  /** Of a complex: the non-zero products in all positive degrees. */
  products?: ProductEntry[];
  /** By degree, then index. */
  cycles?: Chain[][];
  /** By degree, then index. Cocycle i is 1 on cycle i and 0 on the others. */
  cocycles?: Chain[][];
}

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
  grid?: "cubic" | "bcc";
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
