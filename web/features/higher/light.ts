// Lights in the 3D view what the panel has chosen.
import type { Result } from "../../model/results.ts";
import { type Spotlight, setSpotlight, spotlight } from "../../model/spotlight.ts";
import { type Beyond, type Side, state } from "../../model/state.ts";
import { marksOf } from "./marks.ts";

/** It shows on the plain picture only, so choosing any other stage puts it out. */
export function litOn(side: Side): Beyond | null {
  const { higher, beyond, stage } = state.get();
  return higher && stage === "picture" && beyond?.side === side ? beyond : null;
}

/** Loops and films run inside a solid, so it turns to glass. */
export function light({ space }: Result, beyond: Beyond | null): void {
  const { look } = state.get();
  if (!beyond) state.set({ beyond });
  else
    state.set({
      beyond,
      stage: "picture",
      look: "data" in space ? { ...look, ghost: true, cocycles: "membrane" } : look,
    });
}

let own: Spotlight | null = null;

state.watch(["higher", "beyond", "stage"], ({ beyond }) => {
  if (spotlight.get().lit === own) setSpotlight(null);
  if (!beyond || !litOn(beyond.side)) return;
  own = {
    pane: async (side, found, theme) =>
      side === beyond.side ? { highlights: await marksOf(found, beyond, theme) } : {},
  };
  setSpotlight(own);
});
