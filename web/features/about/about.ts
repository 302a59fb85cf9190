import { button, openDialog } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";
import { pickFiles } from "../../ui/picker.ts";

const FORMATS: [string, string][] = [
  ["Voxel art", "MagicaVoxel, binvox"],
  ["Arrays", "NumPy, Perseus"],
  ["Scans", "NIfTI, NRRD, MetaImage, MRC"],
  ["Images", "TIFF, PNG, JPEG; slices as files, a folder or a zip; a pasted image"],
  ["Meshes", "STL, OBJ, OFF"],
  ["Text", "point lists, CHomP, JSON points or facets"],
];

const KEYS: [string, string][] = [
  ["1 to 6", "choose a stage"],
  ["Arrows", "turn the picture, once it has the focus; with Shift, move it"],
  ["+ − 0", "zoom in, zoom out, reset"],
];

function definitions(heading: string, rows: [string, string][]): Child {
  const list = h(
    "dl",
    {},
    rows.map(([term, text]) => [h("dt", {}, term), h("dd", {}, text)]),
  );
  return h("section", { class: "stack" }, h("h3", {}, heading), list);
}

function openHelp(): void {
  const paper = h(
    "a",
    { href: "https://arxiv.org/abs/1105.4477", target: "_blank", rel: "noreferrer" },
    "On the Cohomology of 3D Digital Images",
  );
  openDialog(
    "About Voxcup",
    h(
      "p",
      {},
      "Betti numbers count a shape’s pieces, tunnels and cavities. The cup product also records how they meet. ",
      ["Voxcup computes both exactly, by the method of ", paper, "."],
    ),
    definitions("Files it opens", FORMATS),
    h(
      "div",
      { class: "row" },
      button("Choose files", () => pickFiles("first")),
      button("Choose a folder", () => pickFiles("first", "folder")),
    ),
    definitions("Keys", KEYS),
  );
}

export function mountAbout(): void {
  fill(slot("about"), button("Formats and help", openHelp, { class: "link" }));
}
