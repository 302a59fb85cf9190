// What floats over the canvas: captions, the view's few controls, and progress.

import { revert } from "../../model/compute.ts";
import { PHASES, type Phase, progress, type Result, results, shown } from "../../model/results.ts";
import { SIDES, setLook, state } from "../../model/state.ts";
import { button, ICONS, iconButton, segmented, slider, toggle } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { term } from "../../ui/glossary.ts";
import { slot } from "../../ui/layout.ts";
import { feature, grouped, math } from "../../ui/notation.ts";

const STATUS: Record<string, string> = {
  unavailable: "This browser has no WebGL 2, so the picture cannot be drawn. The numbers do not need it.",
  lost: "The graphics context was lost. The picture will return with it.",
};

const NOTHING_OPEN = "Nothing is open. Drop a file here, or choose from the gallery.";

const DOING: Record<Phase, string> = {
  reading: "Reading the picture",
  counting: "Counting pieces, tunnels and cavities",
  multiplying: "Computing the cup product",
};

function caption({ title, counts, analysis, space }: Result): Child {
  const betti = counts.betti.map((b, degree) => `${grouped(b)} ${feature(degree, b, "facets" in space)}`);
  return [
    h("p", { class: "label-title" }, title),
    h(
      "p",
      { class: "label-numbers" },
      h("span", { class: "label-betti" }, betti.join(", "), " · "),
      math(term("HB₁"), ` = ${analysis?.hb1 ?? "…"}`),
    ),
  ];
}

function drawLabels(): void {
  const { areas, status } = drawing.get();
  const message = shown().length === 0 && !progress.get().first ? NOTHING_OPEN : STATUS[status];
  const labels = shown().map(({ found }, pane) => {
    const area = areas[pane];
    if (!area) return null;
    const label = h("div", { class: "label" }, caption(found));
    Object.assign(label.style, { left: `${area.x}px`, top: `${area.y}px`, width: `${area.width}px` });
    return label;
  });
  fill(slot("labels"), message ? h("p", { class: "no-picture" }, message) : labels);
}

function mountViewControls(): void {
  const moveCut = (at: number): void => setLook({ clip: { axis: 2, ...state.get().look.clip, at } });
  const depth = slider("Position of the cut", 0.5, moveCut);
  const axes = h("div");
  const cut = h("div", { class: "row" }, axes, depth);
  const switches = h("div", { class: "row" });
  fill(slot("view"), cut, switches);

  state.watch(["look"], ({ look: { clip, ghost } }) => {
    cut.hidden = !clip;
    if (clip) {
      depth.valueAsNumber = clip.at;
      const options = [
        [0, "x"],
        [1, "y"],
        [2, "z"],
      ] as const;
      fill(
        axes,
        segmented("Axis of the cut", options, clip.axis, (axis) => setLook({ clip: { ...clip, axis } })),
      );
    }
    fill(
      switches,
      toggle("Cut", clip !== null, (on) => setLook({ clip: on ? { axis: 2, at: 0.5 } : null })),
      toggle("Ghost", ghost, (ghost) => setLook({ ghost })),
      iconButton("Reset the view", ICONS.reset, () => state.set({ camera: null })),
    );
  });
  drawing.watch(["status"], ({ status }) => (slot("view").hidden = status === "unavailable"));
}

function mountProgress(): void {
  const words = h("span", { role: "status" });
  const bar = h("progress", { max: PHASES.length, "aria-label": "Progress" });
  const cancel = button("Cancel", revert, { class: "button quiet" });
  const card = h("div", { class: "card progress" }, words, cancel, bar);
  slot("overlay").append(card);

  const update = (): void => {
    const phase = PHASES.find((phase) => SIDES.some((side) => progress.get()[side] === phase));
    card.hidden = !phase && !drawing.get().busy;
    cancel.hidden = !phase;
    words.textContent = `${phase ? DOING[phase] : "Drawing"}…`;
    if (phase) bar.value = PHASES.indexOf(phase) + 0.5;
    else bar.removeAttribute("value");
  };
  progress.subscribe(update);
  drawing.watch(["busy"], update);
}

export function mountOverlays(): void {
  results.subscribe(drawLabels);
  drawing.watch(["areas", "status"], drawLabels);
  progress.subscribe(drawLabels);
  mountViewControls();
  mountProgress();
}
