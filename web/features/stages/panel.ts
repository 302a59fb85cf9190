// The parts that the stages' panels share.

import { backdropOf } from "../../model/choices.ts";
import { onResults, type Result, results, shown } from "../../model/results.ts";
import { type State, setLook, state } from "../../model/state.ts";
import { field, segmented, slider } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { tint } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";

/** An element redrawn from the first picture's results, whenever they, `keys` or the store `also` change. */
export function live(
  keys: (keyof State)[],
  render: (found: Result) => Child,
  also?: { subscribe(listener: () => void): unknown },
): HTMLElement {
  const element = h("span", { class: "live" });
  const redraw = (): void => {
    const found = results.get().first;
    fill(element, found && render(found));
  };
  onResults(keys, redraw);
  also?.subscribe(redraw);
  return element;
}

/** Words with a dot of the colour that they stand for. */
export function swatch(text: string, colour: keyof (typeof COLOURS)["light"]): HTMLElement {
  return tint(h("span", { class: "swatch" }, text), (theme) => COLOURS[theme][colour]);
}

export function panel(sentence: Child, ...controls: Child[]): HTMLElement {
  return h(
    "div",
    { class: "panel" },
    h("p", { class: "sentence" }, sentence),
    h("div", { class: "tools" }, controls),
  );
}

/** Sliders are never redrawn, which would end a drag. */
export function shrinkSlider(): HTMLElement {
  const input = slider("Shrink the cells", 0, (shrink) => setLook({ shrink }));
  state.watch(["look"], ({ look }) => (input.valueAsNumber = look.shrink));
  return field("Shrink", input);
}

export function backdropChoice(): HTMLElement {
  return live(["look"], (found) => {
    const options = [
      ["voxels", "voxels"],
      ["complex", "complex"],
      ["thinned", "thinned"],
    ] as const;
    const voxels = shown().find(({ found }) => "data" in found.space)?.found;
    const choice = segmented(
      "Draw on",
      options.slice(voxels ? 0 : 1),
      backdropOf(voxels ?? found),
      (backdrop) => setLook({ backdrop }),
    );
    return field("On", choice);
  });
}

export function cocycleChoice(): HTMLElement {
  const options = [
    ["fence", "fence"],
    ["membrane", "membrane"],
    ["both", "both"],
  ] as const;
  return live(["look"], () =>
    field(
      "As",
      segmented("Draw cocycles as", options, state.get().look.cocycles, (cocycles) => setLook({ cocycles })),
    ),
  );
}

/** Whether the cells are squares and cubes rather than triangles and tetrahedra. */
export function isCubical({ space, request }: Result): boolean {
  return "data" in space && space.grid !== "bcc" && request.adjacency !== 14;
}

export function cellName(found: Result, dimension: number, count: number = 2): string {
  const shared = [
    ["vertex", "vertices"],
    ["edge", "edges"],
  ];
  const names = isCubical(found)
    ? [...shared, ["square", "squares"], ["cube", "cubes"]]
    : [...shared, ["triangle", "triangles"], ["tetrahedron", "tetrahedra"]];
  return (names[dimension] ?? [`${dimension}-simplex`, `${dimension}-simplices`])[count === 1 ? 0 : 1] ?? "";
}
