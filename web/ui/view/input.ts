// Mouse, touch and keyboard, as gestures. Positions are in CSS pixels within the canvas.

export interface Spot {
  x: number;
  y: number;
}

export interface Gestures {
  /** In degrees. */
  orbit(yaw: number, pitch: number): void;
  /** Without a spot, these act at the centre of the first pane. */
  pan(x: number, y: number, at?: Spot): void;
  zoom(factor: number, at?: Spot): void;
  tap(at?: Spot): void;
  doubleTap(at: Spot): void;
  hover(at: Spot | "centre" | null): void;
  reset(): void;
}

/** A press that moves less than this is a tap. */
const TAP_PIXELS = 6;
const DEGREES_PER_PIXEL = 0.4;
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const KEYS_HELP = "Arrow keys turn it, with Shift they move it, plus and minus zoom, and 0 resets.";

export const gap = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);

/** An embedded view leaves the plain wheel and vertical swipes to the page around it. */
export function listen(canvas: HTMLCanvasElement, embedded: boolean, gestures: Gestures): void {
  canvas.style.touchAction = embedded ? "pan-y" : "none";
  const spotOf = (event: MouseEvent): Spot => {
    const box = canvas.getBoundingClientRect();
    return { x: event.clientX - box.x, y: event.clientY - box.y };
  };
  listenToPointers(canvas, spotOf, gestures);
  listenToKeys(canvas, gestures);
  canvas.addEventListener("dblclick", (event) => gestures.doubleTap(spotOf(event)));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  const wheel = (event: WheelEvent): void => {
    if (embedded && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A trackpad reports a pinch as a small turn of the wheel with Ctrl.
    const power = -pixels * (event.ctrlKey ? 0.01 : 0.0015);
    gestures.zoom(Math.exp(Math.min(Math.max(power, -0.3), 0.3)), spotOf(event));
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
}

function listenToPointers(
  canvas: HTMLElement,
  spotOf: (event: MouseEvent) => Spot,
  gestures: Gestures,
): void {
  const down = new Map<number, Spot>();
  let isTap = false;

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, spotOf(event));
    isTap = down.size === 1 && event.button === 0;
  });
  canvas.addEventListener("pointermove", (event) => {
    const [from, to] = [down.get(event.pointerId), spotOf(event)];
    if (!from) return gestures.hover(event.pointerType === "touch" ? null : to);
    if (isTap && gap(from, to) < TAP_PIXELS) return;
    isTap = false;
    gestures.hover(null);
    down.set(event.pointerId, to);
    const other = [...down.values()].find((spot) => spot !== to);
    const [x, y] = [to.x - from.x, to.y - from.y];
    if (other) {
      const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
      gestures.pan(x / 2, y / 2, middle);
      gestures.zoom(Math.max(gap(to, other), 1) / Math.max(gap(from, other), 1), middle);
    } else if (event.buttons > 1 || event.shiftKey || event.ctrlKey || event.metaKey) gestures.pan(x, y, to);
    else gestures.orbit(-x * DEGREES_PER_PIXEL, y * DEGREES_PER_PIXEL);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (down.delete(event.pointerId) && isTap) gestures.tap(spotOf(event));
  });
  canvas.addEventListener("pointercancel", (event) => down.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => gestures.hover(null));
}

function listenToKeys(canvas: HTMLElement, gestures: Gestures): void {
  canvas.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [x, y] = ARROWS[event.key] ?? [];
    if (x !== undefined && event.shiftKey) gestures.pan(16 * x, 16 * y);
    else if (x !== undefined) gestures.orbit(-7.5 * x, 7.5 * y);
    else if (event.key === "+" || event.key === "=") gestures.zoom(1.2);
    else if (event.key === "-" || event.key === "_") gestures.zoom(1 / 1.2);
    else if (event.key === "0") gestures.reset();
    else if (event.key === "Enter") gestures.tap();
    else return;
    event.preventDefault();
    gestures.hover("centre");
  });
  canvas.addEventListener("focus", () => gestures.hover(canvas.matches(":focus-visible") ? "centre" : null));
  canvas.addEventListener("blur", () => gestures.hover(null));
}
