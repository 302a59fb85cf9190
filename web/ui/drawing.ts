// What features may know and ask of the 3D view, which the canvas feature owns.
import type { Point } from "../library/types.ts";
import type { Side } from "../model/state.ts";
import { Store } from "../model/store.ts";
import { slot } from "./layout.ts";
import type { PaneReport, Pick, Rect, Status, Tool, View } from "./view/index.ts";

/** Lends the pointer to an editor. */
export interface EditTool {
  grid: Point;
  tool: Tool;
  onPick(pick: Pick): void;
}

export const editing = new Store<{ editTool: EditTool | null }>({ editTool: null });

interface Drawing {
  view: View | null;
  status: Status;
  busy: boolean;
  /** One for each side shown. */
  reports: PaneReport[];
  areas: Rect[];
}

/** What the view says about itself. */
export const drawing = new Store<Drawing>({
  view: null,
  status: "loading",
  busy: false,
  reports: [],
  areas: [],
});

export function capture(width?: number, height?: number): Promise<Blob> {
  return drawing.get().view?.capture(width, height) ?? Promise.reject(new Error("Nothing is drawn yet."));
}

/** The side whose pane lies under a point of the window. */
export function sideAt(clientX: number, clientY: number): Side {
  const [first, second] = drawing.get().areas;
  if (!first || !second) return "first";
  const host = slot("canvas").getBoundingClientRect();
  const beyond = second.x > first.x ? clientX - host.x >= second.x : clientY - host.y >= second.y;
  return beyond ? "second" : "first";
}
