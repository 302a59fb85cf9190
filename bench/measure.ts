// Times the wasm engine as the library calls it: one thread, from a mask in memory to the answer.
import { analyze } from "../web/library/index.ts";
import { guarded, instantiate, analysis as loadAnalysis } from "../web/library/modules.ts";
import type { Adjacency, Analysis, Complex, Options, Picture } from "../web/library/types.ts";
import * as engine from "../web/wasm/engine/engine.js";

export interface Measurement {
  seconds: number;
  /** wasm memory never shrinks, so its size after a first run in a new instance is the peak. */
  megabytes: number;
  analysis: Analysis;
}

const library = await loadAnalysis();
const wasm = await instantiate(engine, new URL("../web/wasm/engine/engine_bg.wasm", import.meta.url));

/** The median of what `runs` runs report. */
async function median(runs: number, run: () => Promise<number> | number): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) times.push(await run());
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

function stopwatch(): () => number {
  const start = performance.now();
  return (): number => (performance.now() - start) / 1000;
}

/** The first run is not timed: it lets the wasm compiler warm up, and gives the memory. */
export async function timeRing(
  picture: Picture | Complex,
  runs: number,
  options: Options = {},
): Promise<Measurement> {
  library.__wbg_reset_state();
  const analysis = await analyze(picture, options);
  const megabytes = (await library.default()).memory.buffer.byteLength / 1e6;
  const seconds = await median(runs, async () => {
    const elapsed = stopwatch();
    await analyze(picture, options);
    return elapsed();
  });
  return { seconds, megabytes, analysis };
}

export function timeBetti(picture: Picture, runs: number, adjacency: Adjacency): Promise<number> {
  return median(runs, () => {
    const elapsed = stopwatch();
    guarded(wasm, (own) => own(wasm.HeldSpace.ofPicture(picture, adjacency, "Z2")).counts());
    return elapsed();
  });
}

export function timeHb1(picture: Picture, runs: number): Promise<number> {
  return median(runs, () => {
    const elapsed = stopwatch();
    guarded(wasm, (own) => own(wasm.HeldSpace.ofPicture(picture, 14, "Z2")).hb1());
    return elapsed();
  });
}

export interface Mark {
  kind: "cycle" | "cocycle";
  degree: number;
  index: number;
}

/** From a finished analysis to a generator's geometry. The first may pay for work that later ones share. */
export function timeGenerator(picture: Picture, runs: number, mark: Mark, after?: Mark): Promise<number> {
  return median(runs, () =>
    guarded(wasm, (own) => {
      const space = own(wasm.HeldSpace.ofPicture(picture, 14, "Z2"));
      space.report();
      if (after) space.scene(after);
      const elapsed = stopwatch();
      space.scene(mark);
      return elapsed();
    }),
  );
}
