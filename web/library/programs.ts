// The fundamental groups as a program for GAP or Sage. Not part of the package's surface.
import { type Input, spaceOf } from "./analyze.ts";
import { analysis, guarded } from "./modules.ts";
import type { Options } from "./types.ts";

/** `source` names the file and the rule that the space came from. */
export async function groupsProgram(
  input: Input,
  options: Options,
  source: string,
  language: "gap" | "sage",
): Promise<string> {
  const { adjacency = 14, ring = "Z2" } = options;
  const wasm = await analysis();
  return guarded(wasm, (own) => {
    const [space, { PresentedSpace }] = [spaceOf(wasm, input, options), wasm];
    const presented =
      "facets" in space
        ? PresentedSpace.ofComplex(space, ring)
        : PresentedSpace.ofPicture(space, adjacency, ring);
    return own(presented)[language](source);
  });
}
