// The cycles and cocycles stages.
import { litGenerators } from "../../model/choices.ts";
import type { Result } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import type { Child } from "../../ui/dom.ts";
import { type Kind, listed, name } from "../../ui/notation.ts";
import { loopControls, loopSentence } from "./loop.ts";
import { backdropChoice, cellName, cocycleChoice, live, panel } from "./panel.ts";

const MOST_NAMED = 4;

function meaning(kind: Kind, degree: number, found: Result): string {
  const isAbstract = "facets" in found.space;
  const meanings = {
    cycle: [
      "is a point, which stands for its piece.",
      "is a loop round a tunnel: no surface in the picture fills it.",
      `is ${isAbstract ? "" : "the wall of a cavity: "}a closed surface that nothing in the picture fills.`,
    ],
    cocycle: [
      "is 1 on every vertex of one piece.",
      "is a fence of edges that counts how often a loop crosses it: once for its own cycle, and in total never for the others.",
      `marks a few ${cellName(found, 2)}, which count how often a closed surface wraps its ${isAbstract ? "own cycle" : "cavity"}.`,
    ],
  };
  return meanings[kind][degree] ?? `is a ${kind} of degree ${degree}.`;
}

function sentence(kind: Kind, found: Result): Child {
  const { betti } = found.counts;
  if (!betti[0]) return `An empty picture has no ${kind}s.`;
  const lit = litGenerators(betti);
  // The latest choice is the one to explain.
  const degree = lit.at(-1)?.degree;
  if (degree === undefined) return `Choose a ${kind} from the list to light it up.`;
  const alike = lit.filter((generator) => generator.degree === degree);
  const subject =
    alike.length > MOST_NAMED
      ? `Each lit ${degree}-${kind}`
      : [alike.length > 1 && "Each of ", listed(alike.map((generator) => name(kind, generator)))];
  return [subject, " ", meaning(kind, degree, found)];
}

export function cyclesPanel(): HTMLElement {
  const aboutLoop = loopSentence();
  const words = live(["generators", "loop", "stage"], (found) =>
    state.get().loop ? aboutLoop : sentence("cycle", found),
  );
  return panel(words, backdropChoice(), loopControls());
}

export function cocyclesPanel(): HTMLElement {
  return panel(
    live(["generators", "stage"], (found) => sentence("cocycle", found)),
    backdropChoice(),
    cocycleChoice(),
  );
}
