// The parts that the stages' panels share.
import { COLOURS } from "../../ui/view/palette.ts";
import { field, segmented, slider } from "../controls.ts";
import { type Child, fill, h } from "../dom.ts";
import { type Findings, findings, onFindings, shown } from "../findings.ts";
import { tint } from "../names.ts";
import { backdropOf } from "../panes.ts";
import { type State, setLook, state } from "../state.ts";

/** An element redrawn from the first picture's findings, whenever they or `keys` change. */
export function live(keys: (keyof State)[], render: (found: Findings) => Child): HTMLElement {
  const element = h("span", { class: "live" });
  onFindings(keys, () => {
    const found = findings.get().first;
    fill(element, found && render(found));
  });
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
export function isCubical({ space, request }: Findings): boolean {
  return "data" in space && space.grid !== "bcc" && request.adjacency !== 14;
}

export function cellName(found: Findings, dimension: number, count: number = 2): string {
  const shared = [
    ["vertex", "vertices"],
    ["edge", "edges"],
  ];
  const names = isCubical(found)
    ? [...shared, ["square", "squares"], ["cube", "cubes"]]
    : [...shared, ["triangle", "triangles"], ["tetrahedron", "tetrahedra"]];
  return (names[dimension] ?? [`${dimension}-simplex`, `${dimension}-simplices`])[count === 1 ? 0 : 1] ?? "";
}
