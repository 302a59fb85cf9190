// Knobs and lines over the canvas, which mouse, finger and keyboard drag across the body.
import "./handles.css";
import type { Shot } from "./frame.ts";
import { ARROWS, gap, type Spot } from "./input.ts";
import { pickAt } from "./pointing.ts";
import { apart, combine, directionAt, dot, project } from "./projection.ts";
import type { Surface } from "./surface.ts";
import type { Handle, Point } from "./types.ts";

const SVG = "http://www.w3.org/2000/svg";
/** A press of an arrow moves a knob by this share of the picture's radius. */
const STRIDE = 0.06;
const STEP_PIXELS = 10;
/** A drag does not leap further than this share of the radius, to what lies behind a hole or a rim: it floats on. */
const LEAP = 0.3;

function spotOf({ pane, ratio }: Shot, point: Point): Spot {
  const { x, y } = project(pane.projection, point);
  return { x: x / ratio, y: y / ratio };
}

function faces({ pane }: Shot, [at, normal]: Handle["line"][number]): boolean {
  const sight = combine([1, pane.projection.eye], [-1, at]);
  // What stands on the body is seen a little beyond its horizon.
  return dot(normal, sight) >= -0.35 * Math.hypot(...sight);
}

/** The elements of one handle. They outlive its data, so that a drag and the focus do. */
class Grip {
  readonly knob = document.createElement("button");
  readonly line = document.createElementNS(SVG, "path");
  private shown?: { shot: Shot; handle: Handle };

  constructor(
    private readonly canvas: HTMLElement,
    private readonly surface: Surface,
  ) {
    this.knob.type = "button";
    this.knob.addEventListener("keydown", (event) => this.nudge(event));
    this.knob.addEventListener("pointerdown", (event) => this.drag(event, this.knob));
    this.line.addEventListener("pointerdown", (event) => this.drag(event, this.line));
  }

  place(shot: Shot, handle: Handle): void {
    this.shown = { shot, handle };
    const at = spotOf(shot, handle.knob);
    Object.assign(this.knob.style, { left: `${at.x}px`, top: `${at.y}px`, color: handle.colour });
    this.knob.setAttribute("aria-label", `${handle.name}, with the arrow keys`);
    const under = handle.line.find(([point]) => point.every((x, axis) => x === handle.knob[axis]));
    this.knob.classList.toggle("behind", under !== undefined && !faces(shot, under));
    const spots = handle.line.filter((point) => faces(shot, point)).map(([point]) => spotOf(shot, point));
    // Round caps make each point a disc.
    this.line.setAttribute("d", spots.map(({ x, y }) => `M${x} ${y}h1`).join(""));
  }

  private drag(start: PointerEvent, element: HTMLButtonElement | SVGElement): void {
    if (!this.shown || start.button !== 0) return;
    const { shot, handle } = this.shown;
    const within = ({ clientX, clientY }: PointerEvent): Spot => {
      const box = this.canvas.getBoundingClientRect();
      return { x: clientX - box.x, y: clientY - box.y };
    };
    const away = ([point]: Handle["line"][number]): number => gap(spotOf(shot, point), within(start));
    const [nearest] = handle.line.filter((point) => faces(shot, point)).sort((a, b) => away(a) - away(b));
    handle.grab(element === this.knob ? undefined : nearest?.[0]);
    element.setPointerCapture(start.pointerId);
    let [spot, point] = [
      within(start),
      element === this.knob ? (handle.aim() ?? handle.knob) : (nearest?.[0] ?? handle.knob),
    ];
    element.onpointermove = (event): void => {
      // In short steps, so that the trail keeps to the surface however fast the pointer is.
      const [from, to] = [spot, within(event)];
      const steps = Math.ceil(gap(from, to) / STEP_PIXELS);
      for (let n = 1; n <= steps; n++)
        point = this.moveTo(
          { x: from.x + ((to.x - from.x) * n) / steps, y: from.y + ((to.y - from.y) * n) / steps },
          point,
        );
      spot = to;
    };
    element.onlostpointercapture = (): void => {
      element.onpointermove = null;
    };
  }

  private nudge(event: KeyboardEvent): void {
    const [right, down] = ARROWS[event.key] ?? [];
    if (!this.shown || right === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const { shot, handle } = this.shown;
    const [{ projection }, stride] = [shot.pane, STRIDE * shot.extent.radius];
    const from = handle.aim() ?? handle.knob;
    handle.grab();
    const to = combine([1, from], [stride * right, projection.right], [-stride * down, projection.up]);
    this.moveTo(spotOf(shot, to), from);
  }

  /** Returns the point that the drag has come to. In a ghost, what it touches is the casts of the cavities. */
  private moveTo(at: Spot, from: Point): Point {
    const { viewer } = this.surface;
    if (!viewer || !this.shown) return from;
    const { shot, handle } = this.shown;
    const { projection, cavities, body } = shot.pane;
    const hit = pickAt(
      viewer,
      { ...shot, pane: { ...shot.pane, body: cavities ?? body } },
      at,
      "vertex",
    )?.point;
    const distance = (point: Point): number => apart(point, projection.eye);
    const isOff = !hit || distance(hit) - distance(from) > LEAP * shot.extent.radius;
    const ray = directionAt(projection, at.x * shot.ratio, at.y * shot.ratio);
    const to = isOff ? combine([1, projection.eye], [distance(from), ray]) : hit;
    handle.move(to);
    return to;
  }
}

export class Handles {
  private readonly layer = document.createElement("div");
  private readonly lines = document.createElementNS(SVG, "svg");
  private readonly grips: Grip[] = [];

  constructor(
    private readonly canvas: HTMLElement,
    private readonly surface: Surface,
  ) {
    this.layer.className = "handles";
    this.lines.setAttribute("aria-hidden", "true");
    this.layer.append(this.lines);
    // The wheel zooms over a line too.
    this.layer.addEventListener("wheel", (event) => {
      if (!canvas.dispatchEvent(new WheelEvent("wheel", event))) event.preventDefault();
    });
    canvas.parentElement?.append(this.layer);
  }

  place(shots: Shot[]): void {
    const all = shots.flatMap((shot) => shot.handles.map((handle) => ({ shot, handle })));
    for (const { knob, line } of this.grips.splice(all.length)) {
      knob.remove();
      line.remove();
    }
    for (const [n, { shot, handle }] of all.entries()) {
      if (!this.grips[n]) {
        this.grips[n] = new Grip(this.canvas, this.surface);
        this.lines.append(this.grips[n].line);
        this.layer.append(this.grips[n].knob);
      }
      this.grips[n].place(shot, handle);
    }
  }
}
