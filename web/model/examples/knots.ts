// Knots and links that the ring cannot tell apart, each carved out of a block. Links name them, so not one voxel may change.
import type { Picture, Point } from "../../library/types.ts";
import type { Example, Shelf } from "./examples.ts";
import { ring, torusKnot, tube, turn, union } from "./geometry.ts";
import { blockMinus } from "./voxels.ts";

const THICKNESS = 1.55;

type Curve = (t: number) => Point;

/** An ellipse that is longest along one axis and shortest along the next, with its centre at x. */
function ellipse(axis: number, [long, short]: number[], x: number = 0): Curve {
  return (t) => {
    const [cos, sin] = turn(t);
    return [0, 1, 2].map(
      (n) => [long * cos, short * sin, 0][(n + 3 - axis) % 3] + (n === 0 ? x : 0),
    ) as Point;
  };
}

/** Links of thin rings, which leave room to see the films between them. */
export const THIN_LINKS: Record<string, { size: Point; curves: Curve[] }> = {
  "three-rings": {
    size: [49, 19, 19],
    curves: [ellipse(2, [6, 6]), ellipse(0, [6, 6], -16), ellipse(0, [6, 6], 16)],
  },
  // In the order of their cavities.
  "thin-borromean": { size: [35, 35, 35], curves: [2, 1, 0].map((axis) => ellipse(axis, [14.6, 7.6])) },
};

function thinLink(name: string): Picture {
  const { size, curves } = THIN_LINKS[name];
  return blockMinus(size, union(...curves.map((curve) => tube(0.85, curve, 160))));
}

/** A figure of eight, and a ring that passes through both its lobes. */
function whitehead(): Picture {
  const eight = (t: number): Point => {
    const [[, x], [, y], [z]] = [turn(t), turn(2 * t), turn(5 * t)];
    return [18 * x, 6.5 * y, 2.6 * z];
  };
  const round = (t: number): Point => {
    const [[x, y], [, z]] = [turn(t), turn(2 * t)];
    return [11.5 * x, 12 * y, 3.2 * z];
  };
  return blockMinus([44, 32, 14], union(tube(THICKNESS, eight, 200), tube(THICKNESS, round)));
}

function figureEight(t: number): Point {
  const [[x, y], [out], [, up]] = [turn(3 * t), turn(2 * t), turn(4 * t)];
  return [(11.5 + 6 * out) * x, (11.5 + 6 * out) * y, 3.6 * up];
}

const EXAMPLES: Example[] = [
  {
    name: "minus-ring",
    title: "Block minus a ring",
    note: "Its fundamental group is ℤ: a loop is known by how often it goes round the ring.",
    build: () => blockMinus([30, 30, 10], ring(11, THICKNESS)),
  },
  {
    name: "minus-trefoil",
    title: "Block minus the trefoil",
    note: "It has the cohomology of the block minus a plain ring. The fundamental group sees the knot.",
    build: () => blockMinus([38, 38, 14], tube(THICKNESS, torusKnot(2, 3, [10.5, 5, 3.2], 1 / 4), 240)),
  },
  {
    name: "minus-figure-eight",
    title: "Block minus the figure-eight",
    note: "The same cohomology again. Its Alexander polynomial tells it from the trefoil.",
    build: () => blockMinus([42, 40, 14], tube(THICKNESS, figureEight, 320)),
  },
  {
    name: "whitehead",
    title: "Block minus the Whitehead link",
    note: "Linking number 0, and no triple product either. It takes d₄ to tell it from the unlink.",
    build: whitehead,
  },
  {
    name: "three-rings",
    title: "Block minus three loose rings",
    note: "Its products are zero, like those of the Borromean rings. So are its triple products, unlike theirs.",
    build: () => thinLink("three-rings"),
  },
  {
    name: "thin-borromean",
    title: "Block minus thin Borromean rings",
    note: "With room between them to see a triple product drawn: choose one under “Beyond the ring”.",
    build: () => thinLink("thin-borromean"),
  },
];

export const KNOTS: Shelf = {
  title: "Beyond the ring",
  examples: EXAMPLES.map((example) => ({ ...example, look: "ghost" })),
};
