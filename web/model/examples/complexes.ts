// The gallery's simplicial complexes. Links name them, so their facets may not change.
import type { Complex, Point } from "../../library/types.ts";
import { length, power, range, turn } from "./geometry.ts";

/** Facets on the vertices 1 to 9, one digit a vertex. */
function facetsOf(words: string): number[][] {
  return words.split(" ").map((word) => [...word].map(Number));
}

/** The triangles of a grid of squares, glued as `vertex` says. Those that gluing flattens are left out. */
function gridFacets(
  rows: number,
  columns: number,
  vertex: (row: number, column: number) => number,
): number[][] {
  return range(rows)
    .flatMap((i) =>
      range(columns).flatMap((j) =>
        [vertex(i + 1, j), vertex(i, j + 1)].map((side) => [vertex(i, j), side, vertex(i + 1, j + 1)]),
      ),
    )
    .filter((facet) => new Set(facet).size === 3)
    .map((facet) => facet.sort((a, b) => a - b));
}

function upright(...points: [number, number][]): Point[] {
  return points.map(([x, z]) => [x, 0, z]);
}

/** The complex on which the paper shows topological thinning. */
export function collapseL(): Complex {
  return {
    facets: facetsOf("15 25 123 234"),
    positions: upright([-1, 0], [1, 0], [0, 1.7], [2, 1.7], [0, -1.7]),
  };
}

/** The complex on which the paper shows algebraic thinning. */
export function algebraL(): Complex {
  return { facets: facetsOf("12 14 234"), positions: upright([-1.7, 0], [0, 1], [1.7, 0], [0, -1]) };
}

/** Three triangular meridians, each an inner vertex and two outer ones, joined like a picture frame. */
export function nineVertexTorus(): Complex {
  const meridians = ["145", "268", "379"];
  const positions = [..."123456789"].map((vertex): Point => {
    const k = meridians.findIndex((meridian) => meridian.includes(vertex));
    const [x, y] = turn(1 / 4 + k / 3);
    const [out, up] = turn(1 / 2 + (meridians[k] ?? "").indexOf(vertex) / 3);
    return [(3.2 + out) * x, (3.2 + out) * y, 0.9 * up];
  });
  return {
    facets: facetsOf("124 128 135 137 147 158 236 239 246 289 359 367 456 459 479 568 678 789"),
    positions,
  };
}

/** A tube that turns back through its own side, and meets its other end reflected. */
export function kleinBottle(): Complex {
  const [along, around] = [32, 12];
  const vertex = (i: number, j: number): number =>
    i < along ? around * i + (j % around) : (around + around / 2 - j) % around;
  const positions = range(along * around).map((v): Point => {
    // Circles crowd towards the two ends, where the tube turns over.
    const s = Math.floor(v / around) / along;
    const t = (s + s * s * (3 - 2 * s) * 3) / 4;
    const [cos, sin] = turn(t / 2);
    const [dx, dz] = [2.6 * sin * (2 * cos * cos - sin * sin), 4 * cos];
    const [mouth, belly] = [power(cos, 12), Math.sqrt(t) * power(Math.max(cos, 0), 4)];
    const radius = 0.3 + 0.3 * mouth + 2.5 * belly;
    const [across, y] = turn((v % around) / around);
    const out = (radius * across) / length(dx, dz);
    return [2.6 * sin * sin * cos + out * dz, radius * y, 4 * sin - out * dx];
  });
  return { facets: gridFacets(along, around, vertex), positions };
}

/** Boy's surface by Bryant and Kusner's formula, at the point w of the unit disc with this modulus and angle. */
function boy(modulus: number, turns: number): Point {
  const w = (n: number): [number, number] => {
    const scale = power(modulus, n);
    const [cos, sin] = turn(n * turns);
    return [scale * cos, scale * sin];
  };
  const [[a1, b1], [a3, b3], [a5, b5], [a6, b6]] = [w(1), w(3), w(5), w(6)];
  const [c, d] = [a6 + Math.sqrt(5) * a3 - 1, b6 + Math.sqrt(5) * b3];
  const real = (a: number, b: number): number => (a * c + b * d) / (c * c + d * d);
  const imaginary = (a: number, b: number): number => real(b, -a);
  const [x, y, z] = [
    -1.5 * imaginary(a1 - a5, b1 - b5),
    -1.5 * real(a1 + a5, b1 + b5),
    imaginary(1 + a6, b6) - 0.5,
  ];
  const norm = x * x + y * y + z * z;
  return [x / norm, y / norm, z / norm];
}

/** A disc whose opposite boundary points are glued. */
export function projectivePlane(): Complex {
  const [circles, rays] = [12, 48];
  const vertex = (i: number, j: number): number =>
    i === 0 ? 0 : 1 + rays * (i - 1) + (j % (i < circles ? rays : rays / 2));
  const positions = range(rays * (circles - 1 / 2)).map((v) =>
    boy((1 + Math.floor(v / rays)) / circles, v / rays),
  );
  return { facets: gridFacets(circles, rays, vertex), positions: [boy(0, 0), ...positions] };
}
