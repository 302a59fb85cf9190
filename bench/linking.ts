// Pictures whose product is not zero: hollowed volumes, and blocks with linked rings carved out.
import { isDeepStrictEqual } from "node:util";
import { analyze, hollow } from "../web/library/index.ts";
import type { Picture } from "../web/library/types.ts";
import { timeHb1, timeRing } from "./measure.ts";
import { PEERS } from "./peers.ts";
import { memory, ratio, table, time } from "./report.ts";
import type { Plan, Volume } from "./sections.ts";
import { chains, porous } from "./volumes.ts";

/** A file whose product is zero is hollowed. */
async function* linkedVolumes({ files, size }: Plan): AsyncGenerator<Volume> {
  for (const { name, picture } of files) {
    const { hb1 } = await analyze(picture);
    yield hb1 > 0 ? { name, picture } : { name: `${name}, hollowed`, picture: await hollow(picture) };
  }
  if (files.length > 0) return;
  yield { name: `porous ${size}³, hollowed`, picture: await hollow(porous(size)) };
  yield { name: `packed chains ${size / 2}³`, picture: chains(size / 2) };
}

export async function linking(plan: Plan): Promise<void> {
  const row = table("Pictures with a product, under 14-adjacency over Z/2", [
    "Volume",
    "Betti numbers",
    "HB1",
    "Entries of the table",
    "HB1 alone",
    "Whole ring",
    "Peak memory",
  ]);
  for await (const { name, picture } of linkedVolumes(plan)) {
    const { seconds, megabytes, analysis } = await timeRing(picture, plan.runs);
    const alone = await timeHb1(picture, plan.runs);
    const { betti, hb1, cup } = analysis;
    row(name, betti.join(", "), hb1, cup.length, time(alone), time(seconds), memory(megabytes));
  }
}

export async function linkingScaling({ size, runs }: Plan): Promise<void> {
  const row = table("Eight times the voxels, with a product", [
    "Volume",
    "Larger size",
    "Time",
    "Growth",
    "Peak memory",
    "Growth",
  ]);
  const kinds: [string, (side: number) => Promise<Picture> | Picture][] = [
    ["porous, hollowed", (side): Promise<Picture> => hollow(porous(side))],
    ["packed chains", chains],
  ];
  for (const [name, make] of kinds) {
    const [a, b] = [await timeRing(await make(size / 2), runs), await timeRing(await make(size), runs)];
    const times = [`${time(a.seconds)} → ${time(b.seconds)}`, ratio(b.seconds, a.seconds)];
    const memories = [`${memory(a.megabytes)} → ${memory(b.megabytes)}`, ratio(b.megabytes, a.megabytes)];
    row(name, `${size}³`, ...times, ...memories);
  }
}

export async function linkingAgainstCripser(plan: Plan): Promise<void> {
  const [peer, title] = [PEERS.cripser, "CubicalRipser on pictures with a product"];
  if (!peer.isInstalled())
    return console.log(`\n### ${title}\n\nSkipped. To install it: \`${peer.install}\``);
  const columns = [peer.adjacency, 14].flatMap((adjacency) => [`Voxcup under ${adjacency}`, "Faster by"]);
  const row = table(title, ["Volume", "Peer", ...columns, `Answers under ${peer.adjacency}`]);
  for await (const { name, picture } of linkedVolumes(plan)) {
    const { seconds, ...theirs } = peer.run(picture, plan.runs);
    const alike = await timeRing(picture, plan.runs, { adjacency: peer.adjacency });
    const times = [alike, await timeRing(picture, plan.runs)].map((own) => own.seconds);
    const agree = isDeepStrictEqual(peer.expected(alike.analysis), theirs);
    if (!agree) process.exitCode = 1;
    const cells = times.flatMap((own) => [time(own), ratio(seconds, own)]);
    row(name, time(seconds), ...cells, agree ? "agree" : `DIFFER: ${JSON.stringify(theirs)}`);
  }
}
