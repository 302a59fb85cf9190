// The files that can be made of one picture's findings.
import type { Picture } from "../library/types.ts";
import { type Findings, isCubic } from "../page/findings.ts";
import type { Answer } from "../worker/answer.ts";
import { Channel } from "../worker/channel.ts";
import { Engine, type Question } from "../worker/engine.ts";
import { csv, latex } from "./table.ts";
import type { WriterService } from "./writers.worker.ts";

export interface Format {
  label: string;
  ending: string;
  type: string;
  make(found: Findings, signal: AbortSignal): Promise<string | Uint8Array>;
}

export interface Group {
  title: string;
  note: string;
  formats: Format[];
  /** An abstract complex has no voxels. */
  picturesOnly?: boolean;
}

const BINARY = "application/octet-stream";

/** Asks an engine of its own, so that the page stays usable and a long export can be stopped. */
async function ask<T>({ space, request }: Findings, question: Question<T>, signal: AbortSignal): Promise<T> {
  const engine = new Engine();
  const adjacency = isCubic(space) ? request.adjacency : 14;
  try {
    return await engine.ask({ space, adjacency, ring: request.ring }, question, signal);
  } finally {
    engine.close();
  }
}

async function write(format: "npy" | "vox", { space }: Findings, signal: AbortSignal): Promise<Uint8Array> {
  const writer = new Channel<WriterService>(
    () => new Worker(new URL("./writers.worker.ts", import.meta.url), { type: "module" }),
  );
  try {
    return await writer.run((api) => api.write(format, space as Picture), signal);
  } finally {
    writer.close();
  }
}

function ofTable(text: (answer: Answer) => string): Format["make"] {
  return async (found, signal) => text(found.analysis ?? (await ask(found, (api) => api.answer(), signal)));
}

function json(generators: boolean): Format["make"] {
  return (found, signal) => ask(found, (api) => api.json(generators), signal);
}

export const GROUPS: Group[] = [
  {
    title: "Result",
    note: "As the command prints it.",
    formats: [
      { label: "JSON", ending: "-result.json", type: "application/json", make: json(false) },
      {
        label: "With generators",
        ending: "-generators.json",
        type: "application/json",
        make: json(true),
      },
    ],
  },
  {
    title: "Table",
    note: "The cup products.",
    formats: [
      { label: "LaTeX", ending: "-table.tex", type: "application/x-tex", make: ofTable(latex) },
      { label: "CSV", ending: "-table.csv", type: "text/csv", make: ofTable(csv) },
    ],
  },
  {
    title: "Picture",
    note: "The black voxels.",
    picturesOnly: true,
    formats: [
      { label: "NumPy", ending: ".npy", type: BINARY, make: (found, signal) => write("npy", found, signal) },
      {
        label: "MagicaVoxel",
        ending: ".vox",
        type: BINARY,
        make: (found, signal) => write("vox", found, signal),
      },
    ],
  },
  {
    title: "Complex",
    note: "With its cycles and cocycles, for ParaView.",
    formats: [
      {
        label: "VTK",
        ending: ".vtk",
        type: BINARY,
        make: (found, signal) => ask(found, (api) => api.vtk(), signal),
      },
    ],
  },
];
