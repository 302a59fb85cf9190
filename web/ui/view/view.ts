import { DEFAULT_CAMERA, DEFAULT_LOOK } from "../../model/view.ts";
import { bounded } from "./camera.ts";
import { CAPTURE_SIDE, photograph } from "./capture.ts";
import { frameOf, type Shot, type Shown, shoot } from "./frame.ts";
import type { Handles } from "./handles.ts";
import { KEYS_HELP, listen, type Spot } from "./input.ts";
import { createOverlay, showLabels } from "./labels.ts";
import { CameraMotion, CollapseMotion } from "./motion.ts";
import { COLOURS } from "./palette.ts";
import { centreOf, cursorOf, pickAt, shotAt, sightOf } from "./pointing.ts";
import { areasOf, cameraOn } from "./projection.ts";
import { reportOf, Scenes, type Staged, scenesOf, timelineOf } from "./scenes.ts";
import { closeUp, type Steer, steering } from "./steering.ts";
import { Surface } from "./surface.ts";
import type { Camera, Focus, Insets, Look, Pane, PaneReport, Pick, Tool, ViewOptions } from "./types.ts";

const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
/** In milliseconds: a frame that is slow, a pause that ends a movement, and the wait for highlights. */
const SLOW = 70;
const REST = 250;
const PATIENCE = 200;
const TOO_LARGE = "This graphics card cannot hold the whole drawing: part of it is coarser, or left out.";

/**
 * Draws one or two panes on a canvas that fills `host`, and only when something has changed.
 * Every setter is cheap and may be repeated. The canvas has `data-drawn="true"` when all is at rest.
 */
export class View {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  private readonly overlay = createOverlay();
  private readonly scenes = new Scenes();
  private readonly camera = new CameraMotion(DEFAULT_CAMERA);
  private readonly surface: Surface;
  private look = DEFAULT_LOOK;
  private insets = NO_INSETS;
  private tool: Tool = "none";
  private pointer: Spot | "centre" | null = null;
  private panes: Shown[] = [];
  /** The panes that are being loaded. */
  private awaited?: Staged[];
  private shots: Shot[] = [];
  /** Loaded when a pane first has any. */
  private handles?: Promise<Handles>;

  private layout = "";
  private isStale = false;
  private movedAt = Number.NEGATIVE_INFINITY;
  /** When the last frame began. Set only while frames are being asked for. */
  private clock?: number;

  constructor(
    host: HTMLElement,
    private readonly options: ViewOptions = {},
  ) {
    const { canvas } = this;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "application");
    canvas.setAttribute("aria-label", `The picture in 3D. ${KEYS_HELP}`);
    Object.assign(canvas.style, { display: "block", width: "100%", height: "100%" });
    host.append(canvas, this.overlay);
    this.surface = new Surface(canvas, (status) => {
      options.onStatus?.(status);
      this.redraw();
    });
    const steer: Steer = (move, glide) => {
      this.setCamera(move(this.camera.shown, this.shots), glide);
      options.onCamera?.(this.camera.target);
    };
    listen(canvas, options.embedded ?? false, {
      ...steering(steer),
      doubleTap: (at): void => {
        if (this.tool === "none")
          steer((camera, shots) => closeUp(camera, shots, at, this.pickAt(at, "vertex")), true);
      },
      tap: (at): void => {
        const pick = this.pickAt(at);
        if (pick) options.onPick?.(pick);
      },
      hover: (at): void => {
        if (this.tool !== "none" && at !== this.pointer) this.redraw(this.isHeavy());
        this.pointer = at;
      },
    });
    new ResizeObserver(() => this.redraw()).observe(canvas);
    this.watchPixelRatio();
    this.setTool("none");
  }

  /** Resolves, and never rejects, once the panes are loaded: with null if a later call overtook this one. */
  async show(panes: (Pane | Promise<Pane>)[]): Promise<PaneReport[] | null> {
    const staged: Staged[] = [];
    this.awaited = staged;
    this.canvas.dataset.drawn = "false";
    for (const pane of panes) staged.push({ pane: await pane, marks: [], failures: [] });
    if (this.awaited !== staged) return null;
    // The old highlights stay for a moment, so that quick new ones replace them without a blink.
    let timer: ReturnType<typeof setTimeout> | undefined;
    for await (const _ of this.scenes.load(staged)) {
      if (this.awaited !== staged) return null;
      clearTimeout(timer);
      timer = setTimeout(() => this.awaited === staged && this.stage(staged), PATIENCE);
    }
    await this.surface.started;
    if (this.awaited !== staged) return null;
    this.awaited = undefined;
    this.stage(staged);
    for (const stage of staged)
      if (!scenesOf(stage).every((scene) => this.surface.holds(scene))) stage.failures.push(TOO_LARGE);
    return staged.map(reportOf);
  }

  /** The camera that closes in on the focus of a pane that is shown. */
  cameraOn(pane: number, focus: Focus): Camera {
    const { clientWidth, clientHeight } = this.canvas;
    const [body, area] = [
      this.panes[pane]?.body,
      areasOf(this.panes.length, clientWidth, clientHeight, this.insets)[pane],
    ];
    return body ? bounded(cameraOn(focus, body.extent, area)) : DEFAULT_CAMERA;
  }

  setLook(look: Look): void {
    const isDragged = look.clip?.at !== this.look.clip?.at || look.shrink !== this.look.shrink;
    this.look = look;
    this.redraw(isDragged);
  }

  /** Does not call `onCamera`. */
  setCamera(camera: Camera, glide: boolean = false): void {
    this.camera.aim(bounded(camera), glide);
    this.redraw(true);
  }

  setInsets(insets: Insets): void {
    this.insets = insets;
    this.redraw();
  }

  setTool(tool: Tool): void {
    if (tool !== this.tool) this.redraw();
    this.tool = tool;
    this.canvas.style.cursor = tool === "none" ? "grab" : "crosshair";
  }

  /** The panes as a PNG on the theme's background. */
  async capture(width: number = 1920, height: number = 1080): Promise<Blob> {
    await this.surface.started;
    if (!this.surface.viewer) throw new Error("There is no image to save, because WebGL is not available.");
    const scale = Math.min(width, height) / CAPTURE_SIDE;
    const { shots, ratio } = this.compose(width / scale, height / scale, scale, NO_INSETS);
    this.surface.draw(frameOf(shots, this.look, this.canvas, ratio));
    const labels = shots.flatMap((shot) => shot.labels);
    const image = photograph(this.canvas, { width, height }, labels, COLOURS[this.look.theme].background);
    this.draw(false);
    this.redraw();
    return image;
  }

  private stage(staged: Staged[]): void {
    const old = new Set(this.panes.flatMap(scenesOf));
    const isNew = staged.flatMap(scenesOf).some((scene) => !old.has(scene));
    this.panes = staged.map((stage, index) => {
      const [before, timeline] = [this.panes[index], timelineOf(stage.body)];
      const fresh = timeline && new CollapseMotion(timeline, this.look.collapse);
      return {
        ...stage,
        marks: [...stage.marks],
        collapse: before?.body === stage.body ? before?.collapse : fresh,
      };
    });

    this.redraw(isNew && this.isHeavy());
  }

  private isHeavy(): boolean {
    return this.panes.some(({ body }) => body && body.voxels.length > 1);
  }

  private redraw(isMoving: boolean = false): void {
    this.isStale = true;
    this.canvas.dataset.drawn = "false";
    if (isMoving) this.movedAt = performance.now();
    if (this.clock !== undefined) return;
    this.clock = performance.now();
    requestAnimationFrame(() => this.tick());
  }

  private tick(): void {
    const isBusy = this.surface.isBusy();
    if (!isBusy && !this.isStale) {
      this.clock = undefined;
      this.canvas.dataset.drawn = String(!this.awaited && this.shots.length > 0);
      return;
    }
    requestAnimationFrame(() => this.tick());
    if (isBusy) return;
    const now = performance.now();
    const seconds = (now - (this.clock ?? now)) / 1000;
    this.clock = now;
    const moves = this.panes.map(({ collapse }) => collapse?.advance(this.look.collapse, seconds));
    const isGliding = this.camera.advance(seconds) || moves.includes(true);
    if (isGliding) this.movedAt = now;
    const isPreview = now - this.movedAt < REST && this.surface.milliseconds > SLOW;
    this.isStale = isGliding || isPreview;
    this.draw(isPreview);
  }

  private compose(
    width: number,
    height: number,
    wanted: number,
    insets: Insets,
  ): { shots: Shot[]; ratio: number } {
    // Not sooner: until now, clicks were on the layers of the last frame.
    this.surface.keepOnly(new Set(this.panes.flatMap(scenesOf)));
    const ratio = this.surface.resize(width, height, wanted);
    const areas = areasOf(this.panes.length, width, height, insets);
    const shots = shoot(this.surface, this.panes, areas, {
      camera: this.camera.shown,
      look: this.look,
      ratio,
    });
    return { shots, ratio };
  }

  private draw(preview: boolean): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { look, pointer } = this;
    const wanted = devicePixelRatio * (preview && this.surface.milliseconds > 2 * SLOW ? 0.6 : 1);
    const areas = areasOf(this.panes.length, width, height, this.insets).map((area) => area.free);
    if (this.layout !== JSON.stringify(areas)) this.options.onLayout?.(areas);
    this.layout = JSON.stringify(areas);
    const { shots, ratio } = this.compose(width, height, wanted, this.insets);
    this.shots = shots;

    const pick = pointer ? this.pickAt(pointer === "centre" ? undefined : pointer) : undefined;
    const aimedAt = shots.find((shot) => shot.index === pick?.pane);
    if (pick && aimedAt) aimedAt.pane.cursor = cursorOf(pick, this.tool, look.theme);
    const labels = shots.flatMap((shot) => shot.labels);
    if (pointer === "centre" && this.tool !== "none" && shots[0])
      labels.push(sightOf(shots[0], pick, look.theme));
    showLabels(this.overlay, labels, COLOURS[look.theme].background);
    this.surface.draw({ ...frameOf(this.shots, look, this.canvas, ratio), preview });
    if (shots.some((shot) => shot.handles.length > 0))
      this.handles ??= import("./handles.ts").then(({ Handles }) => new Handles(this.canvas, this.surface));
    void this.handles?.then((handles) => handles.place(shots));
  }

  /** Without a spot, at the centre of the first pane. */
  private pickAt(at?: Spot, tool: Tool = this.tool): Pick | undefined {
    const [{ viewer }, shot] = [this.surface, shotAt(this.shots, at)];
    return viewer && shot && pickAt(viewer, shot, at ?? centreOf(shot), tool);
  }

  /** A window that moves to another screen keeps its size in CSS pixels. */
  private watchPixelRatio(): void {
    const changed = (): void => {
      this.redraw();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
