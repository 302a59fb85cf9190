// The little of this feature that the first screen needs. The rest is loaded when it is opened.
import { onResults, results } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { fill } from "../../ui/dom.ts";
import { showError, slot } from "../../ui/layout.ts";

/** Whether two pictures are on show that can be laid over each other. */
export function areComparable(): boolean {
  const [a, b] = [results.get().first?.space, state.get().second && results.get().second?.space];
  return Boolean(a && b && "data" in a && "data" in b && `${a.size} ${a.grid}` === `${b.size} ${b.grid}`);
}

export function mountHoles(): void {
  const offer = button("Where do the voxels differ?", () => state.set({ holes: "differences" }));
  onResults(["holes"], () => fill(slot("differences"), !state.get().holes && areComparable() && offer));

  let mounted = false;
  state.watch(["holes"], ({ holes }) => {
    if (!holes || mounted) return;
    mounted = true;
    import("./panel.ts").then(
      ({ mountPanel }) => mountPanel(),
      (error: unknown) => {
        mounted = false;
        state.set({ holes: null });
        showError(error);
      },
    );
  });
}
