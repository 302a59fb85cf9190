// Gestures as moves of the camera.
import { orbited, panned, zoomed } from "./camera.ts";
import type { Shot } from "./frame.ts";
import type { Gestures, Spot } from "./input.ts";
import { facing, scaleOf } from "./lens.ts";
import { centreOf, shotAt } from "./pointing.ts";
import { DEFAULT_CAMERA } from "./settings.ts";
import type { Camera } from "./types.ts";

type Steer = (move: (camera: Camera, shots: Shot[]) => Camera) => void;

/** Drags the picture by so many pixels. */
function dragged(camera: Camera, shot: Shot, x: number, y: number): Camera {
  const scale = scaleOf(camera, shot.extent, shot.area);
  return panned(camera, facing(camera, shot.extent), x / scale, y / scale);
}

export function steering(steer: Steer): Omit<Gestures, "tap" | "hover"> {
  const within = (at: Spot | undefined, move: (camera: Camera, shot: Shot) => Camera): void =>
    steer((camera, shots) => {
      const shot = shotAt(shots, at);
      return shot ? move(camera, shot) : camera;
    });
  return {
    orbit: (yaw, pitch): void => steer((camera) => orbited(camera, yaw, pitch)),
    reset: (): void => steer(() => DEFAULT_CAMERA),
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
