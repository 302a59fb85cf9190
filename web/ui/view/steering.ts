// Gestures as moves of the camera.

import { DEFAULT_CAMERA } from "../../model/view.ts";
import { orbited, panned, zoomed } from "./camera.ts";
import type { Shot } from "./frame.ts";
import type { Gestures, Spot } from "./input.ts";
import { centreOf, shotAt } from "./pointing.ts";
import { facing, panTo, project, scaleOf } from "./projection.ts";
import type { Camera, Pick } from "./types.ts";

export type Steer = (move: (camera: Camera, shots: Shot[]) => Camera, glide?: boolean) => void;

/** Drags the picture by so many pixels. */
function dragged(camera: Camera, shot: Shot, x: number, y: number): Camera {
  const scale = scaleOf(camera, shot.extent, shot.area);
  return panned(camera, facing(camera, shot.extent), x / scale, y / scale);
}

export function steering(steer: Steer): Omit<Gestures, "tap" | "doubleTap" | "hover"> {
  const within = (at: Spot | undefined, move: (camera: Camera, shot: Shot) => Camera): void =>
    steer((camera, shots) => {
      const shot = shotAt(shots, at);
      return shot ? move(camera, shot) : camera;
    });
  return {
    orbit: (yaw, pitch): void => steer((camera) => orbited(camera, yaw, pitch)),
    reset: (): void => steer(() => DEFAULT_CAMERA, true),
    pan: (x, y, at): void => within(at, (camera, shot) => dragged(camera, shot, x, y)),
    zoom: (factor, at): void =>
      within(at, (camera, shot) => {
        // What is under the pointer stays there.
        const [closer, centre] = [zoomed(camera, factor), centreOf(shot)];
        const { x, y } = at ?? centre;
        const drift = 1 - closer.zoom / camera.zoom;
        return dragged(closer, shot, (x - centre.x) * drift, (y - centre.y) * drift);
      }),
  };
}

/** Closes in on the ringed highlight at a spot, or else on what was picked there, or else backs out. */
export function closeUp(camera: Camera, shots: Shot[], at: Spot, pick?: Pick): Camera {
  const shot = shotAt(shots, at);
  if (!shot) return camera;
  const {
    extent,
    ratio,
    pane: { projection },
  } = shot;
  for (const [centre, radius] of shot.beacons) {
    const { x, y, depth } = project(projection, centre);
    const isInRing =
      Math.hypot(x - at.x * ratio, y - at.y * ratio) < (radius * projection.focal) / depth + 20 * ratio;
    if (isInRing) return { ...camera, zoom: extent.radius / (4 * radius), pan: panTo(centre, extent) };
  }
  return pick
    ? { ...camera, zoom: 2 * camera.zoom, pan: panTo(pick.vertex, extent) }
    : { ...camera, zoom: 1, pan: [0, 0, 0] };
}
