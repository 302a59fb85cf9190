// Decides when the stages show the paper's method in detail, and only then loads it.
import { nineVertexTorus } from "../../model/examples/complexes.ts";
import { current, onResults, type Result } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import { showError } from "../../ui/layout.ts";
import { playback } from "../../ui/playback.ts";
import type { ExhibitName } from "./exhibits.ts";

/** Also one that came in a file. */
function isNineVertexTorus({ space }: Result): boolean {
  const spelt = (facets: number[][]): string =>
    String(facets.map((facet) => facet.toSorted().join("-")).sort());
  return (
    "facets" in space && space.facets.length === 18 && spelt(space.facets) === spelt(nineVertexTorus().facets)
  );
}

/** Whether the written sum has been closed, since the stage was chosen. */
let isSumClosed = false;

function wanted(found: Result): ExhibitName | null {
  const { stage, lesson, second, loop, pulls, beyond } = state.get();
  if (lesson || second) return null;
  if (stage === "collapse") return playback.get().detail;
  if (!isNineVertexTorus(found) || loop || (beyond && stage === "picture")) return null;
  if (stage !== "cup") return "torus";
  return isSumClosed || pulls.length > 0 ? null : "sum";
}

export function mountMethod(): void {
  const close = (): void => {
    isSumClosed = true;
    playback.set({ detail: null });
    follow();
  };
  let [shown, life] = ["", new AbortController()];
  const follow = (): void => {
    const found = current("first");
    const name = found && wanted(found);
    const key = JSON.stringify([name, found?.key, name === "sum" && state.get().product]);
    if (key === shown) return;
    life.abort();
    [shown, life] = [key, new AbortController()];
    const { signal } = life;
    if (name) import("./exhibits.ts").then(({ show }) => show(name, signal, close), showError);
  };
  state.watch(["stage", "first"], () => (isSumClosed = false));
  onResults(["stage", "lesson", "loop", "beyond", "product", "pulls"], follow);
  playback.watch(["detail"], follow);
}
