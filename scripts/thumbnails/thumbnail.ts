// Lights a model and draws it to fit a thumbnail.
import type { Point } from "../../web/library/types.ts";
import type { Example } from "../../web/model/examples/examples.ts";
import type { Theme } from "../../web/ui/view/palette.ts";
import { EYE, type Face, modelOf } from "./model.ts";
import { type Colour, Raster } from "./raster.ts";
import { cross, dot, plus, unit } from "./vector.ts";

const RIGHT = unit(cross([0, 0, 1], EYE));
const UP = cross(EYE, RIGHT);
const LIGHT = unit([0.25, -0.55, 0.85]);
/** Shade is a little blue, as under a sky. */
const SHADE: Colour = [0.4, 0.44, 0.56];

function rgb(hex: string): Colour {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as Colour;
}

function lit({ normal, colour, shadow = 0 }: Face, twoSided: boolean): Colour {
  const facing = twoSided ? Math.sign(dot(normal, EYE)) : 1;
  const light = (0.5 + 0.5 * facing * dot(normal, LIGHT)) ** 1.6 * (1 - 0.9 * shadow);
  return rgb(colour).map((value, k) => value * (SHADE[k] + (1.2 - SHADE[k]) * light)) as Colour;
}

/** The parallel projection that centres these points and fills most of the raster with them. */
function framing(points: Point[], { width, height }: Raster): (point: Point) => Point {
  const [[left, right], [bottom, top]] = [RIGHT, UP].map((axis) =>
    points.reduce(
      ([least, most], point) => [Math.min(least, dot(point, axis)), Math.max(most, dot(point, axis))],
      [Infinity, -Infinity],
    ),
  );
  const scale = 0.84 * Math.min(width / (right - left), height / (top - bottom));
  const origin: Point = [(width - scale * (left + right)) / 2, (height + scale * (bottom + top)) / 2, 0];
  return (point) => plus(origin, [dot(point, RIGHT), -dot(point, UP), dot(point, EYE)], scale);
}

/** The example on a transparent background. */
export async function thumbnail(
  example: Example,
  theme: Theme,
  width: number,
  height: number,
): Promise<Raster> {
  const { faces, lines } = await modelOf(example, theme);
  const raster = new Raster(width, height);
  const project = framing(
    [...faces.flatMap((face) => face.corners), ...lines.flatMap((line) => line.ends)],
    raster,
  );
  const paint = (face: Face, opacity: number): void =>
    raster.polygon(face.corners.map(project), lit(face, face.shadow === undefined), opacity);
  const glass = faces.filter((face) => face.glass);

  for (const face of glass) if (dot(face.normal, EYE) < 0) paint(face, 0.16);
  for (const face of faces) if (!face.glass) paint(face, 1);
  raster.shadeBehindEdges(Math.round(width / 90));
  for (const { ends, radius, colour } of lines) {
    raster.line(project(ends[0]), project(ends[1]), (radius * width) / 1000, rgb(colour));
  }
  for (const face of glass) if (dot(face.normal, EYE) > 0) paint(face, 0.1);
  return raster;
}
