// The moves of a camera.
import { axesOf, combine } from "./projection.ts";
import type { Camera, Point } from "./types.ts";

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
/** The same angle, from −180 to 180. */
const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** The nearest camera that still has the picture in front of it. */
export function bounded({ yaw, pitch, zoom, pan }: Camera): Camera {
  return {
    yaw: wrapped(yaw),
    pitch: clamp(pitch, -90, 90),
    zoom: clamp(zoom, 0.25, 200),
    pan: combine([Math.min(1, 1.5 / Math.hypot(...pan)), pan]),
  };
}

export function orbited(camera: Camera, yaw: number, pitch: number): Camera {
  return bounded({ ...camera, yaw: camera.yaw + yaw, pitch: camera.pitch + pitch });
}

/** Moves the picture by so many radii to the right and down, as seen by `seen`. */
export function panned(camera: Camera, seen: Camera, x: number, y: number): Camera {
  const { right, up } = axesOf(seen);
  return bounded({ ...camera, pan: combine([1, camera.pan], [-x, right], [y, up]) });
}

export function zoomed(camera: Camera, factor: number): Camera {
  return bounded({ ...camera, zoom: camera.zoom * factor });
}

/** A share `t` of the way from one camera to another, the short way round. */
export function between(from: Camera, to: Camera, t: number): Camera {
  const pan: Point = combine([1 - t, from.pan], [t, to.pan]);
  return {
    yaw: from.yaw + t * wrapped(to.yaw - from.yaw),
    pitch: from.pitch + t * (to.pitch - from.pitch),
    zoom: from.zoom * (to.zoom / from.zoom) ** t,
    pan,
  };
}
