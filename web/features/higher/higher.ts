// "Beyond the ring", under each result. All that is in it loads when it is first opened.
import "./summary.css";
import { displayed } from "../../model/displayed.ts";
import { SIDES, type Side, state } from "../../model/state.ts";
import { h } from "../../ui/dom.ts";
import { showError, slot } from "../../ui/layout.ts";

function mountSide(side: Side): void {
  const body = h("div");
  const toggle = (event: Event): void => {
    event.preventDefault();
    // It opens below the fold, so the panel scrolls to itself once its answer has come.
    body.toggleAttribute("data-reveal", !details.open);
    state.set({ higher: !details.open, beyond: null });
  };
  const details: HTMLDetailsElement = h(
    "details",
    { class: "higher", "data-testid": `${side}-higher` },
    h("summary", { onclick: toggle }, h("h3", {}, "Beyond the ring")),
    body,
  );
  slot(`${side}-higher`).append(details);
  displayed.watch([side], (found) => slot(`${side}-higher`).toggleAttribute("hidden", !found[side]));

  let isLoaded = false;
  state.watch(["higher"], async ({ higher }) => {
    details.open = higher;
    if (!higher || isLoaded) return;
    isLoaded = true;
    try {
      (await import("./panel.ts")).mountPanel(side, body);
    } catch (error) {
      isLoaded = false;
      showError(error);
    }
  });
}

export function mountHigher(): void {
  for (const side of SIDES) mountSide(side);
}
