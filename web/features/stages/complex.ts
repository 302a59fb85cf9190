// The first two stages: the picture, and the complex built on it.

import type { Result } from "../../model/results.ts";
import { setLook, state } from "../../model/state.ts";
import { toggle } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { withTerms } from "../../ui/glossary.ts";
import { isCubical, live, panel, shrinkSlider, swatch } from "./panel.ts";

const explained = (words: Child): Child =>
  typeof words === "string" ? withTerms(words) : Array.isArray(words) ? words.map(explained) : words;

function aboutPicture({ space, counts }: Result): Child {
  if (!counts.betti[0]) return "This picture has no black voxel.";
  if ("facets" in space)
    return "An abstract complex has no voxels. Its simplices are placed in space only to be seen, and may cross.";
  if (state.get().look.ghost && counts.betti[2])
    return [
      "The black voxels are drawn as glass, and the empty ",
      swatch("cavities", "cut"),
      " that they enclose as solid shapes.",
    ];
  if (space.grid === "bcc")
    return "Each black point of the body-centred cubic grid is a truncated octahedron, with 14 neighbours across its 14 faces.";
  return "A digital picture is a set of black voxels, drawn here as cubes. Cut it open, or ghost it, to look for cavities.";
}

export function picturePanel(): HTMLElement {
  const touch = matchMedia("(pointer: coarse)").matches;
  const how = touch
    ? "Drag to turn. Use two fingers to zoom and move."
    : "Drag to turn, scroll to zoom, right-drag to move.";
  return panel(
    live(["look"], (found) => explained(aboutPicture(found))),
    h("p", { class: "caption" }, how),
  );
}

function aboutComplex(found: Result): Child {
  const colours = " Only the cells that are not a face of another are drawn.";
  if ("facets" in found.space)
    return `The complex is made of the given facets and all their faces.${colours}`;
  if (!isCubical(found))
    return `Each black voxel becomes a vertex, and mutual neighbours span edges, triangles and tetrahedra.${colours}`;
  if (found.request.adjacency === 26)
    return "Each black voxel is a closed cube, with its squares, edges and corners, so voxels that touch at all are joined.";
  return `Each black voxel becomes a vertex, and neighbours across a face span edges, squares and cubes.${colours}`;
}

export function complexPanel(): HTMLElement {
  const colours = (): Child =>
    toggle("Colour-blind safe", state.get().look.palette === "safe", (on) =>
      setLook({ palette: on ? "safe" : "paper" }),
    );
  return panel(
    live([], (found) => explained(aboutComplex(found))),
    shrinkSlider(),
    live(["look"], colours),
  );
}
