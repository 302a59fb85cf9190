// The writers of exports, for the page and the command. Not part of the package's surface.
import type { Exporter } from "../wasm/analysis/analysis.js";
import { type Input, spaceOf } from "./analyze.ts";
import { analysis, guarded } from "./modules.ts";
import type { Options } from "./types.ts";

export type { Exporter };

/** `source` names the file and the rule that the space came from. */
export async function withExporter<T>(
  input: Input,
  options: Options,
  source: string,
  write: (exporter: Exporter) => T,
): Promise<T> {
  const { adjacency = 14, ring = "Z2" } = options;
  const wasm = await analysis();
  return guarded(wasm, (own) => {
    const space = spaceOf(wasm, input, options);
    const { Exporter } = wasm;
    return write(
      own(
        "facets" in space
          ? Exporter.ofComplex(space, ring, source)
          : Exporter.ofPicture(space, adjacency, ring, source),
      ),
    );
  });
}
