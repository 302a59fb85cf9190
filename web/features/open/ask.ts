// The dialogs that ask what a file does not say: which part, what layout, whether it is a complex.
import "./open.css";
import type { Asked } from "../../model/file.ts";
import { type Operation, open, type Selection, type Side } from "../../model/state.ts";
import { button, openDialog } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import { clearError } from "../../ui/layout.ts";
import { rawForm } from "./raw.ts";

export function ask({ source, files, question, layout }: Asked, side: Side, operations: Operation[]): void {
  let dialog: HTMLDialogElement | undefined;
  const answer = (change: Selection): void => {
    const selection = { ...source.selection, ...(layout && { rule: undefined }), ...change };
    dialog?.close();
    open({ source: { ...source, selection }, operations }, side);
  };
  const name = h("b", {}, source.name);

  if (question.kind === "layout") {
    const form = rawForm(files, question.length, layout ?? source.selection ?? {}, answer);
    dialog = openDialog(
      "Raw data",
      h("p", {}, "If ", name, " is raw data, give its size and type. The slice comes right when they are."),
      form,
    );
    form.querySelector("input")?.select();
  } else if (question.kind === "part") {
    const parts = question.names.map((name, part) => button(name, () => answer({ part })));
    dialog = openDialog(
      "Which part?",
      h("p", {}, name, " holds several. You can switch to another later."),
      h("div", { class: "parts" }, parts),
    );
  } else if (question.kind === "complex") {
    dialog = openDialog(
      "Read it as a complex?",
      h("p", {}, "The rows of ", name, " are not points, but each could list the vertices of a simplex."),
      h(
        "div",
        { class: "parts" },
        button("Read as a complex", () => answer({ as: "complex" }), { class: "button primary" }),
      ),
    );
  }
  // The dialog says all that the error did.
  if (dialog) clearError();
  dialog?.classList.add("asking");
}
