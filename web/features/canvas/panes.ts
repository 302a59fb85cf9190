// What each stage draws of a picture.

import { backdropOf, litGenerators, sameGenerator, shownProduct } from "../../model/choices.ts";
import { counts, hasFences, isSmall } from "../../model/crossings.ts";
import type { Result } from "../../model/results.ts";
import { spotlight } from "../../model/spotlight.ts";
import { type Generator, type Side, state } from "../../model/state.ts";
import { editing } from "../../ui/drawing.ts";
import { colourOf, type Kind, plainName } from "../../ui/notation.ts";
import { COLOURS, type Theme } from "../../ui/view/palette.ts";
import type { Body, Highlight, Pane } from "../../ui/view/types.ts";

function bodyOf(found: Result): Body {
  const { stage } = state.get();
  if (stage === "picture") return "facets" in found.space ? "complex" : "voxels";
  return stage === "complex" || stage === "collapse" ? stage : backdropOf(found);
}

function highlightsOf(side: Side, found: Result, theme: Theme): Highlight[] {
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

/** On the cup product stage, fences that can be dragged take the place of the cocycles' cells. */
async function movableFences(side: Side, found: Result, theme: Theme): Promise<Partial<Pane>> {
  const product = state.get().stage === "cup" && found.analysis && shownProduct(found.analysis);
  if (!product || !hasFences(found) || editing.get().editTool) return {};
  if (!isSmall(found)) return { notes: ["This is too large for its fences to be dragged."] };
  const { fenceMarks } = await import("../../ui/fences/marks.ts");
  const { fences, crossings, handles, isShell } = await fenceMarks(side, found, product, theme);
  const isPlain = (isShell && found.counts.betti[2] === 1) || "facets" in found.space;
  const wall = highlightsOf(side, found, theme).filter(({ faint }) => faint && !isPlain);
  return { highlights: [...fences, crossings, ...wall], handles };
}

export async function paneOf(side: Side, found: Result, theme: Theme): Promise<Pane> {
  const { lit } = spotlight.get();
  const body = lit?.body ?? bodyOf(found);
  // Marks of a feature's own hide the fences, and so their count.
  if (lit?.marks && counts.get()[side]) counts.set({ [side]: null });
  const own = highlightsOf(side, found, theme);
  const pane: Pane = {
    source: { key: found.key, scene: (request) => found.ask((api) => api.scene(request)) },
    body,
    cavities: state.get().look.ghost && ["voxels", "complex"].includes(body),
    highlights: lit?.marks?.(side, theme, own) ?? own,
    focus: lit?.focus,
  };
  const failed = (error: Error): Partial<Pane> => ({ notes: [`Not drawn: ${error.message}`] });
  const slow = lit
    ? lit.pane?.(side, found, theme, pane.highlights ?? [])
    : movableFences(side, found, theme);
  return { ...pane, ...(await slow?.catch(failed)) };
}
