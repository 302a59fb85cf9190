// Asks for fences and rings, in a worker of their own.
import type { Picture, Point } from "../library/types.ts";
import type { FenceScenes, RingScenes } from "../wasm/analysis/analysis.js";
import { Channel } from "../worker/channel.ts";
import type { FenceService } from "../worker/fences.worker.ts";
import { counts } from "./crossings.ts";
import { torus } from "./examples/pictures.ts";
import type { Result } from "./results.ts";
import { type Product, type Side, state } from "./state.ts";

/** Above the picture, and a little to the left of the default camera, so that no fence is seen edge on. */
const FRONT: Point = [-0.34, -0.25, 0.9];

const channel = new Channel<FenceService>(
  () => new Worker(new URL("../worker/fences.worker.ts", import.meta.url), { type: "module" }),
);

const names = new Map<string, number>();
const namesOfSpaces = new WeakMap<object, number>();
let named = 0;

/** An example is built anew each time that it is opened, but is the same. */
function nameOf(space: object, { request: { subject } }: Result): number {
  const example = subject.source.kind === "example" && subject.operations.length === 0 && subject.source.name;
  const name = (example ? names.get(example) : namesOfSpaces.get(space)) ?? named++;
  if (example) names.set(example, name);
  else namesOfSpaces.set(space, name);
  return name;
}

export interface FenceOptions {
  /** Each by its waypoints. */
  loops?: Point[][];
  /** The picture that the one on show was cut from. Its fences are drawn, on what is left of it. */
  whole?: Picture;
  /** Whether films end on slim rings rather than on the walls. */
  onRings?: boolean;
}

export async function fenceScenes(
  side: Side,
  found: Result,
  { left, right, on = 0 }: Product,
  { loops = [], whole, onRings = false }: FenceOptions,
): Promise<FenceScenes> {
  const { adjacency, ring } = found.request;
  const space = whole ?? found.space;
  const within = whole && "data" in found.space ? found.space : undefined;
  const trails = (fence: number): Point[][] =>
    state
      .get()
      .pulls.filter((pull) => pull.side === side && pull.fence === fence)
      .map(({ trail }) => trail);
  const pair = { left: left.index, right: right.index, on, front: FRONT, onRings };
  const moves = { pulls: [trails(0), trails(1)] as [Point[][], Point[][]], loops };
  const scenes = await channel.run(
    (api) => api.fences(nameOf(space, found), { space, adjacency, ring }, pair, moves, within),
    found.signal,
  );
  const { signs, product, passes, isShell } = scenes;
  counts.set({ [side]: { signs, product, passes, isShell, key: found.key } });
  return scenes;
}

let wholeTorus: Promise<Picture> | undefined;

/** The gallery's torus, whatever has become of the one on show. */
export function galleryTorus(): Promise<Picture> {
  wholeTorus ??= torus({
    hollow: (picture) => channel.run((api) => api.hollow(picture)),
    fromPoints: (points, grid) => channel.run((api) => api.fromPoints(points, grid)),
  });
  return wholeTorus;
}

export function ringScenes(found: Result, picture: Picture, eye?: Point): Promise<RingScenes> {
  return channel.run(
    (api) => api.rings(nameOf(picture, found), picture, found.request.adjacency, eye),
    found.signal,
  );
}
