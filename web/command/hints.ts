// Notes that point to a flag.
import { analysis as engine, guarded } from "../library/modules.ts";
import { type Info, type Made, questionOf } from "../library/source.ts";
import type { Analysis, Complex, Picture } from "../library/types.ts";
import type { Job } from "./arguments.ts";

/** Up to this many voxels, the Betti numbers under another adjacency take a moment. */
const MOST_VOXELS_COMPARED = 2 ** 22;

const ANSWERS: Record<string, string> = {
  part: " Choose one with --part.",
  layout: " For raw data, give --size and --type, as in --size 20x17x9 --type uint16.",
  complex: " For that, give --as complex.",
};

/** The flag that gets past an error in reading, as a sentence to add to it. */
export function answerTo(error: unknown): string {
  return ANSWERS[questionOf(error)?.kind ?? ""] ?? "";
}

export function readingHints({ reading, operations, flat, each }: Job, info: Info, made: Made): string[] {
  const { parts, pointsFormSurface } = info;
  const names = parts
    .slice(0, 12)
    .map((name, index) =>
      /^\w+ \d+$/.test(name) && name.endsWith(` ${index}`) ? index : `${index} “${name}”`,
    );
  const isFlat = "size" in made.space && made.space.size.includes(1);
  return [
    parts.length > 0 &&
      reading.part === undefined &&
      !each.includes("label") &&
      `--part chooses among ${names.join(", ")}${parts.length > names.length ? ` and so on, to ${parts.length - 1}` : ""}.`,
    pointsFormSurface && "To read them as triangles, give --as complex.",
    made.differs && "For the mesh's own triangles, give --as complex; or raise --resolution.",
    isFlat &&
      operations.includes("complement") &&
      !flat &&
      "The picture is flat, and this is its complement in space. For the one in its plane, add --flat.",
  ].filter((hint) => hint !== false);
}

/** 14-adjacency, the default, has a grain: a thin diagonal vessel may fall into beads that its mirror image does not. */
export async function adjacencyHints(
  { options }: Job,
  space: Picture | Complex,
  { betti }: Analysis,
): Promise<string[]> {
  if (
    options.adjacency ||
    "facets" in space ||
    space.grid === "bcc" ||
    space.data.length > MOST_VOXELS_COMPARED
  )
    return [];
  const wasm = await engine();
  const others = [6, 26]
    .map((adjacency) => ({
      adjacency,
      numbers: guarded(wasm, () => wasm.bettiNumbers(space, adjacency)).join(", "),
    }))
    .filter(({ numbers }) => numbers !== betti.join(", "))
    .map(({ adjacency, numbers }) => `--adjacency ${adjacency} gives ${numbers}`);
  return others.length > 0
    ? [`The Betti numbers depend on which voxels touch: ${others.join(", and ")}.`]
    : [];
}
