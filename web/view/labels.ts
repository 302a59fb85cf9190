// Names pinned to highlights: text over the canvas, or painted into a capture.
import type { Lens } from "../wasm/viewer/viewer.js";
import { project } from "./lens.ts";
import type { Staged } from "./scenes.ts";
import type { Rect } from "./types.ts";

export interface Label {
  text: string;
  colour: string;
  x: number;
  y: number;
}

/** More names than this in a pane would hide the picture. */
const MAX_LABELS = 10;
const HEIGHT = 30;
const FONT =
  '600 19px "Iowan Old Style", Charter, Cambria, "Palatino Linotype", "Noto Serif", Georgia, serif';

/** Puts each name beside its object: towards the eye, off the middle, and clear of the others. */
export function placeLabels({ marks }: Staged, lens: Lens, free: Rect, ratio: number): Label[] {
  const named = marks.filter(({ highlight }) => highlight.label);
  const [middleX, middleY] = lens.centre.map((pixels) => pixels / ratio);
  const labels: Label[] = [];
  const spotsOf = named.map(({ scene }) =>
    scene.anchors.map((anchor) => {
      const { x, y, depth } = project(lens, anchor);
      return { x: x / ratio, y: y / ratio, nearness: -(lens.focal / ratio) * Math.log(depth) };
    }),
  );
  for (const [n, { highlight }] of named.length > MAX_LABELS ? [] : named.entries()) {
    const others = [...labels, ...spotsOf.filter((_, m) => m !== n && !named[m].highlight.faint).flat()];
    const places = spotsOf[n].map(({ x, y, nearness }) => {
      const [out, angle] = [Math.hypot(x - middleX, y - middleY), Math.atan2(y - middleY, x - middleX)];
      const place = { x: x + HEIGHT * Math.cos(angle), y: y + HEIGHT * Math.sin(angle) };
      const room = Math.min(
        2 * HEIGHT,
        ...others.map((other) => Math.hypot(other.x - place.x, other.y - place.y)),
      );
      return { ...place, score: out + 0.5 * nearness + 6 * room };
    });
    const isInside = ({ x, y }: { x: number; y: number }): boolean =>
      Math.abs(x - middleX) < (free.width - HEIGHT * 1.4) / 2 &&
      Math.abs(y - middleY) < (free.height - HEIGHT) / 2;
    const [best] = places.filter(isInside).sort((a, b) => b.score - a.score);
    if (best) labels.push({ text: highlight.label ?? "", colour: highlight.colour, x: best.x, y: best.y });
  }
  return labels;
}

/** The page's text names the same objects, so this is hidden from screen readers. */
export function createOverlay(): HTMLElement {
  const overlay = document.createElement("div");
  overlay.ariaHidden = "true";
  overlay.style.cssText = "position:absolute;inset:0;overflow:hidden;pointer-events:none;user-select:none";
  return overlay;
}

export function showLabels(overlay: HTMLElement, labels: Label[], background: string): void {
  const spans = labels.map(({ text, colour, x, y }) => {
    const span = document.createElement("span");
    span.textContent = text;
    span.style.cssText = `position:absolute;translate:-50% -50%;padding:0 9px;font:${FONT};white-space:nowrap`;
    Object.assign(span.style, { left: `${x}px`, top: `${y}px`, color: colour, background });
    Object.assign(span.style, { lineHeight: `${HEIGHT}px`, borderRadius: `${HEIGHT}px` });
    return span;
  });
  overlay.replaceChildren(...spans);
}

export function paintLabels(context: CanvasRenderingContext2D, labels: Label[], background: string): void {
  Object.assign(context, { font: FONT, textAlign: "center", textBaseline: "middle" });
  for (const { text, colour, x, y } of labels) {
    const width = context.measureText(text).width + 18;
    context.fillStyle = background;
    context.beginPath();
    context.roundRect(x - width / 2, y - HEIGHT / 2, width, HEIGHT, HEIGHT);
    context.fill();
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }
}
