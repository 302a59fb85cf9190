// Writes exports off the main thread, apart from the page's engine, so that a long one can be stopped.
import { transfer } from "comlink";
import { analyze } from "../../library/analyze.ts";
import { type Exporter, withExporter } from "../../library/exporter.ts";
import { SPELT } from "../../library/letters.ts";
import { analysis, readers } from "../../library/modules.ts";
import type { Picture } from "../../library/types.ts";
import type { Problem } from "../../worker/engine.ts";
import { serve } from "../../worker/serve.ts";

export interface Job extends Problem {
  /** The file and the rule. */
  source: string;
}

function exported<T>({ space, source, ...options }: Job, write: (exporter: Exporter) => T): Promise<T> {
  return withExporter(space, options, source, write);
}

function handed(bytes: Uint8Array): Uint8Array {
  return transfer(bytes, [bytes.buffer]);
}

const origin = (job: Job): Promise<string> => exported(job, (exporter) => exporter.origin());

const service = {
  async start(): Promise<void> {},

  async json(job: Job, generators: boolean): Promise<string> {
    const result = await analyze(job.space, { adjacency: job.adjacency, ring: job.ring, generators });
    return `${JSON.stringify({ origin: await origin(job), ...result })}\n`;
  },

  csv: (job: Job): Promise<string> => exported(job, (exporter) => exporter.csv(SPELT)),
  latex: (job: Job): Promise<string> => exported(job, (exporter) => exporter.latex(SPELT)),
  vtk: async (job: Job): Promise<Uint8Array> => handed(await exported(job, (exporter) => exporter.vtk())),
  npy: async (picture: Picture): Promise<Uint8Array> => handed((await readers()).writeNpy(picture)),
  vox: async (picture: Picture): Promise<Uint8Array> => handed((await readers()).writeVox(picture)),

  async png(image: Blob, jobs: Job[]): Promise<Uint8Array> {
    const description = (await Promise.all(jobs.map(origin))).join("\n");
    return handed((await analysis()).describePng(new Uint8Array(await image.arrayBuffer()), description));
  },
};

export type WriterService = typeof service;

serve(service);
