// The gallery's examples as cards, which the dialogs of the gallery, the comparison and the lessons show.
import "./cards.css";
import { type Example, SHELVES } from "../model/examples/examples.ts";
import { state } from "../model/state.ts";
import { h } from "./dom.ts";

/** An example's image, which the build makes in both themes. */
export function thumbnail(name: string): HTMLElement {
  return h(
    "picture",
    { class: "thumbnail" },
    h("source", { srcset: `thumbnails/${name}-dark.webp`, media: "(prefers-color-scheme: dark)" }),
    h("img", { loading: "lazy", src: `thumbnails/${name}-light.webp`, alt: "" }),
  );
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
      thumbnail(item.name),
      h("strong", {}, item.title),
      h("span", { class: "caption" }, item.note),
    );
  const shelves = SHELVES.map(({ title, examples }) =>
    h("section", {}, h("h3", {}, title), h("div", { class: "shelf" }, examples.map(card))),
  );
  return h("div", { class: "shelves" }, shelves);
}
