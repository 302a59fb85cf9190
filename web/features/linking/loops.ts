// What a link looks like: a short white loop in each of its components, and the walls between them.
import type { Result } from "../../model/results.ts";
import type { Spotlight } from "../../model/spotlight.ts";
import type { Side } from "../../model/state.ts";
import type { Focus, Highlight, Pane, Point, Theme } from "../../model/view.ts";
import { colourOf } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { Link, LinkedLoops } from "../../wasm/engine/engine.js";
import { componentName, wallOf } from "./words.ts";

/** A picture with a longer side than this is cropped to the loops, and so are walls that are longer. */
const LONGEST_SHOWN_WHOLE = 64;

function ballAround(points: Point[]): Focus {
  const middle = (axis: number): number => {
    const along = points.map((point) => point[axis] ?? 0).sort((a, b) => a - b);
    return ((along[0] ?? 0) + (along.at(-1) ?? 0)) / 2;
  };
  const centre: Point = [middle(0), middle(1), middle(2)];
  const distance = ([x, y, z]: Point): number => Math.hypot(x - centre[0], y - centre[1], z - centre[2]);
  return { centre, radius: points.map(distance).reduce((a, b) => Math.max(a, b), 0) + 3 };
}

/** The direction from which a loop looks widest. */
function normal(polygon: Point[] = []): Point {
  const area = (u: 0 | 1 | 2, v: 0 | 1 | 2): number =>
    polygon.reduce((sum, p, n) => {
      const before = polygon.at(n - 1) ?? p;
      return sum + before[u] * p[v] - before[v] * p[u];
    }, 0);
  const [x, y, z] = [area(1, 2), area(2, 0), area(0, 1)];
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** A line of sight along which neither loop is seen edge on. */
function sightOf({ loops }: LinkedLoops): Point {
  const [a, b] = [normal(loops[0][0]), normal(loops[1][0])];
  const sign = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] < 0 ? -1 : 1;
  return [a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2]];
}

function highlights(pair: LinkedLoops, { between }: Link, isCropped: boolean, theme: Theme): Highlight[] {
  return between.flatMap((component, n): Highlight[] => {
    const beside = n === 1 && between[0] > 0 ? wallOf(between[0]) : undefined;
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
}

export async function spotlightOn(link: Link, side: Side, found: Result): Promise<Spotlight | null> {
  const pair = await found.ask((api) => api.linkedLoops(...link.between));
  if (!pair) return null;
  const [longest, ball] = [Math.max(...(found.counts.size ?? [])), ballAround(pair.loops.flat(2))];
  const isCropped = longest > LONGEST_SHOWN_WHOLE && ball.radius < longest / 2;
  const times = ["once", "twice"][pair.number - 1] ?? `${pair.number} times`;
  const notes = [`In the empty space, one loop winds ${times} round the other.`];
  return {
    focus: isCropped ? { ...ball, along: sightOf(pair) } : undefined,
    pane: async (drawn, _, theme): Promise<Partial<Pane>> =>
      drawn === side ? { highlights: highlights(pair, link, isCropped, theme), notes } : { focus: undefined },
  };
}
