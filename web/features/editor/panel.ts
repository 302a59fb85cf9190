// The editor's controls.
import type { Point } from "../../library/types.ts";
import { setLook, state } from "../../model/state.ts";
import { button, field, ICONS, iconButton, segmented, slider, toggle } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import type { Clip } from "../../ui/view/types.ts";
import { CLOSE_UP } from "./plane.ts";
import { Slice } from "./slice.ts";
import { askWhereToStart } from "./start.ts";
import { history, travel, workbench } from "./workbench.ts";

const UNDO = "M9 5L4.5 9.5 9 14M4.5 9.5H14a5 5 0 0 1 0 10h-3";
const REDO = "M15 5l4.5 4.5L15 14M19.5 9.5H10a5 5 0 0 0 0 10h3";
const TOOLS = [
  ["add", "Add"],
  ["erase", "Erase"],
] as const;
const WIDTHS = [1, 3, 5, 9].map((width) => [width, width] as const);
const AXES = ([0, 1, 2] as const).map((axis) => [axis, "xyz"[axis]] as const);

/** The clip that bares the slice to the default viewpoint, which looks along y. */
function clipAtSlice(): Clip | null {
  const { version, axis, cursor } = workbench.get();
  const flip = axis === 1;
  return version && { axis, at: (cursor[axis] + (flip ? 0 : 1)) / version.picture.size[axis], flip };
}

function arrows(slice: Slice): HTMLElement {
  const ways = [
    ["up", "M6 14.5l6-6 6 6", 0, 1],
    ["left", ICONS.previous, -1, 0],
    ["right", ICONS.next, 1, 0],
    ["down", "M6 9.5l6 6 6-6", 0, -1],
  ] as const;
  const buttons = ways.map(([way, path, right, up]) =>
    iconButton(`Move ${way}`, path, () => slice.pan(right, up)),
  );
  return h("div", { class: "arrows", role: "group", "aria-label": "Move the close-up" }, buttons);
}

function moveSlice(layer: number): void {
  const { axis, cursor } = workbench.get();
  workbench.set({ cursor: cursor.with(axis, layer) as Point });
}

/** Fills `host`, and keeps it up to date until the function returned is called. */
export function showPanel(host: HTMLElement, done: () => void): () => void {
  const slice = new Slice();
  const [tools, above, below] = [
    h("div", { class: "stack" }),
    h("div", { class: "row" }),
    h("div", { class: "row" }),
  ];
  // Replacing a slider would end its drag, so it is made once.
  const layer = slider("Slice", 0, moveSlice, { step: 1 });
  const position = h("span", { class: "math" });
  const pan = arrows(slice);
  let cutting = false;

  const cut = (on: boolean): void => {
    cutting = on;
    setLook({ clip: on ? clipAtSlice() : null });
    draw();
  };
  const draw = (): void => {
    const { version, tool, width, axis, cursor, closeUp } = workbench.get();
    if (!version) return;
    const { size, grid } = version.picture;
    fill(
      tools,
      h(
        "div",
        { class: "row" },
        segmented("Tool", TOOLS, tool, (tool) => workbench.set({ tool })),
        iconButton("Undo", UNDO, () => travel(-1), { "aria-disabled": !history.has(-1) }),
        iconButton("Redo", REDO, () => travel(1), { "aria-disabled": !history.has(1) }),
      ),
      field(
        "Brush",
        segmented("Brush", WIDTHS, width, (width) => workbench.set({ width })),
      ),
    );
    fill(
      above,
      field(
        "Slice",
        segmented("Slice across", AXES, axis, (axis) => workbench.set({ axis })),
      ),
      position,
    );
    fill(
      below,
      grid !== "bcc" && toggle("Cut the view here", cutting, cut),
      Math.max(...size) > CLOSE_UP && toggle("Close-up", closeUp, (closeUp) => workbench.set({ closeUp })),
    );
    pan.hidden = !closeUp || Math.max(...size) <= CLOSE_UP;
    layer.max = String(size[axis] - 1);
    layer.value = String(cursor[axis]);
    fill(position, h("i", {}, "xyz"[axis]), ` = ${cursor[axis]}`);
    slice.draw();
  };

  const header = h(
    "header",
    { class: "row" },
    h("h2", {}, "Edit"),
    button("New…", () => askWhereToStart(draw)),
    button("Done", done, { class: "button primary" }),
  );
  const hint = h(
    "p",
    { class: "caption" },
    "Click the picture, or paint on the slice. The layer below shows faintly.",
  );
  const panel = h(
    "div",
    { class: "editor" },
    header,
    tools,
    h("div", { class: "slice-row" }, slice.frame, pan),
    layer,
    above,
    below,
    hint,
  );
  fill(host, panel);

  const dark = matchMedia("(prefers-color-scheme: dark)");
  dark.addEventListener("change", draw);
  const stops = [
    workbench.subscribe(draw),
    workbench.watch(["axis", "cursor"], () => {
      if (cutting && state.get().look.clip) setLook({ clip: clipAtSlice() });
    }),
  ];
  draw();
  return () => {
    for (const stop of stops) stop();
    dark.removeEventListener("change", draw);
    if (cutting) setLook({ clip: null });
    panel.remove();
  };
}
