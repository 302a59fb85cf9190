// The numbers at other thresholds, worked out in workers of their own while the page is idle. The Betti numbers
// come from the barcode. HB1 is sampled, and so are they once the picture has been hollowed or the like.
import { transfer } from "comlink";
import type { Picture } from "../../library/types.ts";
import type { Barcode } from "../../model/barcode.ts";
import { whenIdle } from "../../model/idle.ts";
import { current, settled } from "../../model/results.ts";
import type { Adjacency, Operation, Side } from "../../model/state.ts";
import { Engine, type Question } from "../../worker/engine.ts";
import type { Reader } from "../../worker/reader.ts";

export interface Threshold {
  kind: "above" | "below";
  value: number;
}

/** Everything but the threshold that the numbers depend on. */
export interface Family {
  kind: Threshold["kind"];
  invert: boolean;
  operations: Operation[];
  adjacency: Adjacency;
  ring: string;
}

/** What is known at one threshold. A number that could not be had stays out. */
export interface Sample {
  betti?: number[];
  hb1?: number;
}

export interface Samples {
  at: Map<number, Sample>;
  /** Gives the Betti numbers at every threshold. */
  barcode?: Barcode;
}

/** Betti numbers are much the quicker, so their curves are whole before HB1's begins. */
const PASSES: [keyof Sample, Question<Sample>][] = [
  ["betti", async (api): Promise<Sample> => ({ betti: (await api.counts()).betti })],
  ["hb1", async (api): Promise<Sample> => ({ hb1: await api.hb1() })],
];

export class Sweep {
  readonly #side: Side;
  readonly #reader: Reader;
  readonly #thresholds: number[];
  readonly #show: (samples: Samples, done: boolean) => void;
  /** By family, so that going back to one costs nothing. */
  readonly #known = new Map<string, Samples>();
  #run: { key: string; work: AbortController; done: boolean } | null = null;

  constructor(
    side: Side,
    reader: Reader,
    thresholds: number[],
    show: (samples: Samples, done: boolean) => void,
  ) {
    this.#side = side;
    this.#reader = reader;
    this.#thresholds = thresholds;
    this.#show = show;
  }

  /** Turns to a family's curves, and puts on them the page's own result at `threshold`. */
  follow(family: Family, threshold: number): void {
    const key = JSON.stringify(family);
    const samples = this.#known.get(key) ?? { at: new Map<number, Sample>() };
    this.#known.set(key, samples);
    const analysis = current(this.#side)?.analysis;
    if (analysis) samples.at.set(threshold, { betti: analysis.betti, hb1: analysis.hb1 });
    if (this.#run?.key !== key) {
      this.stop();
      const run = { key, work: new AbortController(), done: false };
      this.#run = run;
      void this.#fill(family, samples, run.work.signal).then(() => {
        run.done = true;
        if (run === this.#run) this.#show(samples, true);
      });
    }
    this.#show(samples, this.#run.done);
  }

  stop(): void {
    this.#run?.work.abort();
    this.#run = null;
  }

  async #fill(family: Family, samples: Samples, signal: AbortSignal): Promise<void> {
    if (family.operations.length === 0 && !samples.barcode) await this.#findBarcode(family, samples, signal);
    const engine = new Engine();
    for (const [name, question] of PASSES) {
      for (const threshold of this.#thresholds) {
        // The pictures on screen come first.
        await whenIdle(signal, settled);
        const known = samples.at.get(threshold);
        if (signal.aborted || known?.[name] !== undefined) continue;
        // A product of tunnels is measured on a cavity, and is zero if either is lacking.
        const trivial = known?.betti?.slice(1).includes(0);
        // A picture that the engine cannot cope with leaves a gap, and the rest goes on.
        const more = trivial
          ? { hb1: 0 }
          : await this.#ask(engine, family, threshold, question, signal).catch(() => ({}));
        samples.at.set(threshold, { ...more, ...samples.at.get(threshold) });
        if (!signal.aborted) this.#show(samples, false);
      }
    }
    engine.close();
  }

  /** A volume that is past the limit gets none, and is sampled. */
  async #findBarcode(family: Family, samples: Samples, signal: AbortSignal): Promise<void> {
    await whenIdle(signal, settled);
    const model = await import("../../model/barcode.ts").catch(() => undefined);
    if (!model || signal.aborted) return;
    const barcode = await model.barcodeOf(this.#reader, model.directionOf(family), family.adjacency).result;
    if (!barcode) return;
    samples.barcode = barcode;
    for (const value of this.#thresholds) {
      samples.at.set(value, {
        betti: model.bettiAt(barcode, { ...family, value }),
        ...samples.at.get(value),
      });
    }
    if (!signal.aborted) this.#show(samples, false);
  }

  async #ask(
    engine: Engine,
    family: Family,
    value: number,
    question: Question<Sample>,
    signal: AbortSignal,
  ): Promise<Sample> {
    const { kind, invert, operations, adjacency, ring } = family;
    let space = (await this.#reader.select({ rule: { kind, value }, invert }, signal)).space as Picture;
    // The voxels are handed on, since copying a scan's would hold up the page.
    const handed = (): Picture => transfer(space, [space.data.buffer]);
    return engine.run(async (api) => {
      for (const operation of operations) space = await api.apply(operation, handed(), adjacency);
      await api.load(handed(), adjacency, ring);
      return question(api);
    }, signal);
  }
}
