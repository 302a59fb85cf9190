// The gallery's dialog.
import { openExample } from "../../model/examples/open.ts";
import { exampleGrid } from "../../ui/cards.ts";
import { openDialog } from "../../ui/controls.ts";
import { addAction } from "../../ui/layout.ts";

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
