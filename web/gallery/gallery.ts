// The gallery's dialog, and the cards that the comparison's dialog shares with it.
import "./gallery.css";
import { openDialog } from "../page/controls.ts";
import { h } from "../page/dom.ts";
import { addAction } from "../page/layout.ts";
import { example, open, type Side, setLook, state } from "../page/state.ts";
import { type Example, findExample, SHELVES, suggestedLook } from "./examples.ts";
import { preview } from "./preview.ts";

/** Opens an example with the look that suits it. Beside another picture, a look in use stays. */
export function openExample(name: string, side: Side = "first"): void {
  open(example(name), side);
  if (findExample(name)?.look || !state.get().second) setLook(suggestedLook(name));
}

export function exampleGrid(pick: (name: string) => void): HTMLElement {
  const { source } = state.get().first;
  const card = (item: Example): HTMLElement =>
    h(
      "button",
      {
        type: "button",
        class: "example",
        "data-example": item.name,
        "aria-current": source.kind === "example" && source.name === item.name,
        onclick: () => pick(item.name),
      },
      preview(item.name),
      h("strong", {}, item.title),
      h("span", { class: "caption" }, item.note),
    );
  const shelves = SHELVES.map(({ title, examples }) =>
    h("section", {}, h("h3", {}, title), h("div", { class: "shelf" }, examples.map(card))),
  );
  return h("div", { class: "shelves" }, shelves);
}

function openGallery(): void {
  const grid = exampleGrid((name) => {
    dialog.close();
    openExample(name);
  });
  const dialog = openDialog("Gallery", grid);
  dialog.classList.add("gallery");
}

export function mountGallery(): void {
  addAction("gallery", "Gallery", openGallery);
}
