// Barcodes and holes, against CubicalRipser on the same values where it is installed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { analyze, type Direction, persistence, type Volume } from "../web/library/index.ts";
import { analysis } from "../web/library/modules.ts";
import type { Adjacency, Picture } from "../web/library/types.ts";
import { memory, ratio, table, time } from "./report.ts";
import type { Plan } from "./sections.ts";
import { blur, porous, randomValues } from "./volumes.ts";

/** A bar's degree and its ends, with values rising. */
type Ends = [degree: number, birth: number, death: number];

interface Work {
  name: string;
  /** What the peer is given. */
  kind: "values" | "holes";
  volume: Volume;
  sign: number;
  /** The library's call, and then its answer in the peer's form. */
  run(adjacency: Adjacency): Promise<() => Ends[]>;
}

const PYTHON = process.env.PYTHON ?? "python3";

function barsOf(name: string, volume: Volume, direction: Direction): Work {
  const sign = direction === "below" ? 1 : -1;
  const run: Work["run"] = async (adjacency) => {
    const bars = await persistence(volume, { direction, adjacency });
    return (): Ends[] =>
      bars.flatMap((list, q) =>
        list.map(({ birth, death }): Ends => [q, sign * birth, death === null ? Infinity : sign * death]),
      );
  };
  return { name: `Bars of ${name}, ${direction}`, kind: "values", volume, sign, run };
}

function holesOf(name: string, { size, data }: Picture): Work {
  const run: Work["run"] = async (adjacency) => {
    const { holes = [] } = await analyze({ size, data }, { adjacency, holes: true });
    return (): Ends[] =>
      holes.flatMap((list, q) =>
        list.map(({ thickness, breadth }): Ends => [q, -thickness, breadth ?? Infinity]),
      );
  };
  return { name: `Holes of ${name}`, kind: "holes", volume: { size, data }, sign: 1, run };
}

/** The files' values, and what is made here. Of a file with two values, the holes. */
function works({ files, size }: Plan): Work[] {
  const n = size / 2;
  const [noise, smooth] = [randomValues(n ** 3), randomValues(n ** 3)];
  for (let pass = 0; pass < 3; pass++) for (const stride of [1, n, n * n]) blur(smooth, n, stride, 5);
  const isGrey = ({ data }: Volume): boolean => {
    const seen = new Set<unknown>();
    for (let index = 0; index < data.length && seen.size < 3; index++) seen.add(data[index]);
    return seen.size > 2;
  };
  return [
    ...files.map(({ name, picture, values }) =>
      values && isGrey(values) ? barsOf(name.replace(/, .*/, ""), values, "above") : holesOf(name, picture),
    ),
    barsOf(`a smooth field ${n}³`, { size: [n, n, n], data: smooth }, "below"),
    barsOf(`white noise ${n}³`, { size: [n, n, n], data: noise }, "below"),
    holesOf(`porous ${size}³`, porous(size)),
  ];
}

function peer({ kind, volume, sign }: Work, adjacency: Adjacency): { seconds: number; bars: Ends[] } {
  const folder = mkdtempSync(join(tmpdir(), "voxcup-bench-"));
  try {
    const [file, script] = [join(folder, "values"), fileURLToPath(new URL("peers/bars.py", import.meta.url))];
    writeFileSync(
      file,
      Float64Array.from(volume.data, (value) => sign * Number(value)),
    );
    const args = [script, kind, file, ...volume.size, adjacency].map(String);
    const { status, stdout, stderr } = spawnSync(PYTHON, args, { encoding: "utf8" });
    if (status !== 0) throw new Error(`CubicalRipser failed:\n${stderr}`);
    const numbers = new Float64Array(new Uint8Array(readFileSync(`${file}.bars`)).buffer);
    const bars = Array.from(
      { length: numbers.length / 3 },
      (_, n) => [...numbers.subarray(3 * n, 3 * n + 3)] as Ends,
    );
    return { seconds: JSON.parse(stdout.trim().split("\n").at(-1) ?? "").seconds, bars };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function areEqual(ours: Ends[], theirs: Ends[]): boolean {
  for (const bars of [ours, theirs]) bars.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || 0);
  return ours.length === theirs.length && ours.every((bar, n) => bar.every((end, k) => end === theirs[n][k]));
}

/** The first run is not timed: it lets the wasm compiler warm up, and gives the memory. */
async function measure(
  work: Work,
  adjacency: Adjacency,
  runs: number,
): Promise<{ seconds: number; megabytes: number; bars: Ends[] }> {
  const wasm = await analysis();
  wasm.__wbg_reset_state();
  const answer = await work.run(adjacency);
  const megabytes = (await wasm.default()).memory.buffer.byteLength / 1e6;
  const times: number[] = [];
  while (times.length < runs) {
    const start = performance.now();
    await work.run(adjacency);
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: times.sort((a, b) => a - b)[Math.floor(runs / 2)], megabytes, bars: answer() };
}

export async function barsAndHoles(plan: Plan): Promise<void> {
  const hasPeer = spawnSync(PYTHON, ["-c", "import cripser, scipy"]).status === 0;
  const columns = ["Work", "Adjacency", "Bars", "Time", "Memory", "CubicalRipser", "Voxcup is faster by"];
  const row = table("Barcodes and holes", columns);
  for (const work of works(plan)) {
    for (const adjacency of [6, 14, 26] as const) {
      const { seconds, megabytes, bars } = await measure(work, adjacency, plan.runs);
      const theirs = hasPeer && adjacency !== 14 ? peer(work, adjacency) : undefined;
      const agrees = !theirs || areEqual(bars, theirs.bars);
      if (!agrees) process.exitCode = 1;
      const against = theirs
        ? [time(theirs.seconds), agrees ? ratio(theirs.seconds, seconds) : "THE BARS DIFFER"]
        : ["", ""];
      row(
        work.name,
        adjacency,
        bars.length.toLocaleString("en-US"),
        time(seconds),
        memory(megabytes),
        ...against,
      );
    }
  }
  if (!hasPeer) console.log("\nFor the last two columns: pip install cripser scipy");
}
