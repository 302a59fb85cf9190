// What the method adds to the stages.
import { button } from "../../ui/controls.ts";
import { slot } from "../../ui/layout.ts";
import { narration } from "../../ui/playback.ts";
import { algebra } from "./algebra.ts";
import { type Exhibit, present } from "./ask.ts";
import { closeUp } from "./close-up.ts";
import { cupSum } from "./cup-sum.ts";
import { torus } from "./torus.ts";

export type ExhibitName = "pair" | "algebra" | "torus" | "sum";

/** `close` returns to the stage as it otherwise is. */
export function show(name: ExhibitName, signal: AbortSignal, close: () => void): void {
  const wayBack = (label: string): HTMLElement => button(label, close, { class: "button quiet" });
  const exhibits: Record<ExhibitName, Exhibit> = {
    pair: (showing) => closeUp(showing, (words) => narration.set({ words })),
    algebra: (showing) => algebra(showing, slot("method"), {}, wayBack("Back to the collapse")),
    torus,
    sum: (showing) =>
      cupSum(showing, slot("method"), (terms) => terms.length - 1, wayBack("Move the fences")),
  };
  present(exhibits[name], signal);
}
