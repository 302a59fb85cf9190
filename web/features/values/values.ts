// From a file to a picture: the controls under a file's name, which depend on what it holds.
import "./values.css";
import { onResults, results } from "../../model/results.ts";
import { revise, type Selection, SIDES, type Side, state } from "../../model/state.ts";
import { fill } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";
import type { SourceInfo } from "../../wasm/readers/readers.js";
import type { Reader } from "../../worker/reader.ts";
import { gridPanel, meshPanel } from "./geometry.ts";
import type { Choose, Panel } from "./panel.ts";
import { VolumePanel } from "./volume.ts";

function panelFor(side: Side, reader: Reader, info: SourceInfo): Panel | null {
  const choose: Choose = (change: Selection): void => {
    const subject = state.get()[side];
    if (subject?.source.kind !== "file") return;
    const selection = { ...subject.source.selection, ...change };
    revise({ ...subject, source: { ...subject.source, selection } }, side);
  };
  const { histogram, rule, resolution } = info;
  if (histogram && rule) return new VolumePanel(side, reader, { ...info, histogram, rule }, choose);
  if (resolution) return meshPanel(resolution, choose);
  return info.kind === "points" ? gridPanel(choose) : null;
}

function follow(side: Side): void {
  let shown: { reader: Reader | undefined; panel: Panel | null } = { reader: undefined, panel: null };
  onResults([], () => {
    const found = results.get()[side];
    const [wanted, read] = [state.get()[side]?.source, found?.request.subject.source];
    // A panel outlives each new selection of its file, so that a slider can be dragged.
    const source = wanted?.kind === "file" && read?.kind === "file" && wanted.files === read.files && wanted;
    const file = source ? found?.file : undefined;
    if (file?.reader !== shown.reader) {
      shown.panel?.close?.();
      shown = { reader: file?.reader, panel: file ? panelFor(side, file.reader, file.info) : null };
      fill(slot(`${side}-values`), shown.panel?.element);
    }
    if (source) shown.panel?.update(source.selection ?? {});
  });
}

export function mountValues(): void {
  for (const side of SIDES) follow(side);
}
