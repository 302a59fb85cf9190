// Names pinned to highlights: text over the canvas, or painted into a capture.
import type { Projection } from "../../wasm/viewer/viewer.js";
import { gap, type Spot } from "./input.ts";
import { placed, project } from "./projection.ts";
import type { Staged } from "./scenes.ts";
import type { Highlight, Rect, Scene } from "./types.ts";

export interface Label extends Spot {
  text: string;
  colour: string;
  height: number;
}

interface Disc extends Spot {
  radius: number;
  /** In pixels, from an arbitrary zero. */
  nearness: number;
}

/** More names than this in a pane would hide the picture. */
const MAX_LABELS = 10;
/** The least radius of a beacon's ring, as the viewer draws it, with its halo. */
const RING = 18;
const FAMILY = '"Iowan Old Style", Charter, Cambria, "Palatino Linotype", "Noto Serif", Georgia, serif';

const fontOf = ({ height }: Label): string => `600 ${Math.round(0.66 * height)}px ${FAMILY}`;

/** What a highlight covers on the screen: its rings, or else some of its points. */
function discsOf({ anchors, beacons }: Scene, projection: Projection, ratio: number): Disc[] {
  const balls = beacons.length > 0 ? beacons : anchors.map((anchor) => [anchor, 0] as const);
  return balls.map(([centre, radius]) => {
    const { x, y, depth } = project(projection, centre);
    const focal = projection.focal / ratio;
    const ring = radius > 0 ? Math.max((1.3 * radius * focal) / depth, RING) : 0;
    return { x: x / ratio, y: y / ratio, radius: ring, nearness: -focal * Math.log(depth) };
  });
}

/** Each stands a little above its point, and to the side, so as not to hide it. */
function captionsOf(
  { highlight, scene }: { highlight: Omit<Highlight, "mark">; scene: Scene },
  projection: Projection,
  ratio: number,
  height: number,
): Label[] {
  const given = (highlight.captions ?? []).map(({ at, text }) => [placed(scene.extent, at), text] as const);
  return [...given, ...scene.captions].map(([at, text]) => {
    const { x, y } = project(projection, at);
    return {
      text,
      colour: highlight.colour,
      height,
      x: x / ratio + 0.85 * height,
      y: y / ratio - 0.85 * height,
    };
  });
}

/** Puts each name beside its object: towards the eye, off the middle, and clear of everything else. */
export function placeLabels(
  { body, marks }: Staged,
  ink: string,
  projection: Projection,
  free: Rect,
  ratio: number,
): Label[] {
  const height = Math.min(Math.max(Math.min(free.width, free.height) / 15.5, 21), 44);
  const middle = { x: projection.centre[0] / ratio, y: projection.centre[1] / ratio };
  const isInside = ({ x, y }: Spot): boolean =>
    2 * Math.abs(x - middle.x) < free.width - 1.4 * height &&
    2 * Math.abs(y - middle.y) < free.height - height;
  const discs = marks.map(({ scene }) => discsOf(scene, projection, ratio));
  const taken = discs.filter((_, n) => !marks[n].highlight.faint).flat();

  const captioned = body ? [{ highlight: { colour: ink }, scene: body }, ...marks] : marks;
  const captions = captioned.flatMap((mark) => captionsOf(mark, projection, ratio, 0.85 * height));
  taken.push(...captions.map((caption) => ({ ...caption, radius: 0.7 * height, nearness: 0 })));
  if (marks.filter(({ highlight }) => highlight.label).length > MAX_LABELS) return captions;

  const names = marks.flatMap(({ highlight: { label: text, colour } }, n) => {
    if (!text) return [];
    const places = discs[n].flatMap((disc) =>
      [0, -1, 1, -2, 2].map((turn) => {
        const angle = Math.atan2(disc.y - middle.y, disc.x - middle.x) + turn;
        const away = disc.radius + height * (disc.radius > 0 ? 0.75 : 1);
        const place = { x: disc.x + away * Math.cos(angle), y: disc.y + away * Math.sin(angle) };
        const room = Math.min(0.9 * height, ...taken.map((other) => gap(other, place) - other.radius));
        return { ...place, score: gap(place, middle) + 0.5 * disc.nearness + 20 * room };
      }),
    );
    const [best] = places.filter(isInside).sort((a, b) => b.score - a.score);
    if (!best) return [];
    taken.push({ ...best, radius: 0.7 * height, nearness: 0 });
    return [{ text, colour, height, x: best.x, y: best.y }];
  });
  return [...names, ...captions];
}

/** The page's text names the same objects, so this is hidden from screen readers. */
export function createOverlay(): HTMLElement {
  const overlay = document.createElement("div");
  overlay.setAttribute("aria-hidden", "true");
  overlay.style.cssText = "position:absolute;inset:0;overflow:hidden;pointer-events:none;user-select:none";
  return overlay;
}

export function showLabels(overlay: HTMLElement, labels: Label[], background: string): void {
  const spans = labels.map((label) => {
    const { text, colour, x, y, height } = label;
    const span = document.createElement("span");
    span.textContent = text;
    span.style.cssText =
      "position:absolute;translate:-50% -50%;padding:0 .35em;border-radius:1em;white-space:nowrap";
    Object.assign(span.style, { left: `${x}px`, top: `${y}px`, color: colour, background });
    Object.assign(span.style, { font: fontOf(label), lineHeight: `${height}px` });
    return span;
  });
  overlay.replaceChildren(...spans);
}

export function paintLabels(context: CanvasRenderingContext2D, labels: Label[], background: string): void {
  for (const label of labels) {
    const { text, colour, x, y, height } = label;
    Object.assign(context, { font: fontOf(label), textAlign: "center", textBaseline: "middle" });
    const width = context.measureText(text).width + height / 2;
    context.fillStyle = background;
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, height);
    context.fill();
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }
}
