// What a thumbnail shows of an example: flat faces and lines, in space.
import { analyze, complement } from "../../web/library/index.ts";
import type { Complex, Picture, Point } from "../../web/library/types.ts";
import type { Example } from "../../web/model/examples/examples.ts";
import { range } from "../../web/model/examples/geometry.ts";
import { pictureOf } from "../../web/model/examples/voxels.ts";
import { COLOURS, cellColour, generatorColour, type Theme } from "../../web/ui/view/palette.ts";
import { buildExample } from "../examples.ts";
import { cross, dot, plus, unit } from "./vector.ts";

export interface Face {
  corners: Point[];
  /** The direction that it is lit by. */
  normal: Point;
  colour: string;
  /** From 0 in the open to 1 deep in a corner. */
  shadow?: number;
  glass?: boolean;
}

/** A line from a point to itself is a dot. Its radius is in thousandths of the thumbnail's width. */
export interface Line {
  ends: [Point, Point];
  radius: number;
  colour: string;
}

/** The direction that thumbnails are seen from. */
export const EYE = unit([-0.36, -0.9, 0.86]);

export interface Model {
  faces: Face[];
  lines: Line[];
}

/** The share of an example that is cut off its front to show the inside. */
const CUT = 0.4;

const AXES: Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const SIDES = AXES.flatMap((axis): Point[] => [axis, plus([0, 0, 0], axis, -1)]);
const NEARBY = range(125)
  .map((i): Point => [(i % 5) - 2, (Math.floor(i / 5) % 5) - 2, Math.floor(i / 25) - 2])
  .filter((offset) => dot(offset, offset) <= 6);

function isBlack({ size: [nx, ny, nz], data }: Picture, x: number, y: number, z: number): boolean {
  return x >= 0 && y >= 0 && z >= 0 && x < nx && y < ny && z < nz && data[x + nx * (y + ny * z)] !== 0;
}

function blackPoints({ size: [nx, ny], data }: Picture): Point[] {
  return range(data.length)
    .filter((i) => data[i])
    .map((i) => [i % nx, Math.floor(i / nx) % ny, Math.floor(i / (nx * ny))]);
}

/** The corners of a convex body's face, in order round it. */
function faceOf(corners: Point[], normal: Point): Point[] {
  const height = Math.max(...corners.map((corner) => dot(corner, normal)));
  const face = corners.filter((corner) => dot(corner, normal) === height);
  const across = unit(cross(normal, [1, 2, 3]));
  const up = unit(cross(normal, across));
  const angle = (corner: Point): number => Math.atan2(dot(corner, up), dot(corner, across));
  return face.sort((a, b) => angle(a) - angle(b));
}

const CUBE = range(8).map((i) => [0, 1, 2].map((axis) => ((i >> axis) & 1) - 0.5) as Point);
const SQUARES = SIDES.map((side) => faceOf(CUBE, side));

/** Each face leans towards the white voxels near it, so that a round shape is lit as round. */
function cubes(picture: Picture, colour: (voxel: Point) => string): Face[] {
  return blackPoints(picture).flatMap((voxel) =>
    SIDES.flatMap((side, k) => {
      const [x, y, z] = plus(voxel, side);
      if (dot(side, EYE) < 0 || isBlack(picture, x, y, z)) return [];
      const black = NEARBY.filter((step) => isBlack(picture, x + step[0], y + step[1], z + step[2]));
      const outward = unit(black.reduce((sum, offset) => plus(sum, offset, -1), side));
      const shadow = black.filter((offset) => dot(offset, side) >= 0).length / (0.6 * NEARBY.length);
      const corners = SQUARES[k].map((corner) => plus(voxel, corner));
      return { corners, normal: unit(plus(side, outward, 1.1)), colour: colour(voxel), shadow };
    }),
  );
}

function truncatedOctahedra(centres: Point[], theme: Theme): Model {
  const corners = SIDES.flatMap((a) => SIDES.filter((b) => dot(a, b) === 0).map((b) => plus(a, b, 0.5)));
  const faces = centres.flatMap((centre) =>
    [...SIDES, ...CUBE].map((normal) => ({
      corners: faceOf(corners, normal).map((corner) => plus(centre, corner, 0.96)),
      normal: unit(normal),
      colour: COLOURS[theme].voxel,
    })),
  );
  return { faces, lines: [] };
}

/** The points of each piece of a picture, in its own coordinates: where each 0-cocycle is 1. */
async function pieces(picture: Picture): Promise<Point[][]> {
  const { cocycles = [] } = await analyze(picture, { generators: true });
  return cocycles[0].map((cocycle) => cocycle.map(([, [vertex]]) => vertex as Point));
}

/** The cavities of a block, each as a picture. The first piece of its complement is the outside. */
async function cavities(block: Picture): Promise<Picture[]> {
  return (await pieces(await complement(block))).slice(1).map((points) => {
    const own = new Set(points.map(String));
    return pictureOf(block.size, (...point) => own.has(String(point)));
  });
}

async function glassBlock(block: Picture, theme: Theme): Promise<Model> {
  const colour = COLOURS[theme].voxel;
  const panes = SIDES.map((normal, k) => ({
    corners: SQUARES[k].map((corner) => corner.map((x, axis) => (x + 0.5) * block.size[axis] - 0.5) as Point),
    normal,
    colour,
    glass: true,
  }));
  const rings = (await cavities(block)).flatMap((cavity, k) =>
    cubes(cavity, () => generatorColour(1, k, theme)),
  );
  // The edges between two front panes would cross the rings.
  const back = panes.filter(({ normal }) => dot(normal, EYE) < 0);
  const edges = back.flatMap(({ corners }) =>
    corners.map((corner, i): Line["ends"] => [corner, corners[(i + 1) % 4]]),
  );
  return { faces: [...rings, ...panes], lines: edges.map((ends) => ({ ends, radius: 2, colour })) };
}

/** The picture without its front, and with the cut in its own colour. */
function cutOpen(picture: Picture, theme: Theme): Model {
  const cut = Math.round(CUT * picture.size[1]);
  const back = pictureOf(picture.size, (x, y, z) => y >= cut && isBlack(picture, x, y, z));
  return { faces: cubes(back, ([, y]) => COLOURS[theme][y === cut ? "cut" : "voxel"]), lines: [] };
}

function simplices({ facets, positions = [] }: Complex, theme: Theme, open: boolean): Model {
  const labels = [...new Set(facets.flat())].sort((a, b) => a - b);
  const at = new Map(labels.map((label, k) => [label, positions[k]]));
  const cut = CUT * Math.max(...positions.map(([, y]) => y));
  const cells = facets
    .map((facet) => facet.map((label) => at.get(label) as Point))
    .filter((corners) => !open || corners.some(([, y]) => y > cut));
  const colour = (dimension: number): string => cellColour(dimension, "paper", theme);
  const few = labels.length < 20;
  const faces = cells
    .filter((corners) => corners.length === 3)
    .map(([a, b, c]) => ({
      corners: [a, b, c],
      normal: unit(cross(plus(b, a, -1), plus(c, a, -1))),
      colour: colour(2),
    }));
  const edges = cells.flatMap((corners) =>
    corners.map((corner, i): Line => {
      const ends: Line["ends"] = [corner, corners[(i + 1) % corners.length]];
      return corners.length === 2
        ? { ends, radius: 7, colour: colour(1) }
        : { ends, radius: few ? 3 : 1.3, colour: "#25693a" };
    }),
  );
  const dots = few
    ? positions.map((point): Line => ({ ends: [point, point], radius: 14, colour: colour(0) }))
    : [];
  return { faces, lines: [...edges, ...dots] };
}

export async function modelOf(example: Example, theme: Theme): Promise<Model> {
  const space = await buildExample(example.name);
  if ("facets" in space) return simplices(space, theme, example.look === "clip");
  if (space.grid === "bcc") return truncatedOctahedra((await pieces(space)).flat(), theme);
  if (example.look === "ghost") return glassBlock(space, theme);
  if (example.look === "clip") return cutOpen(space, theme);
  return { faces: cubes(space, () => COLOURS[theme].voxel), lines: [] };
}
