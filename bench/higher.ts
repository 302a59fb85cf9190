// The invariants beyond the ring, of a block minus a knot or a link, beside GAP HAP.
import { isDeepStrictEqual } from "node:util";
import type { Picture, Point } from "../web/library/types.ts";
import { torusKnot, tube, turn, union } from "../web/model/examples/geometry.ts";
import { blockMinus } from "../web/model/examples/voxels.ts";
import { timeRing } from "./measure.ts";
import { PEERS, runGap } from "./peers.ts";
import { ratio, table, time } from "./report.ts";
import type { Plan } from "./sections.ts";

type Curve = (t: number) => Point;

interface Answer {
  seconds: number;
  generators: number;
  b1: number;
  alexander: number[];
}

function figureEight(t: number): Point {
  const [[x, y], [out], [, up]] = [turn(3 * t), turn(2 * t), turn(4 * t)];
  return [(17 + 9 * out) * x, (17 + 9 * out) * y, 12 * up];
}

function ellipse(axis: number): Curve {
  return (t) => {
    const [x, y] = turn(t);
    return [0, 1, 2].map((n) => [26 * x, 12 * y, 0][(n + axis) % 3]) as Point;
  };
}

/** In a block of side 64. */
const LINKS: Record<string, Curve[]> = {
  "the trefoil": [torusKnot(2, 3, [17, 9, 12], 0)],
  "the figure-eight knot": [figureEight],
  "the Borromean rings": [0, 1, 2].map(ellipse),
};

function carved(side: number, curves: Curve[]): Picture {
  const link = union(...curves.map((curve) => tube(2.5, curve, 400)));
  return blockMinus([side, side, side], (x, y, z) => link((64 * x) / side, (64 * y) / side, (64 * z) / side));
}

export async function higher({ size, runs }: Plan): Promise<void> {
  const [side, hasPeer] = [Math.min(Math.max(size, 40), 64), PEERS.hap.isInstalled()];
  const row = table(
    "Beyond the ring: all of `higher` under 14-adjacency, beside GAP HAP's FundamentalGroup and AlexanderPolynomial",
    [
      `A block of ${side}³ minus`,
      "Voxcup",
      "Generators",
      "HAP",
      "HAP's generators",
      "Faster by",
      "b1 and polynomial",
    ],
  );
  for (const [name, curves] of Object.entries(LINKS)) {
    const picture = carved(side, curves);
    const { seconds, analysis } = await timeRing(picture, runs, { higher: true });
    const { generators = 0, alexander = [] } = analysis.higher?.groups[0] ?? {};
    if (!hasPeer) {
      row(name, time(seconds), generators, `skipped: \`${PEERS.hap.install}\``, "", "", "");
      continue;
    }
    const theirs = runGap(picture, "group.g") as Answer;
    const agree = isDeepStrictEqual([analysis.higher?.barRanks[0], alexander], [theirs.b1, theirs.alexander]);
    if (!agree) process.exitCode = 1;
    const verdict = agree ? "agree" : `DIFFER: ${JSON.stringify({ alexander, theirs })}`;
    row(
      name,
      time(seconds),
      generators,
      time(theirs.seconds),
      theirs.generators,
      ratio(theirs.seconds, seconds),
      verdict,
    );
  }
}
