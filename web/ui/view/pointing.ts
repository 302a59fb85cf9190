// What lies under the pointer, and how that is shown.
import type { Cursor, Viewer } from "../../wasm/viewer/viewer.js";
import { rgb, type Shot } from "./frame.ts";
import type { Spot } from "./input.ts";
import type { Label } from "./labels.ts";
import { COLOURS, cellColour, type Theme } from "./palette.ts";
import { combine, directionAt } from "./projection.ts";
import type { Pick, Tool } from "./types.ts";

/** How near, in CSS pixels, the pointer must come to an edge or a vertex. */
const REACH = 8;

export function centreOf({ area: { free } }: Shot): Spot {
  return { x: free.x + free.width / 2, y: free.y + free.height / 2 };
}

/** The pane under a spot, or without one the first. */
export function shotAt(shots: Shot[], at?: Spot): Shot | undefined {
  return at ? shots.findLast(({ area: { whole } }) => at.x >= whole.x && at.y >= whole.y) : shots[0];
}

/** What a tool would act on. */
export function pickAt(viewer: Viewer, shot: Shot, at: Spot, tool: Tool): Pick | undefined {
  if (tool === "none") return undefined;
  const {
    ratio,
    pane: { projection },
  } = shot;
  const direction = directionAt(projection, at.x * ratio, at.y * ratio);
  const hit = viewer.pick(shot.pane, {
    origin: projection.eye,
    direction,
    slack: (REACH * ratio) / projection.focal,
  });
  const isOnFloor = hit?.voxel?.[2] === -1;
  const isOfUse = tool === "vertex" || (hit?.voxel && (tool === "add" || !isOnFloor));
  return hit && isOfUse ? { pane: shot.index, ...hit } : undefined;
}

export function cursorOf({ vertex, voxel, normal }: Pick, tool: Tool, theme: Theme): Cursor {
  if (tool === "vertex" || !voxel || !normal) return { vertex, colour: rgb(COLOURS[theme].loop) };
  const [blue, red] = [1, 3].map((dimension) => rgb(cellColour(dimension, "paper", theme)));
  return tool === "add"
    ? { vertex, voxel: combine([1, voxel], [1, normal]), colour: blue }
    : { vertex, voxel, colour: red };
}

/** Shows a keyboard user where Enter would pick. */
export function sightOf(shot: Shot, pick: Pick | undefined, theme: Theme): Label {
  const { x, y } = centreOf(shot);
  const text = pick ? "↑ Enter picks here ↑" : "↑ Shift + arrows aim ↑";
  return { text, colour: COLOURS[theme].ink, height: 22, x, y: y + 26 };
}
