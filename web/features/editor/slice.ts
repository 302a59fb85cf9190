// One slice of the picture, to paint on by mouse, touch or keyboard.
import type { Picture, Point } from "../../library/types.ts";
import { h } from "../../ui/dom.ts";
import { dab, indexOf, inside, line } from "./paint.ts";
import { CLOSE_UP, cellOf, type Plane, planeOf, shows, voxelAt } from "./plane.ts";
import { edit, within, workbench } from "./workbench.ts";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
const HELP = "Arrow keys move, Space paints, Page Up and Page Down change the slice.";

export class Slice {
  readonly canvas: HTMLCanvasElement = h("canvas", {
    class: "slice",
    tabindex: 0,
    role: "application",
    "data-key": "slice",
    onpointerdown: (event) => this.#press(event),
    onpointermove: (event) => this.#drag(event),
    onpointerup: (event) => this.#release(event, true),
    onpointercancel: (event) => this.#release(event, false),
    onkeydown: (event) => this.#type(event),
  });
  readonly frame: HTMLElement = h("div", { class: "slice-frame" }, this.canvas);
  #plane: Plane | undefined;
  /** A close-up stays put until the cursor leaves it. */
  #centre: Point = [0, 0, 0];
  #stroke: { pointer: number; last: Point; voxels: Point[] } | undefined;

  constructor() {
    new ResizeObserver(() => this.draw()).observe(this.frame);
  }

  draw(): void {
    const { version, axis, cursor, closeUp } = workbench.get();
    if (!version) return;
    const { picture } = version;
    const around = (): Plane => planeOf(picture.size, axis, this.#centre, closeUp ? CLOSE_UP : Infinity);
    this.#centre[axis] = cursor[axis];
    if (!closeUp || !shows(around(), cursor)) this.#centre = [...cursor];
    const plane = around();
    this.#plane = plane;

    const side = Math.round(this.frame.clientWidth * Math.max(devicePixelRatio, 1));
    const scale = side / Math.max(plane.columns, plane.rows);
    this.canvas.width = Math.ceil(scale * plane.columns);
    this.canvas.height = Math.ceil(scale * plane.rows);
    this.canvas.dataset.columns = String(plane.columns);
    this.canvas.ariaLabel = `Slice, with the cursor at ${cursor.join(", ")}. ${HELP}`;

    const below = voxelAt(plane, 0, 0);
    below[axis]--;
    this.#fillSlice(picture, { ...plane, corner: below }, "--below");
    this.#fillSlice(picture, plane, "--black");
    if (scale >= 5) this.#rule(plane);
    this.#outline(plane, cursor);
  }

  /** Moves a close-up by half its side, to the right and upwards. */
  pan(right: number, up: number): void {
    const { version } = workbench.get();
    if (!this.#plane || !version) return;
    const { columns, rows } = this.#plane;
    const centre = voxelAt(this.#plane, (columns >> 1) * (1 + right), (rows >> 1) * (1 + up));
    this.#centre = within(version.picture, centre);
    workbench.set({ cursor: [...this.#centre] });
  }

  #pen(colour: string): CanvasRenderingContext2D {
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.fillStyle = context.strokeStyle = getComputedStyle(this.canvas).getPropertyValue(colour);
    return context;
  }

  /** The pixels of `length` cells along a row. */
  #box(
    { columns, rows }: Plane,
    column: number,
    row: number,
    length: number = 1,
  ): [number, number, number, number] {
    const x = (cell: number): number => Math.round((cell * this.canvas.width) / columns);
    const y = (cell: number): number => Math.round((1 - cell / rows) * this.canvas.height);
    return [x(column), y(row + 1), x(column + length) - x(column), y(row) - y(row + 1)];
  }

  #fillSlice({ size, data }: Picture, plane: Plane, colour: string): void {
    if (!inside(size, plane.corner)) return;
    const pen = this.#pen(colour);
    const stride = [1, size[0], size[0] * size[1]][plane.across];
    for (let row = 0; row < plane.rows; row++) {
      const start = indexOf(size, voxelAt(plane, 0, row));
      let run = 0;
      for (let column = 0; column <= plane.columns; column++) {
        const black = column < plane.columns && data[start + stride * column] !== 0;
        if (!black && run > 0) pen.fillRect(...this.#box(plane, column - run, row, run));
        run = black ? run + 1 : 0;
      }
    }
  }

  #rule(plane: Plane): void {
    const pen = this.#pen("--rule");
    for (let column = 1; column < plane.columns; column++) {
      pen.fillRect(this.#box(plane, column, 0)[0], 0, 1, this.canvas.height);
    }
    for (let row = 0; row < plane.rows - 1; row++) {
      pen.fillRect(0, this.#box(plane, 0, row)[1], this.canvas.width, 1);
    }
  }

  #outline(plane: Plane, cursor: Point): void {
    const pen = this.#pen("--cursor");
    pen.lineWidth = 2 * devicePixelRatio;
    pen.strokeRect(...this.#box(plane, ...cellOf(plane, cursor)));
  }

  #under({ clientX, clientY }: PointerEvent, plane: Plane): Point {
    const { left, bottom, width, height } = this.canvas.getBoundingClientRect();
    const [across, up] = [(clientX - left) / width, (bottom - clientY) / height];
    return voxelAt(plane, Math.floor(across * plane.columns), Math.floor(up * plane.rows));
  }

  /** What the brush covers at `voxel`, as far as it is shown. */
  #covered(plane: Plane, voxel: Point): Point[] {
    const { width, axis } = workbench.get();
    return dab(voxel, width, axis).filter((covered) => shows(plane, covered));
  }

  #press(event: PointerEvent): void {
    if (!this.#plane || this.#stroke || event.button !== 0) return;
    this.canvas.setPointerCapture(event.pointerId);
    this.#stroke = { pointer: event.pointerId, last: this.#under(event, this.#plane), voxels: [] };
    this.#drag(event);
  }

  #drag(event: PointerEvent): void {
    const [plane, stroke] = [this.#plane, this.#stroke];
    if (!plane || stroke?.pointer !== event.pointerId) return;
    const here = this.#under(event, plane);
    const pen = this.#pen(workbench.get().tool === "add" ? "--black" : "--white");
    for (const voxel of line(stroke.last, here).flatMap((step) => this.#covered(plane, step))) {
      stroke.voxels.push(voxel);
      pen.fillRect(...this.#box(plane, ...cellOf(plane, voxel)));
    }
    stroke.last = here;
  }

  #release(event: PointerEvent, keep: boolean): void {
    const [plane, stroke] = [this.#plane, this.#stroke];
    if (!plane || stroke?.pointer !== event.pointerId) return;
    this.#stroke = undefined;
    if (shows(plane, stroke.last)) workbench.set({ cursor: stroke.last });
    if (keep) edit(stroke.voxels);
    this.draw();
  }

  #type(event: KeyboardEvent): void {
    const { version, cursor, axis } = workbench.get();
    if (!this.#plane || !version || event.ctrlKey || event.metaKey || event.altKey) return;
    const next: Point = [...cursor];
    if (event.key in ARROWS) {
      next[this.#plane.across] += ARROWS[event.key][0];
      next[this.#plane.up] += ARROWS[event.key][1];
    } else if (event.key === "PageUp" || event.key === "PageDown")
      next[axis] += event.key === "PageUp" ? 1 : -1;
    else if (event.key === " " || event.key === "Enter") edit(this.#covered(this.#plane, cursor));
    else return;
    event.preventDefault();
    workbench.set({ cursor: within(version.picture, next) });
  }
}
