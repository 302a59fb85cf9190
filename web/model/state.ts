// Everything that the user has chosen, as one structured-cloneable object.
// What is computed from it lives in results.ts.
import type { Adjacency, Complex, Generator, Picture, Point } from "../library/types.ts";
import type { Operation } from "../wasm/engine/engine.js";
import type { Selection } from "../worker/reader.ts";
import { Store } from "./store.ts";
import { type Camera, DEFAULT_LOOK, type Look as ViewLook } from "./view.ts";

export type { Adjacency, Camera, Generator, Operation, Selection };

export interface FileSource {
  kind: "file";
  name: string;
  /** Empty when the bytes come from `url`. */
  files: File[];
  url?: string;
  /** The gallery's example that makes the bytes, if one does. */
  example?: string;
  /** How it is read, and which values are black. Left out, the reader's default applies. */
  selection?: Selection;
}

export type Source =
  | { kind: "example"; name: string }
  | FileSource
  | { kind: "picture"; name: string; picture: Picture }
  | { kind: "complex"; name: string; complex: Complex }
  /** Stands for a link that could not be opened. */
  | { kind: "missing"; name: string; reason: string };

/** A space to analyse: a source, then operations in order. Replace it; never mutate it. */
export interface Subject {
  source: Source;
  operations: Operation[];
}

export const STAGES = ["picture", "complex", "collapse", "cycles", "cocycles", "cup"] as const;
export type Stage = (typeof STAGES)[number];

export interface Product {
  left: Generator;
  right: Generator;
  /** The cycle that it is evaluated on; left out, the first on which it is not zero. */
  on?: number;
}

/** The steps by which a triple product is drawn. */
export const TRIPLE_STEPS = ["films", "arcs", "surfaces", "left"] as const;
export type TripleStep = (typeof TRIPLE_STEPS)[number];

export interface Beyond {
  side: Side;
  what: "loops" | TripleStep;
  /** A piece and some generators of its group, or the three factors of a triple product. */
  indices: number[];
}

export interface Look extends Omit<ViewLook, "theme" | "collapse"> {
  /** What generators are drawn on. */
  backdrop: "voxels" | "complex" | "thinned";
}

/** A drag of one of the two fences of the product on show, through points in drawing space. */
export interface Pull {
  side: Side;
  fence: 0 | 1;
  trail: Point[];
}

export const HOLES_TABS = ["sizes", "bars", "differences"] as const;
export type HolesTab = (typeof HOLES_TABS)[number];

export interface State {
  first: Subject;
  /** The picture that `first` is compared with. */
  second: Subject | null;
  adjacency: Adjacency;
  /** "Z2", "Z3", …, "Q" or "Z". */
  ring: string;
  stage: Stage;
  /** The fraction of the collapse that is done, so that two pictures can share it. */
  collapse: number;
  /** Lit in the cycles and cocycles stages; null lights the first few. */
  generators: Generator[] | null;
  /** Shown in the cup stage; null shows the first that is not zero. */
  product: Product | null;
  /** The waypoints of a loop being drawn on one picture, in drawing space. */
  loop: { side: Side; waypoints: Point[] } | null;
  pulls: Pull[];
  /** Whether "Beyond the ring" is open, and what it has lit on the picture. */
  higher: boolean;
  beyond: Beyond | null;
  /** The view of the holes that takes the place of the numbers. */
  holes: HolesTab | null;
  /** The hole, bar or difference chosen there. */
  hole: Generator | null;
  /** Holes with a radius below this are hidden. */
  least: number;
  look: Look;
  lesson: { name: string; step: number } | null;
  /** null frames the picture. */
  camera: Camera | null;
  embed: boolean;
  /** What the sender of a link says about this view. */
  title: string | null;
  caption: string | null;
}

export const SIDES = ["first", "second"] as const;
export type Side = (typeof SIDES)[number];

export function subjectOf(source: Source): Subject {
  return { source, operations: [] };
}

export function example(name: string): Subject {
  return subjectOf({ kind: "example", name });
}

export const DEFAULT_STATE: State = {
  first: example("torus"),
  second: null,
  adjacency: 14,
  ring: "Z2",
  stage: "picture",
  collapse: 0,
  generators: null,
  product: null,
  loop: null,
  pulls: [],
  higher: false,
  beyond: null,
  holes: null,
  hole: null,
  least: 0,
  look: {
    palette: "paper",
    shrink: DEFAULT_LOOK.shrink,
    backdrop: "voxels",
    cocycles: "both",
    clip: null,
    ghost: false,
  },
  lesson: null,
  camera: null,
  embed: false,
  title: null,
  caption: null,
};

export const state = new Store<State>(DEFAULT_STATE);

/** The choices that mean nothing once the space has changed. */
export const NOTHING_CHOSEN = {
  beyond: null,
  collapse: 0,
  generators: null,
  product: null,
  loop: null,
  pulls: [],
  hole: null,
};

/** Shows another picture, framed afresh. */
export function open(subject: Subject, side: Side = "first"): void {
  state.set({
    [side]: subject,
    ...NOTHING_CHOSEN,
    holes: null,
    least: 0,
    camera: null,
    lesson: null,
    title: null,
    caption: null,
  });
}

/** Shows a variant of the picture (a new threshold, an edit) from the same viewpoint. */
export function revise(subject: Subject, side: Side = "first"): void {
  state.set({ [side]: subject, ...NOTHING_CHOSEN });
}

export function setLook(patch: Partial<Look>): void {
  state.set({ look: { ...state.get().look, ...patch } });
}
