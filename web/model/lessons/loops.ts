// The cycles a₁ and a₂ of the first lesson's pictures, laid on the outside where they can be seen.
import { range, turn } from "../examples/geometry.ts";
import type { Point } from "../view.ts";

const circle = (point: (cos: number, sin: number) => Point): Point[] =>
  range(24).map((n) => point(...turn(n / 24)));

/** The point of the torus at a turn round its axis, and a direction from the middle of its tube. */
function onTorus([x, y]: number[], [out, up]: number[]): Point {
  return [19.5 + (14 + 5.6 * out) * x, 19.5 + (14 + 5.6 * out) * y, 5.5 + 5.6 * up];
}

const [MERIDIAN, PARALLEL] = [turn(-0.2), turn(0.02)];
const handle = (x: number): Point[] => circle((cos, sin) => [x + 6 * cos, 8.5, 10.5 + 6 * sin]);

/** By example: the waypoints of each loop, and the point at which they meet if they do. */
export const LOOPS: Record<string, { loops: Point[][]; meet?: Point }> = {
  torus: {
    loops: [
      circle((...around) => onTorus(MERIDIAN, around)),
      circle((...around) => onTorus(around, PARALLEL)),
    ],
    meet: onTorus(
      MERIDIAN,
      PARALLEL.map((x) => 1.1 * x),
    ),
  },
  wedge: { loops: [handle(7.5), handle(41.5)] },
};
