// Links name examples, so every browser must build the same voxels. Only +, −, ×, ÷ and the square
// root are rounded alike everywhere: Math.sin, Math.hypot and ** are not used to build one.
import type { Point } from "../../library/types.ts";

/** The cosine and sine of an angle given in whole turns, by Taylor's series. */
export function turn(turns: number): [number, number] {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let [cos, sin, term] = [0, 0, 1];
  for (let n = 1; n < 30; n += 2) {
    cos += term;
    term *= angle / n;
    sin += term;
    term *= -angle / (n + 1);
  }
  return [cos, sin];
}

export function length(x: number, y: number, z: number = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function power(x: number, n: number): number {
  return n === 0 ? 1 : x * power(x, n - 1);
}

/** 0, 1, …, n − 1. */
export function range(n: number): number[] {
  return Array.from({ length: n }, (_, i) => i);
}

/** Signed distance to a solid: negative inside it. */
export type Solid = (x: number, y: number, z: number) => number;

export function ball(radius: number): Solid {
  return (x, y, z) => length(x, y, z) - radius;
}

/** A solid torus about the z axis. */
export function ring(radius: number, tube: number): Solid {
  return (x, y, z) => length(length(x, y) - radius, z) - tube;
}

/** The solid with y and z exchanged, which stands a ring on its rim. */
export function upright(solid: Solid): Solid {
  return (x, y, z) => solid(x, z, y);
}

export function moved(solid: Solid, dx: number, dy: number = 0, dz: number = 0): Solid {
  return (x, y, z) => solid(x - dx, y - dy, z - dz);
}

export function union(...solids: Solid[]): Solid {
  return (x, y, z) => solids.reduce((least, solid) => Math.min(least, solid(x, y, z)), Infinity);
}

/** A union whose creases are filled in over about `width`. */
export function blend(width: number, ...solids: Solid[]): Solid {
  return solids.reduce((a, b) => (x, y, z) => {
    const [p, q] = [a(x, y, z), b(x, y, z)];
    const overlap = Math.max(width - Math.abs(p - q), 0);
    return Math.min(p, q) - (overlap * overlap) / (4 * width);
  });
}

/** The points within `radius` of a closed curve, whose parameter runs from 0 to 1. */
export function tube(radius: number, curve: (t: number) => Point, samples: number = 120): Solid {
  const points = range(samples).map((i) => curve(i / samples));
  return (x, y, z) => {
    let least = Infinity;
    for (const point of points) {
      const dx = x - point[0];
      const dy = y - point[1];
      const dz = z - point[2];
      least = Math.min(least, dx * dx + dy * dy + dz * dz);
    }
    return Math.sqrt(least) - radius;
  };
}

/** The curve that goes p times round the z axis and q times round a tube of this half-width and half-height. */
export function torusKnot(
  p: number,
  q: number,
  [radius, width, height]: Point,
  phase: number,
): (t: number) => Point {
  return (t) => {
    const [x, y] = turn(p * t);
    const [out, up] = turn(q * t + phase);
    return [(radius + width * out) * x, (radius + width * out) * y, height * up];
  };
}
