// Asks for the layers of panes, and keeps those that were used last.

import { sceneBuffers } from "../../worker/transfer.ts";
import { frontOf } from "./projection.ts";
import type { Highlight, Mark, Pane, PaneReport, Scene, SceneRequest, Source, Timeline } from "./types.ts";

const MAX_BYTES = 200e6;
const MAX_SCENES = 96;

/** A pane with the layers that have come so far. */
export interface Staged {
  pane: Pane;
  body?: Scene;
  cavities?: Scene;
  marks: { highlight: Highlight; scene: Scene }[];
  failures: string[];
}

interface Entry {
  promise: Promise<Scene>;
  bytes: number;
}

/** Stand for arrays in keys. */
const numbers = new WeakMap<object, number>();
let arrays = 0;

function numberOf(array: object): number | undefined {
  if (!numbers.has(array)) numbers.set(array, arrays++);
  return numbers.get(array);
}

function bodyOf({ body, focus }: Pane): SceneRequest {
  if (!focus || body !== "voxels") return { kind: body };
  const { centre, radius, along, open } = focus;
  return { kind: "part", centre, radius, front: open ? frontOf(along) : undefined };
}

export class Scenes {
  /** From the least recently used. */
  private readonly entries = new Map<string, Entry>();

  /** Fills the panes in, bodies first. It pauses after each layer, and asks for no more once abandoned. */
  async *load(staged: Staged[]): AsyncGenerator<void> {
    const attempt = (stage: Staged, request: Mark): Promise<Scene | undefined> =>
      this.get(stage.pane.source, request).catch((error: unknown) => {
        stage.failures.push(`Not drawn: ${error instanceof Error ? error.message : String(error)}`);
        return undefined;
      });
    await Promise.all(
      staged.map(async (stage) => {
        stage.body = await attempt(stage, bodyOf(stage.pane));
        if (stage.pane.cavities && !stage.pane.focus)
          stage.cavities = await attempt(stage, { kind: "cavities" });
      }),
    );
    yield;
    for (const stage of staged) {
      for (const highlight of stage.pane.highlights ?? []) {
        const scene = await attempt(stage, highlight.mark);
        if (scene) stage.marks.push({ highlight, scene });
        yield;
      }
    }
  }

  private async get(source: Source, request: Mark): Promise<Scene> {
    if (request.kind === "scene") return request.scene;
    const key = JSON.stringify([source.key, request], (_, value) =>
      ArrayBuffer.isView(value) ? numberOf(value) : value,
    );
    const entry = this.entries.get(key) ?? { promise: source.scene(request), bytes: 0 };
    this.entries.delete(key);
    this.entries.set(key, entry);
    try {
      const scene = await entry.promise;
      entry.bytes ||= sceneBuffers(scene).reduce((sum, buffer) => sum + buffer.byteLength, 0);
      this.trim();
      return scene;
    } catch (error) {
      this.entries.delete(key);
      throw error;
    }
  }

  private trim(): void {
    let bytes = 0;
    for (const [age, [key, entry]] of [...this.entries].reverse().entries()) {
      bytes += entry.bytes;
      // Small layers outlive large ones, whose place they hardly take.
      if (age >= MAX_SCENES || (bytes > MAX_BYTES && entry.bytes > MAX_BYTES / MAX_SCENES))
        this.entries.delete(key);
    }
  }
}

export function scenesOf({ body, cavities, marks }: Staged): Scene[] {
  return [body, cavities, ...marks.map(({ scene }) => scene)].filter((scene) => scene !== undefined);
}

export function timelineOf(scene: Scene | undefined): Timeline | undefined {
  if (!scene?.timeline) return undefined;
  const counts = new Uint32Array(scene.timeline.counts.buffer);
  return {
    unit: scene.timeline.unit,
    steps: counts.length / 4 - 1,
    counts,
    endsInCells: scene.batches.length > 0,
  };
}

export function reportOf(stage: Staged): PaneReport {
  const notes = scenesOf(stage).flatMap((scene) => scene.note ?? []);
  return {
    notes: [...new Set([...(stage.pane.notes ?? []), ...notes, ...stage.failures])],
    timeline: timelineOf(stage.body),
  };
}
