import { engine, guarded } from "./modules.ts";
import type { Analysis, Complex, Options, Picture } from "./types.ts";
import { checkComplex, checkOptions, checkPicture, checkPoints, isRecord, refuse } from "./validate.ts";

type Engine = Awaited<ReturnType<typeof engine>>;

/** Each is [x, y, z], in integers. */
type Points = readonly (readonly number[])[];

function spaceOf(wasm: Engine, input: unknown, { grid }: Options): Picture | Complex {
  if (Array.isArray(input)) return wasm.fromPoints(checkPoints(input), grid ?? "cubic");
  if (!isRecord(input) || !("facets" in input || "size" in input || "data" in input)) {
    refuse("The input", "a picture { size, data }, a list of points or a complex { facets }", input);
  }
  if (grid === "bcc") throw new TypeError("The option grid applies to a list of points only.");
  return "facets" in input ? checkComplex(input) : checkPicture(input);
}

/**
 * The cohomology ring of a picture, a list of points or an abstract simplicial complex.
 *
 * @example
 * const { betti, hb1 } = await analyze({ size: [nx, ny, nz], data }, { adjacency: 26 });
 */
export async function analyze(input: Picture | Points | Complex, options: Options = {}): Promise<Analysis> {
  const { adjacency = 14, ring = "Z2", generators = false } = checkOptions(options);
  const wasm = await engine();
  return guarded(wasm, (own) => {
    const space = spaceOf(wasm, input, options);
    if (!("facets" in space)) return own(wasm.Study.ofPicture(space, adjacency, ring)).analysis(generators);
    if (adjacency !== 14)
      throw new TypeError("An adjacency applies to pictures, not to an abstract complex.");
    return own(wasm.Study.ofComplex(space, ring)).analysis(generators);
  });
}

async function operate(operation: "hollow" | "complement", picture: Picture | Complex): Promise<Picture> {
  if (isRecord(picture) && "facets" in picture) {
    throw new TypeError("Hollow and complement apply to pictures, not to an abstract complex.");
  }
  const wasm = await engine();
  return guarded(wasm, () => wasm[operation](checkPicture(picture)));
}

/** The picture's skin. A solid of genus g becomes a surface, with Betti numbers 1, 2g, 1. */
export function hollow(picture: Picture | Complex): Promise<Picture> {
  return operate("hollow", picture);
}

/** The white voxels, in a box padded on every side. Linked rings then give a non-zero product. */
export function complement(picture: Picture | Complex): Promise<Picture> {
  return operate("complement", picture);
}
