// From a camera and a rectangle to rays and pixels.

import { DEFAULT_CAMERA } from "../../model/view.ts";
import type { Extent, Projection } from "../../wasm/viewer/viewer.js";
import type { Camera, Focus, Insets, Point, Rect } from "./types.ts";

/** A pane draws on all of `whole`, under the panels too, and is centred in `free`. */
export interface Area {
  whole: Rect;
  free: Rect;
}

/** From the eye to what it looks at, in radii. Zooming narrows the view, so the eye never enters a picture. */
const DISTANCE = 4.6;
/** The share of the free area that a picture fills. */
const FILL = 0.9;
const DEGREE = Math.PI / 180;

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The sum of `factor * point` over the terms. */
export function combine(...terms: [number, Point][]): Point {
  const along = (axis: number): number =>
    terms.reduce((sum, [factor, point]) => sum + factor * point[axis], 0);
  return [along(0), along(1), along(2)];
}

/** Where the voxel with these indices is drawn. */
export function placed({ steps }: Extent, [x, y, z]: Point): Point {
  return combine([x, steps[0]], [y, steps[1]], [z, steps[2]]);
}

/** Two panes stand side by side, or one above the other where that leaves them larger. */
export function areasOf(count: number, width: number, height: number, insets: Insets): Area[] {
  const whole = { x: 0, y: 0, width, height };
  const free = {
    x: insets.left,
    y: insets.top,
    width: Math.max(width - insets.left - insets.right, 1),
    height: Math.max(height - insets.top - insets.bottom, 1),
  };
  if (count < 2) return [{ whole, free }];
  const [at, length] =
    free.width > 1.3 * free.height ? (["x", "width"] as const) : (["y", "height"] as const);
  const half = free[length] / 2;
  const split = free[at] + half;
  return [
    { whole: { ...whole, [length]: split }, free: { ...free, [length]: half } },
    {
      whole: { ...whole, [at]: split, [length]: whole[length] - split },
      free: { ...free, [at]: split, [length]: half },
    },
  ];
}

/** The camera's axes, where z is up. */
export function axesOf({ yaw, pitch }: Camera): { right: Point; up: Point; back: Point } {
  const [sinYaw, cosYaw] = [Math.sin(yaw * DEGREE), Math.cos(yaw * DEGREE)];
  const [sinPitch, cosPitch] = [Math.sin(pitch * DEGREE), Math.cos(pitch * DEGREE)];
  return {
    right: [cosYaw, sinYaw, 0],
    up: [-sinYaw * sinPitch, cosYaw * sinPitch, cosPitch],
    back: [sinYaw * cosPitch, -cosYaw * cosPitch, sinPitch],
  };
}

/** Pixels to a radius, at the distance of the centre, when a space just fits the default camera. */
function fitted({ min, max, radius, girth, up }: Extent, free: Rect): number {
  const [width, height] = [0, 1].map((axis) => (max[axis] - min[axis]) / 2 / radius);
  if (up[2] === 0) return 0.44 * FILL * Math.min(free.width / width, free.height / height);
  const [sin, cos] = [Math.sin(DEFAULT_CAMERA.pitch * DEGREE), Math.cos(DEFAULT_CAMERA.pitch * DEGREE)];
  // The space lies in a box, a ball and an upright cylinder. Its lowest point on the screen is on their rim.
  const [across, tall] = [girth / radius, (max[2] - min[2]) / 2 / radius];
  const yaw = DEFAULT_CAMERA.yaw * DEGREE;
  const deep = Math.min(across, Math.abs(width * Math.sin(yaw)) + Math.abs(height * Math.cos(yaw)));
  let below = 0.58;
  for (let angle = 0; angle < Math.PI / 2; angle += 0.1) {
    const [out, down] = [Math.min(deep, Math.cos(angle)), Math.min(tall, Math.sin(angle))];
    below = Math.max(below, ((out * sin + down * cos) * DISTANCE) / (DISTANCE - out * cos + down * sin));
  }
  return 0.5 * FILL * Math.min(free.width / across, free.height / below);
}

/** Pixels to a radius, at the distance of the point looked at. */
export function scaleOf(camera: Camera, extent: Extent, area: Area): number {
  return camera.zoom * fitted(extent, area.free);
}

/** What is flat is seen nearly face on. */
export function facing(camera: Camera, extent: Extent): Camera {
  return extent.up[2] === 0 ? { ...camera, yaw: camera.yaw + 15, pitch: camera.pitch - 24 } : camera;
}

/** The directions of the drawing that the camera takes for x, y and z. */
function stanceOf({ up }: Extent): Point[] {
  return [[1, 0, 0], [0, up[2], -up[1]], up];
}

/** The pan of a camera that looks at a point. */
export function panTo(point: Point, extent: Extent): Point {
  const offset = combine([1, point], [-0.5, extent.min], [-0.5, extent.max]);
  const [x, y, z] = stanceOf(extent).map((axis) => dot(offset, axis) / extent.radius);
  return [x, y, z];
}

/** The camera whose area a place fills. It looks along the place's axis, from above if it can. */
export function cameraOn({ centre, radius, along }: Focus, extent: Extent, area: Area): Camera {
  const zoom = (0.46 * Math.min(area.free.width, area.free.height) * extent.radius) / radius;
  const camera = {
    ...DEFAULT_CAMERA,
    zoom: zoom / fitted(extent, area.free),
    pan: panTo(placed(extent, centre), extent),
  };
  if (!along || extent.up[2] === 0) return camera;
  const [x, y, z] = frontOf(along);
  return { ...camera, yaw: Math.atan2(x, -y) / DEGREE, pitch: Math.atan2(z, Math.hypot(x, y)) / DEGREE };
}

/** From a place towards the eye that looks along its axis. */
export function frontOf(along?: Point): Point {
  return along ? combine([along[2] < 0 ? -1 : 1, along]) : axesOf(DEFAULT_CAMERA).back;
}

export function eyeOf(camera: Camera, extent: Extent): Point {
  const any = { x: 0, y: 0, width: 1, height: 1 };
  return projectionOf(camera, extent, { whole: any, free: any }, 1).eye;
}

/** With `ratio` device pixels to each pixel of the area. */
export function projectionOf(camera: Camera, extent: Extent, area: Area, ratio: number): Projection {
  const { radius } = extent;
  const [across, away, vertical] = stanceOf(extent);
  const stood = ([x, y, z]: Point): Point => combine([x, across], [y, away], [z, vertical]);
  const { right, up, back } = axesOf(facing(camera, extent));
  const offset = combine([1, camera.pan], [DISTANCE, back]);
  const depth = dot(offset, back);
  const { whole, free } = area;
  const [left, top] = [Math.round(whole.x * ratio), Math.round(whole.y * ratio)];
  return {
    corner: [left, top],
    size: [
      Math.round((whole.x + whole.width) * ratio) - left,
      Math.round((whole.y + whole.height) * ratio) - top,
    ],
    centre: [(free.x + free.width / 2) * ratio, (free.y + free.height / 2) * ratio],
    focal: scaleOf(camera, extent, area) * DISTANCE * ratio,
    eye: combine([0.5, extent.min], [0.5, extent.max], [radius, stood(offset)]),
    right: stood(right),
    up: stood(up),
    near: Math.max(depth - 2, 0.1) * radius,
    far: (depth + 2) * radius,
  };
}

function forward({ right: r, up: u }: Projection): Point {
  return [u[1] * r[2] - u[2] * r[1], u[2] * r[0] - u[0] * r[2], u[0] * r[1] - u[1] * r[0]];
}

/** The unit vector from the eye through a pixel. */
export function directionAt(projection: Projection, x: number, y: number): Point {
  const { centre, focal, right, up } = projection;
  const direction = combine([focal, forward(projection)], [x - centre[0], right], [centre[1] - y, up]);
  return combine([1 / Math.hypot(...direction), direction]);
}

/** A point's pixel, and its distance along the camera's axis. */
export function project(projection: Projection, point: Point): { x: number; y: number; depth: number } {
  const offset = combine([1, point], [-1, projection.eye]);
  const depth = dot(offset, forward(projection));
  const scale = projection.focal / depth;
  return {
    x: projection.centre[0] + scale * dot(offset, projection.right),
    y: projection.centre[1] - scale * dot(offset, projection.up),
    depth,
  };
}
