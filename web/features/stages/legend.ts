// The colour and number of the cells of each dimension, in the stages that colour them.

import { onResults, shown } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { drawing } from "../../ui/drawing.ts";
import { slot } from "../../ui/layout.ts";
import { grouped, tint } from "../../ui/notation.ts";
import { cellColour, cellsLeft, type Timeline } from "../../ui/view/index.ts";
import { cellName } from "./panel.ts";

/** A row of counts for each picture. */
function cellCounts(): number[][] {
  const { stage, collapse } = state.get();
  if (stage === "complex") return shown().map(({ found }) => found.counts.cells);
  if (stage !== "collapse") return [];
  return drawing.get().reports.flatMap(({ timeline }) => (timeline ? [cellsLeft(timeline, collapse)] : []));
}

/** A big picture peels as voxels of one colour, and shows cells only at the end, if they are few enough. */
function showsCells(): boolean {
  const { stage, collapse } = state.get();
  const hasCells = ({ unit, steps, endsInCells }: Timeline): boolean =>
    unit === "pair" || (endsInCells && Math.round(collapse * steps) === steps);
  return stage !== "collapse" || drawing.get().reports.some(({ timeline }) => timeline && hasCells(timeline));
}

function legend(): Child {
  const counts = cellCounts();
  const found = shown()[0]?.found;
  if (!found || counts.length === 0) return null;
  const { palette } = state.get().look;
  const dimensions = Math.max(...counts.map((row) => row.length));
  const entries = Array.from({ length: dimensions }, (_, dimension) => {
    const numbers = counts.map((row) => row[dimension] ?? 0);
    const total = h("b", {}, numbers.map(grouped).join(" | "));
    const entry = h("li", {}, total, " ", cellName(found, dimension, numbers.at(-1)));
    return showsCells() ? tint(entry, (theme) => cellColour(dimension, palette, theme)) : entry;
  });
  return h("ul", { class: "legend", "aria-label": "Cells", "data-testid": "cells" }, entries);
}

export function mountLegend(): void {
  const redraw = (): void => fill(slot("legend"), legend());
  onResults(["stage", "collapse", "look"], redraw);
  drawing.watch(["reports"], redraw);
}
