// The choices for files without values: a mesh's resolution, and the grid of a list of points.

import type { Selection } from "../../model/state.ts";
import { field, segmented, slider } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { type Choose, NumberField, type Panel } from "./panel.ts";

const GRIDS = [
  ["cubic", "Cubic"],
  ["bcc", "Body-centred (BCC)"],
] as const;

export function meshPanel(usual: number, choose: Choose): Panel {
  const resolve = (resolution: number): void => choose({ resolution });
  const number = new NumberField("Voxels along the longest side", resolve, { min: 1, step: 1 });
  const range = slider("Resolution", usual, resolve, { min: 8, max: 512, step: 8 });
  return {
    element: h(
      "section",
      { class: "values stack" },
      h("h3", {}, "Resolution"),
      h("p", { class: "phrase" }, number.element, "voxels along the longest side"),
      range,
    ),
    update({ resolution = usual }: Selection): void {
      number.show(resolution);
      range.valueAsNumber = resolution;
    },
  };
}

export function gridPanel(choose: Choose): Panel {
  const element = h("section", { class: "values" });
  return {
    element,
    update({ grid = "cubic" }: Selection): void {
      const grids = segmented("Grid", GRIDS, grid, (grid) => choose({ grid }));
      fill(element, field("Grid", grids));
    },
  };
}
