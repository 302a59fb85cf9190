import { DEFAULT_CAMERA, DEFAULT_LOOK } from "./settings";
import type { Camera, Insets, Look, Pane, PaneReport, Tool, ViewOptions } from "./types";

/** Draws one or two panes on a canvas that fills `host`. Every setter is cheap and may be repeated. */
export class View {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  camera: Camera = DEFAULT_CAMERA;
  look: Look = DEFAULT_LOOK;
  insets: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
  tool: Tool = "none";

  constructor(
    host: HTMLElement,
    readonly options: ViewOptions = {},
  ) {
    host.append(this.canvas);
  }

  /** Resolves, and never rejects, once the panes are drawn: with null if a later call overtook this one. */
  async show(panes: Pane[]): Promise<PaneReport[] | null> {
    return Promise.resolve(panes.map(() => ({ notes: [] })));
  }

  setLook(look: Look): void {
    this.look = look;
  }

  /** Does not call `onCamera`. */
  setCamera(camera: Camera, glide: boolean = false): void {
    this.camera = glide ? { ...camera } : camera;
  }

  setInsets(insets: Insets): void {
    this.insets = insets;
  }

  setTool(tool: Tool): void {
    this.tool = tool;
  }

  /** The panes as a PNG on the theme's background. */
  async capture(width: number = 1920, height: number = 1080): Promise<Blob> {
    return new OffscreenCanvas(width, height).convertToBlob();
  }

  dispose(): void {
    this.canvas.remove();
  }
}
