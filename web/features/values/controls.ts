// The controls under a file's name, which depend on what it holds.
import "./values.css";
import type { OpenFile } from "../../model/file.ts";
import { type FileSource, revise, type Selection, type Side, state } from "../../model/state.ts";
import { fill, h } from "../../ui/dom.ts";
import { gridPanel, meshPanel } from "./geometry.ts";
import type { Choose, Panel } from "./panel.ts";
import { readingControls } from "./reading.ts";
import { VolumePanel } from "./volume.ts";

function panelFor(side: Side, { reader, info }: OpenFile, choose: Choose): Panel | null {
  const { histogram, rule, resolution } = info;
  if (histogram && rule) return new VolumePanel(side, reader, { ...info, histogram, rule }, choose);
  if (resolution) return meshPanel(resolution, choose);
  return info.kind === "points" ? gridPanel(choose) : null;
}

/** Lasts as long as its file's reader, so that a slider can be dragged. */
export class FileControls {
  readonly element: HTMLElement;
  readonly #panel: Panel | null;
  // Under the controls, where coming and going does not move them.
  readonly #notes = h("div", { class: "guesses" });

  constructor(side: Side, file: OpenFile, read: FileSource) {
    const choose: Choose = (change: Selection): void => {
      const subject = state.get()[side];
      if (subject?.source.kind !== "file") return;
      const selection = { ...subject.source.selection, ...change };
      revise({ ...subject, source: { ...subject.source, selection } }, side);
    };
    this.#panel = panelFor(side, file, choose);
    const reading = readingControls(side, file, read.selection ?? {}, choose).filter(Boolean);
    this.element = h(
      "div",
      { class: "file-controls" },
      reading.length > 0 && h("section", { class: "values stack" }, reading),
      this.#panel?.element,
      this.#notes,
    );
  }

  update({ made }: OpenFile, selection: Selection): void {
    this.#panel?.update({
      ...selection,
      rule: selection.rule ?? made.rule,
      resolution: selection.resolution ?? made.resolution,
    });
    fill(
      this.#notes,
      made.notes.length > 0 && h("p", { class: made.differs ? "notice" : "caption" }, made.notes.join(" ")),
    );
  }

  close(): void {
    this.#panel?.close?.();
  }
}
