// The export dialog.
import "./export.css";
import { capture, drawing } from "../page/canvas.ts";
import { button, openDialog, segmented } from "../page/controls.ts";
import { type Child, fill, h, save } from "../page/dom.ts";
import { type Findings, shown } from "../page/findings.ts";
import { addAction, toast } from "../page/layout.ts";
import { GROUPS } from "./files.ts";
import { stemOf } from "./names.ts";

const SLIDES = [
  ["PNG", 1920, 1080],
  ["4K PNG", 3840, 2160],
] as const;

function row(title: string, note: string, buttons: Child): HTMLElement {
  const words = h("div", {}, h("strong", {}, title), h("p", { class: "caption" }, note));
  return h(
    "div",
    { class: "export", role: "group", "aria-label": title },
    words,
    h("div", { class: "row" }, buttons),
  );
}

function openExports(): void {
  const pictures = shown().map(({ found }) => found);
  if (pictures.length === 0) {
    toast("There is nothing to export yet.");
    return;
  }
  const closed = new AbortController();
  const status = h("p", { class: "caption export-status", role: "status" });
  const problem = h("div");

  const offer = (label: string, name: string, make: () => Promise<Blob>): HTMLElement => {
    const run = async (): Promise<void> => {
      fill(problem);
      fill(status, `Making ${name}… Closing this dialog cancels it.`);
      try {
        const blob = await make();
        if (closed.signal.aborted) return;
        save(name, blob);
        fill(status, `Saved ${name}.`);
      } catch (error) {
        fill(status);
        fill(problem, h("p", { class: "export-problem", role: "alert" }, (error as Error).message));
      }
    };
    return button(label, () => void run());
  };

  const stem = pictures.map(({ title }) => stemOf(title)).join("-and-");
  const view = row(
    "View",
    "What is on screen, at the size of a slide.",
    SLIDES.map(([label, width, height]) => offer(label, `${stem}.png`, () => capture(width, height))),
  );
  const rowsOf = (found: Findings): Child =>
    GROUPS.filter((group) => !group.picturesOnly || "data" in found.space).map(({ title, note, formats }) => {
      const buttons = formats.map(({ label, ending, type, make }) =>
        offer(label, stemOf(found.title) + ending, async () => {
          return new Blob([(await make(found, closed.signal)) as BlobPart], { type });
        }),
      );
      return row(title, note, buttons);
    });

  const files = h("div", { class: "exports" });
  const choose = (chosen: number): void => {
    const options = pictures.map(({ title }, k) => [k, title] as const);
    fill(
      files,
      options.length > 1 && segmented("Picture to export", options, chosen, choose),
      rowsOf(pictures[chosen]),
    );
  };
  choose(0);
  const dialog = openDialog("Export", drawing.get().status !== "unavailable" && view, files, problem, status);
  dialog.addEventListener("close", () => closed.abort());
}

export function mountExport(): void {
  addAction("export", "Export", openExports);
}
