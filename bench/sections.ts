// Each section prints one table.
import { isDeepStrictEqual } from "node:util";
import { analyze } from "../web/library/index.ts";
import type { Options, Picture, Values } from "../web/library/types.ts";
import { complexes } from "./complexes.ts";
import { higher } from "./higher.ts";
import { linking, linkingAgainstCripser, linkingScaling } from "./linking.ts";
import { timeBetti, timeGenerator, timeRing } from "./measure.ts";
import { PEERS, type Peer } from "./peers.ts";
import { barsAndHoles } from "./persistence.ts";
import { memory, ratio, table, time } from "./report.ts";
import { chains, doubled, noise, porous } from "./volumes.ts";

export interface Volume {
  name: string;
  picture: Picture;
  /** Of a file that has them. */
  values?: Values;
}

export interface Plan {
  /** The files given, if any. They take the place of the generated volumes. */
  files: Volume[];
  /** The side of the largest generated volumes. */
  size: number;
  runs: number;
}

type Section = (plan: Plan) => Promise<void>;

const DENSITIES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95];

/** HAP takes minutes beyond this many voxels. */
const HAP_LIMIT = 64 ** 3;

function volumes({ files, size }: Plan): Volume[] {
  if (files.length > 0) return files;
  return [
    { name: `porous ${size}³`, picture: porous(size) },
    { name: `noise ${size / 2}³, density 0.5`, picture: noise(size / 2, 0.5) },
    { name: `noise ${size / 4}³, density 0.8`, picture: noise(size / 4, 0.8) },
    { name: `packed chains ${size / 4}³`, picture: chains(size / 4) },
  ];
}

async function analysis(plan: Plan): Promise<void> {
  const row = table("Analysis, under 14-adjacency over Z/2", [
    "Volume",
    "Size",
    "Betti numbers",
    "HB1",
    "Betti numbers alone",
    "Whole ring",
    "Peak memory",
  ]);
  for (const { name, picture } of volumes(plan)) {
    const { seconds, megabytes, analysis } = await timeRing(picture, plan.runs);
    const alone = await timeBetti(picture, plan.runs, 14);
    row(
      name,
      picture.size.join("×"),
      analysis.betti.join(", "),
      analysis.hb1,
      time(alone),
      time(seconds),
      memory(megabytes),
    );
  }
}

async function variants(plan: Plan): Promise<void> {
  const others: Options[] = [
    { adjacency: 6 },
    { adjacency: 26 },
    { ring: "Z3" },
    { ring: "Q" },
    { ring: "Z" },
  ];
  const names = others.map(({ adjacency, ring }) => String(adjacency ?? ring));
  const row = table("Other adjacencies and rings, as multiples of the time", [
    "Volume",
    "14 over Z/2",
    ...names,
  ]);
  for (const { name, picture } of volumes(plan)) {
    const { seconds } = await timeRing(picture, plan.runs);
    const ratios: string[] = [];
    for (const options of others)
      ratios.push(ratio((await timeRing(picture, plan.runs, options)).seconds, seconds));
    row(name, time(seconds), ...ratios);
  }
}

function* pairs({ files, size }: Plan): Generator<[string, Picture, Picture]> {
  for (const { name, picture } of files) yield [`${name}, tiled`, picture, doubled(picture)];
  if (files.length > 0) return;
  yield ["porous", porous(size / 2), porous(size)];
  yield ["packed chains", chains(size / 4), chains(size / 2)];
  for (const density of DENSITIES)
    yield [`noise, density ${density}`, noise(size / 2, density), noise(size, density)];
}

async function scaling(plan: Plan): Promise<void> {
  const row = table("Eight times the voxels", [
    "Volume",
    "Larger size",
    "Time",
    "Growth",
    "Peak memory",
    "Growth",
  ]);
  for (const [name, small, large] of pairs(plan)) {
    const [a, b] = [await timeRing(small, plan.runs), await timeRing(large, plan.runs)];
    const times = [`${time(a.seconds)} → ${time(b.seconds)}`, ratio(b.seconds, a.seconds)];
    const memories = [`${memory(a.megabytes)} → ${memory(b.megabytes)}`, ratio(b.megabytes, a.megabytes)];
    row(name, large.size.join("×"), ...times, ...memories);
  }
}

async function generators(plan: Plan): Promise<void> {
  const marks = [1, 2].flatMap((degree) => (["cycle", "cocycle"] as const).map((kind) => ({ kind, degree })));
  const names = marks.map(({ kind, degree }) => `${degree}-${kind}`);
  const row = table("One generator, ready to draw: the first asked for / a later one", [
    "Volume",
    "Analysis",
    ...names,
  ]);
  for (const { name, picture } of volumes(plan)) {
    const { seconds, analysis } = await timeRing(picture, plan.runs);
    const times: string[] = [];
    for (const mark of marks) {
      const count = analysis.betti[mark.degree];
      const middle = { ...mark, index: Math.floor(count / 2) };
      const first = count > 0 ? time(await timeGenerator(picture, plan.runs, middle)) : "none";
      const later =
        count > 1 ? time(await timeGenerator(picture, plan.runs, middle, { ...mark, index: 0 })) : "none";
      times.push(`${first} / ${later}`);
    }
    row(name, time(seconds), ...times);
  }
}

async function race(peer: Peer, entrants: Volume[], runs: number): Promise<void> {
  if (!peer.isInstalled()) {
    console.log(`\n### ${peer.title}\n\nSkipped. To install it: \`${peer.install}\``);
    return;
  }
  const adjacencies = [...new Set([peer.adjacency, 14] as const)];
  const columns = adjacencies.flatMap((adjacency) => [`Voxcup under ${adjacency}`, "Faster by"]);
  const row = table(peer.title, ["Volume", "Peer", ...columns, `Answers under ${peer.adjacency}`]);
  for (const { name, picture } of entrants) {
    const { seconds, ...theirs } = peer.run(picture, runs);
    const ours = peer.expected(await analyze(picture, { adjacency: peer.adjacency }));
    const cells: string[] = [];
    for (const adjacency of adjacencies) {
      const own =
        peer.against === "ring"
          ? (await timeRing(picture, runs, { adjacency })).seconds
          : await timeBetti(picture, runs, adjacency);
      cells.push(time(own), ratio(seconds, own));
    }
    const agree = isDeepStrictEqual(ours, theirs);
    if (!agree) process.exitCode = 1;
    row(name, time(seconds), ...cells, agree ? "agree" : `DIFFER: ${JSON.stringify({ ours, theirs })}`);
  }
}

function smallVolumes({ files }: Plan): Volume[] {
  if (files.length === 0) return [{ name: "chains 16³", picture: chains(16) }];
  return files.filter(({ picture }) => picture.data.length <= HAP_LIMIT);
}

export const SECTIONS: Record<string, Section> = {
  analysis,
  variants,
  generators,
  scaling,
  linking,
  "linking-scaling": linkingScaling,
  complexes,
  labelling: (plan) => race(PEERS.labelling, volumes(plan), plan.runs),
  cripser: (plan) => race(PEERS.cripser, volumes(plan), plan.runs),
  "linking-cripser": linkingAgainstCripser,
  persistence: barsAndHoles,
  hap: (plan) => race(PEERS.hap, smallVolumes(plan), plan.runs),
  higher,
};
