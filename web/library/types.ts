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
