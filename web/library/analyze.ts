import type { Operation } from "../wasm/analysis/analysis.js";
import { analysis, guarded } from "./modules.ts";
import type { Adjacency, Analysis, Complex, Options, Picture } from "./types.ts";
import {
  ADJACENCY,
  checkComplex,
  checkOptions,
  checkOptionsOf,
  checkPicture,
  checkPoints,
  isRecord,
  refuse,
  SWITCH,
} from "./validate.ts";

type Module = Awaited<ReturnType<typeof analysis>>;

/** Each is [x, y, z], in integers. */
type Points = readonly (readonly number[])[];

export type Input = Picture | Points | Complex;

export function spaceOf(wasm: Module, input: unknown, { grid, adjacency = 14 }: Options): Picture | Complex {
  if (Array.isArray(input)) return wasm.fromPoints(checkPoints(input), grid ?? "cubic");
  if (!isRecord(input) || !("facets" in input || "size" in input || "data" in input)) {
    refuse("The input", "a picture { size, data }, a list of points or a complex { facets }", input);
  }
  if (grid === "bcc") throw new TypeError("The option grid applies to a list of points only.");
  if (!("facets" in input)) return checkPicture(input);
  if (adjacency !== 14) throw new TypeError("An adjacency applies to pictures, not to an abstract complex.");
  return checkComplex(input);
}

/**
 * The cohomology ring of a picture, a list of points or an abstract simplicial complex.
 *
 * @example
 * const { betti, hb1 } = await analyze({ size: [nx, ny, nz], data }, { adjacency: 26 });
 */
export async function analyze(input: Input, options: Options = {}): Promise<Analysis> {
  const {
    adjacency = 14,
    ring = "Z2",
    generators = false,
    only = [],
    higher = false,
    holes = false,
  } = checkOptions(options);
  const settings = { adjacency, ring, generators, chosen: only, higher, holes };
  const wasm = await analysis();
  return guarded(wasm, () => {
    const space = spaceOf(wasm, input, options);
    return "facets" in space
      ? wasm.analyzeComplex(space, settings)
      : wasm.analyzePicture(space, settings, options.onProgress);
  });
}

async function apply(
  operation: Operation,
  picture: Picture | Complex,
  adjacency: Adjacency = 14,
): Promise<Picture> {
  if (isRecord(picture) && "facets" in picture) {
    throw new TypeError("Hollow, fill and complement apply to pictures, not to an abstract complex.");
  }
  const wasm = await analysis();
  return guarded(wasm, () => wasm.apply(operation, checkPicture(picture), adjacency));
}

/** The picture's skin. A solid of genus g becomes a surface, with Betti numbers 1, 2g, 1. */
export function hollow(picture: Picture | Complex): Promise<Picture> {
  return apply("hollow", picture);
}

/** The picture with its cavities turned black. What is a cavity depends on the adjacency. */
export async function fill(
  picture: Picture | Complex,
  options: { adjacency?: Adjacency } = {},
): Promise<Picture> {
  return apply("fill", picture, checkOptionsOf<typeof options>(options, { adjacency: ADJACENCY }).adjacency);
}

/**
 * The white voxels, in a box padded on every side. Linked rings then give a non-zero product.
 * With `flat`, a picture one voxel thick is padded only within its plane.
 */
export async function complement(
  picture: Picture | Complex,
  options: { flat?: boolean } = {},
): Promise<Picture> {
  // `pictures.map(complement)` passes an index here.
  const { flat } = checkOptionsOf<typeof options>(typeof options === "number" ? {} : options, {
    flat: SWITCH,
  });
  return apply(flat ? "flat-complement" : "complement", picture);
}
