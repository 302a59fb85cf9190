// Choosing a second picture, and saying whether the two are told apart.

import { displayed } from "../../model/displayed.ts";
import { openExample } from "../../model/examples/open.ts";
import { state } from "../../model/state.ts";
import { exampleGrid } from "../../ui/cards.ts";
import { button, openDialog } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import { addAction, showError } from "../../ui/layout.ts";
import { pickFiles } from "../../ui/picker.ts";

function chooseSecond(): void {
  const dialog = openDialog(
    "Compare with…",
    h(
      "div",
      { class: "row" },
      button("Choose a file", () => pickFiles("second")),
      h("span", { class: "caption" }, "or drop one here, or pick an example."),
    ),
    exampleGrid((name) => {
      dialog.close();
      openExample(name, "second");
    }),
  );
  dialog.dataset.opens = "second";
  dialog.classList.add("gallery");
}

export function mountCompare(): void {
  addAction("compare", "Compare", chooseSecond);
  let drawVerdict: Promise<() => void> | undefined;
  displayed.subscribe(({ second }) => {
    if (second) drawVerdict ??= import("./verdict.ts").then((module) => module.drawVerdict);
    drawVerdict?.then((draw) => draw(), showError);
  });
  state.watch(["second"], ({ second }) => document.body.toggleAttribute("data-pair", second !== null));
}
