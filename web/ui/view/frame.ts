// Says to the viewer what the panes, the look and the camera come to.
import type { Extent, Frame, Pane as FramePane } from "../../wasm/viewer/viewer.js";
import { type Label, placeLabels } from "./labels.ts";
import type { CollapseMotion } from "./motion.ts";
import { COLOURS, cellColour } from "./palette.ts";
import { type Area, projectionOf } from "./projection.ts";
import type { Staged } from "./scenes.ts";
import type { Surface } from "./surface.ts";
import type { Camera, Handle, Look, Point, Scene } from "./types.ts";

/** A pane that is on screen. */
export interface Shown extends Staged {
  collapse?: CollapseMotion;
}

/** A pane laid out on a canvas. */
export interface Shot {
  /** Its place among the panes. */
  index: number;
  area: Area;
  /** Device pixels to a pixel of the area. */
  ratio: number;
  extent: Extent;
  pane: FramePane;
  labels: Label[];
  beacons: Scene["beacons"];
  handles: Handle[];
}

export function rgb(hex: string): Point {
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

export function shoot(
  surface: Surface,
  panes: Shown[],
  areas: Area[],
  { camera, look, ratio }: { camera: Camera; look: Look; ratio: number },
): Shot[] {
  const { viewer } = surface;
  return panes.flatMap((shown, index) => {
    if (!viewer || !shown.body) return [];
    const { grid, handles = [] } = shown.pane;
    const area = areas[index];
    const body = surface.layer(viewer, shown.body);
    const extent = viewer.extent(body, grid);
    const projection = projectionOf(camera, extent, area, ratio);
    const marks = shown.marks.map(({ highlight, scene }) => ({
      layer: surface.layer(viewer, scene),
      colour: rgb(highlight.colour),
      faint: highlight.faint ?? false,
      through: highlight.through ?? false,
    }));
    const { time = 0, window = 1, isCalm: pair = false } = shown.collapse ?? {};
    const cavities = shown.cavities && surface.layer(viewer, shown.cavities);
    const pane = {
      projection,
      body,
      cavities,
      marks,
      grid,
      time,
      window,
      pair,
      clip: look.clip ?? undefined,
    };
    const beacons = shown.marks.flatMap(({ scene }) => scene.beacons);
    return [
      {
        index,
        area,
        ratio,
        extent,
        pane,
        beacons,
        handles,
        labels: placeLabels(shown, COLOURS[look.theme].ink, projection, area.free, ratio),
      },
    ];
  });
}

export function frameOf(shots: Shot[], look: Look, canvas: HTMLCanvasElement, ratio: number): Frame {
  const { background, ink, voxel, muted, cut, freeFace, coface } = COLOURS[look.theme];
  const cell = (dimension: number): Point => rgb(cellColour(dimension, look.palette, look.theme));
  return {
    width: canvas.width,
    height: canvas.height,
    pixelRatio: ratio,
    colours: {
      cells: [cell(0), cell(1), cell(2), cell(3)],
      background: rgb(background),
      ink: rgb(ink),
      voxel: rgb(voxel),
      muted: rgb(muted),
      cut: rgb(cut),
      freeFace: rgb(freeFace),
      coface: rgb(coface),
    },
    cellScale: 1 - 0.7 * look.shrink,
    ghost: look.ghost,
    fences: look.cocycles !== "membrane",
    membranes: look.cocycles !== "fence",
    preview: false,
    panes: shots.map((shot) => shot.pane),
  };
}
