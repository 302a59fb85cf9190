// The title and the caption that a shared view may carry.
import "./caption.css";
import { state } from "../../model/state.ts";
import { ICONS, iconButton } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";

export function mountCaption(): void {
  state.watch(["title", "caption", "embed"], ({ title, caption, embed }) => {
    const remove = (): void => state.set({ title: null, caption: null });
    fill(
      slot("caption"),
      Boolean(title || caption) && [
        h("div", {}, title && h("h2", {}, title), caption && h("p", {}, caption)),
        !embed && iconButton("Remove the title and caption", ICONS.close, remove),
      ],
    );
  });
}
