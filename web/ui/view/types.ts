import type { Camera } from "../../model/view.ts";
import type { Hit } from "../../wasm/viewer/viewer.js";

export type * from "../../model/view.ts";

/** The course of a collapse. */
export interface Timeline {
  steps: number;
  /** A step removes a free face with its coface, or a whole layer of a big picture. */
  unit: "pair" | "layer";
  /** `steps + 1` rows of four: the cells of dimensions 0 to 3 left after that many steps. */
  counts: Uint32Array;
  /** Whether what is left is drawn cell by cell. */
  endsInCells: boolean;
}

/** CSS pixels along each side of the view that panels cover. */
export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a pane has to say once it is drawn. */
export interface PaneReport {
  /** Sentences for the reader: what was simplified, and which layers failed and why. */
  notes: string[];
  /** Present when the body is "collapse". */
  timeline?: Timeline;
}

/** What a click or tap does. Dragging always orbits. */
export type Tool = "none" | "vertex" | "add" | "erase";

/** In the drawing's coordinates. On a grid's floor, `voxel` lies one below the grid. */
export interface Pick extends Hit {
  pane: number;
}

export type Status = "loading" | "ready" | "lost" | "unavailable";

export interface ViewOptions {
  /** Leaves the wheel and vertical swipes to the host page. Ctrl + wheel and pinching still zoom. */
  embedded?: boolean;
  /** The user moved the camera. */
  onCamera?(camera: Camera): void;
  onPick?(pick: Pick): void;
  /** The free area of each pane, in CSS pixels within the host, for placing captions. */
  onLayout?(panes: Rect[]): void;
  /** "unavailable": there is no WebGL 2. Every method stays safe to call. */
  onStatus?(status: Status): void;
}
