// The nine-vertex torus beside its flat square, with what the stage shows drawn on both.
import { litGenerators } from "../../model/choices.ts";
import { type Generator, state } from "../../model/state.ts";
import { fill } from "../../ui/dom.ts";
import { colourOf, plainName } from "../../ui/notation.ts";
import { generatorColour } from "../../ui/view/palette.ts";
import type { Showing } from "./ask.ts";
import { openBoard } from "./board.ts";
import { type Edges, flatSquare } from "./square.ts";

/** The sides of the square, which are loops on the torus. */
const CUTS = [
  [1, 2, 3],
  [1, 4, 5],
];

export async function edgesOf({ ask }: Showing, generator: Generator, fence: boolean): Promise<Edges> {
  const terms = await ask((api) => api.edges(fence, generator.index));
  return {
    edges: terms.map(([, vertices]) => vertices as number[]),
    colour: (theme) => colourOf(generator, theme),
    fence,
    name: plainName(fence ? "cocycle" : "cycle", generator),
  };
}

function cuts(): Edges[] {
  return CUTS.map(([u, v, w], n) => ({
    edges: [
      [u, v],
      [v, w],
      [u, w],
    ],
    colour: (theme) => generatorColour(1, 2 + n, theme),
  }));
}

export function torus(showing: Showing): void {
  const { found, signal, light, repeatable } = showing;
  const board = openBoard(signal);
  const redraw = repeatable(async () => {
    const { stage } = state.get();
    const lines: Edges[] = [];
    if (stage === "cycles" || stage === "cocycles") {
      light(null);
      for (const generator of litGenerators(found.counts.betti).filter(({ degree }) => degree === 1))
        lines.push(await edgesOf(showing, generator, stage === "cocycles"));
    } else {
      lines.push(...cuts());
      light({
        marks: (_, theme) =>
          lines.map(({ edges, colour }) => ({
            mark: { kind: "chain", terms: edges.map((edge, n) => [n < 2 ? 1 : -1, edge]) },
            colour: colour(theme),
          })),
      });
    }
    fill(board, flatSquare({ lines }));
  });
  signal.addEventListener("abort", state.watch(["stage", "generators"], redraw));
}
