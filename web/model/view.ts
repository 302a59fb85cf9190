// What the 3D view is told: its panes, its look and its camera.
import type { Point } from "../library/types.ts";
import type { Scene, SceneRequest } from "../wasm/engine/engine.js";

export type { Point, Scene, SceneRequest };

export type Theme = "light" | "dark";
/** The paper's colours for cells, or ones that colour-blind readers can tell apart. */
export type CellPalette = "paper" | "safe";

/** What is drawn of the space itself. "collapse" is the complex at `Look.collapse`. */
export type Body = "voxels" | "complex" | "collapse" | "thinned";

/** What the pane's source is asked to draw, or geometry that another module has made. */
export type Mark = SceneRequest | { kind: "scene"; scene: Scene };

/** A space that can be drawn. Scenes are cached under `key`, which must change whenever they would. */
export interface Source {
  key: string;
  scene(request: SceneRequest): Promise<Scene>;
}

export interface Highlight {
  mark: Mark;
  /** `#rrggbb`, from `palette.ts`. */
  colour: string;
  /** A short name to pin on the object. */
  label?: string;
  /** Context rather than subject, as the cavity's wall is for a product. */
  faint?: boolean;
  /** As clear inside the body as before it. Otherwise what is hidden is dashed. */
  through?: boolean;
  /** Short texts at the indices of voxels. */
  captions?: { at: Point; text: string }[];
}

/** A place to look at: a ball about the indices of a voxel. Of a picture, only the voxels in it are drawn. */
export interface Focus {
  centre: Point;
  radius: number;
  /** The line of sight. */
  along?: Point;
  /** Also leaves out the half that faces the eye. */
  open?: boolean;
}

/** Something to drag over the body, by a knob or anywhere along a line. Points are those of the drawing. */
export interface Handle {
  /** What a screen reader calls the knob. */
  name: string;
  colour: string;
  knob: Point;
  /** Points, each with the direction in which the body faces there. */
  line: [at: Point, normal: Point][];
  /** Where the knob was last dragged to, if it was. */
  aim(): Point | undefined;
  /** A drag starts at a point of the line, or else at the knob. */
  grab(at?: Point): void;
  move(to: Point): void;
}

export interface Pane {
  source: Source;
  body: Body;
  highlights?: Highlight[];
  handles?: Handle[];
  focus?: Focus;
  /** Sentences for the reader, to join the pane's report. */
  notes?: string[];
  /** Casts a picture's cavities in a solid, which shows while the body is a ghost. */
  cavities?: boolean;
  /** For editing: frames a grid of this size, draws its floor and box, and lets the floor be picked. */
  grid?: Point;
}

/** Removes whatever lies beyond `at` (0 to 1 across the picture) along the axis, or before it if `flip`. */
export interface Clip {
  axis: 0 | 1 | 2;
  at: number;
  flip?: boolean;
}

/** Everything that changes without new geometry, and so may change on every frame. */
export interface Look {
  theme: Theme;
  palette: CellPalette;
  /** From 0 (cells touch) to 1 (far apart). */
  shrink: number;
  ghost: boolean;
  clip: Clip | null;
  /** From 0 to 1: a pane has made `round(collapse * steps)` steps. The view glides between values. */
  collapse: number;
  /** A 1-cocycle is drawn as its edges, as the dual membrane, or as both. */
  cocycles: "fence" | "membrane" | "both";
}

/** Relative to the size of what is shown, so that one camera serves two panes. */
export interface Camera {
  /** Degrees about the vertical axis. */
  yaw: number;
  /** Degrees above the horizon. */
  pitch: number;
  /** 1 fits the picture. */
  zoom: number;
  /** The point looked at, from the picture's centre, in radii. */
  pan: Point;
}

export const DEFAULT_CAMERA: Camera = { yaw: -24, pitch: 34, zoom: 1, pan: [0, 0, 0] };

export const DEFAULT_LOOK: Look = {
  theme: "light",
  palette: "paper",
  shrink: 0.2,
  ghost: false,
  clip: null,
  collapse: 0,
  cocycles: "both",
};
