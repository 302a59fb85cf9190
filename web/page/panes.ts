// What each stage draws of a picture.
import { COLOURS, type Theme } from "../ui/view/palette.ts";
import type { Body, Highlight, Pane } from "../ui/view/types.ts";
import { litGenerators, sameGenerator, shownProduct } from "./choices.ts";
import type { Findings } from "./findings.ts";
import { colourOf, type Kind, plainName } from "./names.ts";
import { type Generator, type Look, type Side, state } from "./state.ts";

/** An abstract complex has no voxels to draw on. */
export function backdropOf({ space }: Findings): Look["backdrop"] {
  const { backdrop } = state.get().look;
  return backdrop === "voxels" && "facets" in space ? "complex" : backdrop;
}

function bodyOf(found: Findings): Body {
  const { stage } = state.get();
  if (stage === "picture") return "facets" in found.space ? "complex" : "voxels";
  return stage === "complex" || stage === "collapse" ? stage : backdropOf(found);
}

function highlightsOf(side: Side, found: Findings, theme: Theme): Highlight[] {
  const { stage, loop } = state.get();
  const { analysis } = found;
  if (!analysis) return [];
  const thinned = backdropOf(found) === "thinned";
  const light = (kind: Kind, generator: Generator, beside?: Generator): Highlight => ({
    mark: { kind, ...generator, thinned },
    colour: colourOf(generator, theme, beside),
    label: plainName(kind, generator),
  });

  if (stage === "cocycles")
    return litGenerators(analysis.betti).map((generator) => light("cocycle", generator));
  if (stage === "cycles") {
    const cycles = litGenerators(analysis.betti).map((generator) => light("cycle", generator));
    if (loop?.side !== side || loop.waypoints.length === 0) return cycles;
    return [...cycles, { mark: { kind: "loop", waypoints: loop.waypoints }, colour: COLOURS[theme].loop }];
  }

  const product = stage === "cup" && shownProduct(analysis);
  if (!product) return [];
  const { left, right, on } = product;
  const degree = left.degree + right.degree;
  const highlights = [light("cocycle", left)];
  if (!sameGenerator(left, right)) highlights.push(light("cocycle", right, left));
  if (degree === 2) {
    const mark = { kind: "product", i: left.index, j: right.index, thinned } as const;
    highlights.push({ mark, colour: COLOURS[theme].product });
  }
  if (on !== undefined) highlights.push({ ...light("cycle", { degree, index: on }), faint: true });
  return highlights;
}

export function paneOf(side: Side, found: Findings, theme: Theme): Pane {
  return {
    source: { key: found.key, scene: (request) => found.ask((api) => api.scene(request)) },
    body: bodyOf(found),
    cavities: state.get().look.ghost && ["voxels", "complex"].includes(bodyOf(found)),
    highlights: highlightsOf(side, found, theme),
  };
}
