// The six stages, one click apart, each with a sentence and its controls.

import { shown } from "../../model/results.ts";
import { STAGES, type Stage, state } from "../../model/state.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { slot } from "../../ui/layout.ts";
import { collapsePanel } from "./collapse.ts";
import { complexPanel, picturePanel } from "./complex.ts";
import { cupPanel } from "./cup.ts";
import { cocyclesPanel, cyclesPanel } from "./generators.ts";
import { mountLegend } from "./legend.ts";

const TITLES: Record<Stage, string> = {
  picture: "Picture",
  complex: "Complex",
  collapse: "Collapse",
  cycles: "Cycles",
  cocycles: "Cocycles",
  cup: "Cup product",
};

function tabs(chosen: Stage): Child {
  return STAGES.map((stage) =>
    h(
      "button",
      {
        type: "button",
        "aria-pressed": stage === chosen,
        "data-key": stage,
        onclick: () => state.set({ stage }),
      },
      TITLES[stage],
    ),
  );
}

function chooseByDigit(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element &&
    event.target.closest("dialog, textarea, select, input:not([type=range])");
  if (typing || event.ctrlKey || event.metaKey || event.altKey || document.body.dataset.mode) return;
  const stage = STAGES[Number(event.key) - 1];
  if (stage) state.set({ stage });
}

/** What the view simplified or could not draw. */
function drawNotices(): void {
  const notes = drawing
    .get()
    .reports.flatMap(({ notes }, pane) =>
      notes.map((note) => (shown().length > 1 ? `${shown()[pane]?.found.title}: ${note}` : note)),
    );
  fill(
    slot("notices"),
    notes.map((note) => h("p", { class: "notice" }, note)),
  );
}

export function mountStages(): void {
  const panels: Record<Stage, HTMLElement> = {
    picture: picturePanel(),
    complex: complexPanel(),
    collapse: collapsePanel(),
    cycles: cyclesPanel(),
    cocycles: cocyclesPanel(),
    cup: cupPanel(),
  };
  state.watch(["stage"], ({ stage }) => {
    fill(slot("stages"), tabs(stage));
    fill(slot("stage"), panels[stage]);
  });
  mountLegend();
  drawing.watch(["reports"], drawNotices);
  addEventListener("keydown", chooseByDigit);
}
