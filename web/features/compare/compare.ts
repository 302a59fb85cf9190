// Choosing a second picture, and saying whether the two are told apart.

import { displayed, isFinal } from "../../model/displayed.ts";
import { openExample } from "../../model/examples/open.ts";
import { ringName } from "../../model/rings.ts";
import { state } from "../../model/state.ts";
import { exampleGrid } from "../../ui/cards.ts";
import { button, openDialog } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { addAction, slot } from "../../ui/layout.ts";
import { pickFiles } from "../../ui/picker.ts";
import type { Answer } from "../../worker/answer.ts";

export interface Verdict {
  differ: boolean;
  reason: string;
}

/** Equal invariants prove nothing, so the only verdicts are "differ" and "not told apart". */
export function verdict(a: Answer, b: Answer): Verdict {
  const differ = (reason: string): Verdict => ({
    differ: true,
    reason: `${reason}, so not homotopy equivalent.`,
  });
  if (a.betti.join() !== b.betti.join()) return differ("Different Betti numbers");
  if (a.hb1 !== b.hb1) return differ(`Same Betti numbers, different HB₁ (${a.hb1} and ${b.hb1})`);
  if (a.invariantFactors?.join() !== b.invariantFactors?.join()) {
    return differ("Same Betti numbers and HB₁, different invariant factors");
  }
  return {
    differ: false,
    reason: `Same Betti numbers and same HB₁ over ${ringName(a.ring)}. A finer invariant may still separate them.`,
  };
}

function chooseSecond(): void {
  const dialog = openDialog(
    "Compare with…",
    h(
      "div",
      { class: "row" },
      button("Choose a file", () => pickFiles("second")),
      h("span", { class: "caption" }, "or drop one here, or pick an example."),
    ),
    exampleGrid((name) => {
      dialog.close();
      openExample(name, "second");
    }),
  );
  dialog.dataset.opens = "second";
  dialog.classList.add("gallery");
}

function drawVerdict(): void {
  const a = displayed.get().first?.analysis;
  const b = displayed.get().second?.analysis;
  if (!a || !b || a.ring !== b.ring) {
    fill(slot("verdict"));
    return;
  }
  const { differ, reason } = verdict(a, b);
  const testid = isFinal("first") && isFinal("second") && "verdict";
  const heading = h("h2", {}, differ ? "They differ" : "Not told apart");
  fill(
    slot("verdict"),
    h("div", { class: "verdict", "data-testid": testid }, heading, " ", h("p", {}, reason)),
  );
}

export function mountCompare(): void {
  addAction("compare", "Compare", chooseSecond);
  displayed.subscribe(drawVerdict);
  state.watch(["second"], ({ second }) => document.body.toggleAttribute("data-pair", second !== null));
}
