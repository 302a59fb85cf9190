// What is drawn of a generator, and of each step of a triple product.
import { generatorName } from "../../library/groups.ts";
import type { Chain } from "../../library/types.ts";
import { higherOf, loopOf, tripleOf } from "../../model/higher.ts";
import type { Result } from "../../model/results.ts";
import type { Beyond, TripleStep } from "../../model/state.ts";
import type { Highlight, Theme } from "../../model/view.ts";
import { colourOf, plainName } from "../../ui/notation.ts";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";

/** Of u and v, and of the arcs that they end on. */
export const PRIMITIVE_COLOURS: Record<Theme, string>[] = [
  { light: "#8a6a00", dark: "#e3c545" },
  { light: "#8a3fd1", dark: "#c39bff" },
];

/** Later than the tunnels' colours, since a generator of the group need not be one of their cycles. */
export function loopColour(index: number, theme: Theme): string {
  return generatorColour(1, index + 3, theme);
}

async function loopMarks(found: Result, [piece, ...indices]: number[], theme: Theme): Promise<Highlight[]> {
  const group = (await higherOf(found)).groups[piece];
  const loop = async (index: number): Promise<Highlight> => ({
    mark: { kind: "walk", vertices: await loopOf(found, piece, index) },
    colour: loopColour(index, theme),
    label: generatorName(group, index),
  });
  return Promise.all(indices.filter((index) => index < group?.generators).map(loop));
}

export function filmMarks(indices: number[], theme: Theme, faint: boolean): Highlight[] {
  return [...new Set(indices)].map((index) => ({
    mark: { kind: "cocycle", degree: 1, index },
    colour: colourOf({ degree: 1, index }, theme),
    label: plainName("cocycle", { degree: 1, index }),
    faint,
  }));
}

interface CochainMarks {
  arcs: Highlight[];
  surfaces: Highlight[];
  left: Highlight;
}

export async function cochainMarks(found: Result, factors: number[], theme: Theme): Promise<CochainMarks> {
  const cochains = await tripleOf(found, factors);
  if (!cochains) throw new Error("a product of two of these cocycles is not zero.");
  const drawn = (terms: Chain, colour: string): Highlight => ({ mark: { kind: "cochain", terms }, colour });
  const own = (terms: Chain, n: number): Highlight => drawn(terms, PRIMITIVE_COLOURS[n][theme]);
  return {
    arcs: cochains.products.map((terms, n) => ({ ...own(terms, n), through: true })),
    surfaces: cochains.primitives.map((terms, n) => ({ ...own(terms, n), label: "uv"[n] })),
    left: { ...drawn(cochains.cocycle, COLOURS[theme].product), through: true },
  };
}

export async function tripleMarks(
  found: Result,
  factors: number[],
  step: TripleStep,
  theme: Theme,
): Promise<Highlight[]> {
  if (step === "films") return filmMarks(factors, theme, false);
  const { arcs, surfaces, left } = await cochainMarks(found, factors, theme);
  if (step === "arcs") return [...filmMarks(factors, theme, true), ...arcs];
  if (step === "surfaces") return [...surfaces, ...arcs];
  return [...filmMarks([factors[0], factors[2]], theme, true), ...surfaces, left];
}

export function marksOf(found: Result, { what, indices }: Beyond, theme: Theme): Promise<Highlight[]> {
  return what === "loops" ? loopMarks(found, indices, theme) : tripleMarks(found, indices, what, theme);
}
