// What a link looks like: a short white loop in each of its components, and the walls between them.
import type { Result } from "../../model/results.ts";
import type { Focus, Highlight, Pane, Point, Theme } from "../../model/view.ts";
import { colourOf } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { Link } from "../../wasm/engine/engine.js";
import { componentName, wallOf } from "./words.ts";

/** A picture with a longer side than this is cropped to the loops, and so are walls that are longer. */
const LONGEST_SHOWN_WHOLE = 64;

function ballAround(points: Point[]): Focus {
  const middle = (axis: number): number => {
    const along = points.map((point) => point[axis] ?? 0);
    return (Math.min(...along) + Math.max(...along)) / 2;
  };
  const centre: Point = [middle(0), middle(1), middle(2)];
  const distances = points.map(([x, y, z]) => Math.hypot(x - centre[0], y - centre[1], z - centre[2]));
  return { centre, radius: Math.max(...distances) + 3 };
}

export async function linkedLoops(found: Result, { between }: Link, theme: Theme): Promise<Partial<Pane>> {
  const pair = await found.ask((api) => api.linkedLoops(...between));
  if (!pair) return {};
  const longest = Math.max(...(found.counts.size ?? []));
  const ball = ballAround(pair.loops.flat(2));
  const isCropped = longest > LONGEST_SHOWN_WHOLE && ball.radius < longest / 2;
  const highlights = between.flatMap((component, n): Highlight[] => {
    const other = between[1 - n] ?? 0;
    const beside = n === 1 && other > 0 ? wallOf(other) : undefined;
    const colour = component === 0 ? COLOURS[theme].product : colourOf(wallOf(component), theme, beside);
    const label = component === 0 ? "outside" : `in ${componentName(component)}`;
    const loops = (pair.loops[n] ?? []).map(
      (points): Highlight => ({
        mark: { kind: "path", points, closed: true, arrows: true },
        colour,
        label,
        through: true,
      }),
    );
    const showsWall = component > 0 && (!isCropped || (pair.spans[n] ?? 0) <= LONGEST_SHOWN_WHOLE);
    const wall: Highlight = { mark: { kind: "cycle", ...wallOf(component) }, colour, faint: true };
    return showsWall ? [...loops, wall] : loops;
  });
  const times = ["once", "twice"][pair.number - 1] ?? `${pair.number} times`;
  const notes = [`These two loops lie in the white space, and one winds ${times} round the other.`];
  return { body: "voxels", cavities: false, highlights, notes, focus: isCropped ? ball : undefined };
}
