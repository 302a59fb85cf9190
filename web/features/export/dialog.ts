// The export dialog.
import "./export.css";
import { type Result, shown } from "../../model/results.ts";
import { ruleOf } from "../../model/source.ts";
import { button, openDialog, segmented } from "../../ui/controls.ts";
import { type Child, fill, h, save } from "../../ui/dom.ts";
import { capture, drawing } from "../../ui/drawing.ts";
import { toast } from "../../ui/layout.ts";
import { GROUPS, jobOf, write } from "./files.ts";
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

export function openExports(): void {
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
    SLIDES.map(([label, width, height]) =>
      offer(label, `${stem}.png`, async () => {
        const image = await capture(width, height);
        const described = await write((writer) => writer.png(image, pictures.map(jobOf)), closed.signal);
        return new Blob([described as BlobPart], { type: "image/png" });
      }),
    ),
  );
  const rowsOf = (found: Result): Child =>
    GROUPS.filter((group) => !group.picturesOnly || "data" in found.space).map(
      ({ title, note, formats, picturesOnly }) => {
        // These formats have no room for words, so the name says the rule.
        const rule = picturesOnly && ruleOf(found) ? `-${stemOf(ruleOf(found))}` : "";
        const buttons = formats.map(({ label, ending, type, make }) =>
          offer(label, stemOf(found.title) + rule + ending, async () => {
            const made = await write((writer) => make(writer, jobOf(found)), closed.signal);
            return new Blob([made as BlobPart], { type });
          }),
        );
        return row(title, note, buttons);
      },
    );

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
