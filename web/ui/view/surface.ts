// The WebGL context and the viewer in it, through loss and restoration.
import type { Frame, Viewer } from "../../wasm/viewer/viewer.js";
import type { Scene, Status } from "./types.ts";

export class Surface {
  /** Resolves when the viewer has loaded, or failed to. */
  readonly started: Promise<void>;
  /** How long the graphics card took over the last frame that was not a preview. */
  milliseconds = 0;
  private readonly gl: WebGL2RenderingContext | null;
  private owned?: Viewer;
  private readonly uploaded = new Map<Scene, number>();
  /** The frame that the canvas holds. */
  private drawn?: string;
  private isWarm = false;
  private pending?: { fence: WebGLSync; since?: number };

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onStatus: (status: Status) => void,
  ) {
    this.gl = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    canvas.addEventListener("webglcontextlost", (event) => {
      // Without this the browser never gives the context back.
      event.preventDefault();
      this.release();
      this.onStatus("lost");
    });
    canvas.addEventListener("webglcontextrestored", () => void this.start());
    this.started = this.start();
  }

  /** A context is lost a little before the event that says so. */
  get viewer(): Viewer | undefined {
    return this.gl?.isContextLost() ? undefined : this.owned;
  }

  private async start(): Promise<void> {
    try {
      const module = await (this.gl && import("../../wasm/viewer/viewer.js"));
      await module?.default();
      if (module && this.gl) this.owned = new module.Viewer(this.gl);
    } catch (error) {
      if (!this.gl?.isContextLost()) console.error(error);
    }
    this.onStatus(this.viewer ? "ready" : this.gl?.isContextLost() ? "lost" : "unavailable");
  }

  /** The viewer's number for a scene, which is uploaded on first use. */
  layer(viewer: Viewer, scene: Scene): number {
    const layer = this.uploaded.get(scene) ?? viewer.add(scene);
    this.uploaded.set(scene, layer);
    return layer;
  }

  /** Uploads a scene, and says whether the graphics card has room for all of it. */
  holds(scene: Scene): boolean {
    const { viewer } = this;
    return !viewer || viewer.isWhole(this.layer(viewer, scene));
  }

  /** Frees the graphics memory of all other scenes. */
  keepOnly(scenes: Set<Scene>): void {
    for (const [scene, layer] of this.uploaded) {
      if (scenes.has(scene)) continue;
      this.viewer?.remove(layer);
      this.uploaded.delete(scene);
      // Its number may come to mean another scene.
      this.drawn = undefined;
    }
  }

  /** Returns the ratio that was had: a browser may grant fewer pixels than were asked for. */
  resize(width: number, height: number, ratio: number): number {
    const [across, down] = [width, height].map((length) => Math.max(Math.round(length * ratio), 1));
    if (this.canvas.width !== across || this.canvas.height !== down) {
      Object.assign(this.canvas, { width: across, height: down });
      this.drawn = undefined;
    }
    const isShort = this.gl && (this.gl.drawingBufferWidth < across || this.gl.drawingBufferHeight < down);
    return isShort && !this.gl.isContextLost() ? this.resize(width, height, ratio * 0.75) : ratio;
  }

  draw(frame: Frame): void {
    const { gl } = this;
    const text = JSON.stringify(frame);
    if (!gl || !this.viewer || text === this.drawn) return;
    this.viewer.draw(frame);
    this.drawn = text;
    gl.deleteSync(this.pending?.fence ?? null);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    // The first frame also waits for the shaders, and says nothing of the next.
    const since = this.isWarm && !frame.preview ? performance.now() : undefined;
    this.isWarm ||= frame.panes.length > 0;
    this.pending = fence ? { fence, since } : undefined;
  }

  /** Whether the last frame is still being drawn. Queueing another behind it would only add lag. */
  isBusy(): boolean {
    const { gl, pending } = this;
    if (!gl || !pending) return false;
    if (gl.getSyncParameter(pending.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return true;
    if (pending.since !== undefined) this.milliseconds = performance.now() - pending.since;
    gl.deleteSync(pending.fence);
    this.pending = undefined;
    return false;
  }

  private release(): void {
    this.owned?.free();
    this.owned = this.pending = this.drawn = undefined;
    this.uploaded.clear();
  }
}
