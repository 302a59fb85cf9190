import type { Point } from "../../web/library/types.ts";

/** a + t·b. */
export function plus(a: Point, b: Point, t: number = 1): Point {
  return [a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Point, b: Point): Point {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function unit(a: Point): Point {
  return plus([0, 0, 0], a, 1 / (Math.sqrt(dot(a, a)) || 1));
}
