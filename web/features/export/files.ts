// The files that can be made of one picture's results.
import type { Remote } from "comlink";
import type { Picture } from "../../library/types.ts";
import { isCubic, type Result } from "../../model/results.ts";
import { sourceOf } from "../../model/source.ts";
import { Channel, type Task } from "../../worker/channel.ts";
import type { Job, WriterService } from "./writers.worker.ts";

export interface Format {
  label: string;
  ending: string;
  type: string;
  make(writer: Remote<WriterService>, job: Job): Promise<string | Uint8Array>;
}

export interface Group {
  title: string;
  note: string;
  formats: Format[];
  /** An abstract complex has no voxels. */
  picturesOnly?: boolean;
}

const BINARY = "application/octet-stream";

export function jobOf(found: Result): Job {
  const { space, request } = found;
  return {
    space,
    adjacency: isCubic(space) ? request.adjacency : 14,
    ring: request.ring,
    source: sourceOf(found),
  };
}

export async function write<T>(task: Task<WriterService, T>, signal: AbortSignal): Promise<T> {
  const writer = new Channel<WriterService>(
    () => new Worker(new URL("./writers.worker.ts", import.meta.url), { type: "module" }),
  );
  try {
    return await writer.run(task, signal);
  } finally {
    writer.close();
  }
}

export const GROUPS: Group[] = [
  {
    title: "Result",
    note: "As the command prints it.",
    formats: [
      {
        label: "JSON",
        ending: "-result.json",
        type: "application/json",
        make: (writer, job) => writer.json(job, false),
      },
      {
        label: "With generators",
        ending: "-generators.json",
        type: "application/json",
        make: (writer, job) => writer.json(job, true),
      },
    ],
  },
  {
    title: "Table",
    note: "The cup products.",
    formats: [
      {
        label: "LaTeX",
        ending: "-table.tex",
        type: "application/x-tex",
        make: (writer, job) => writer.latex(job),
      },
      { label: "CSV", ending: "-table.csv", type: "text/csv", make: (writer, job) => writer.csv(job) },
    ],
  },
  {
    title: "Picture",
    note: "The black voxels.",
    picturesOnly: true,
    formats: [
      {
        label: "NumPy",
        ending: ".npy",
        type: BINARY,
        make: (writer, { space }) => writer.npy(space as Picture),
      },
      {
        label: "MagicaVoxel",
        ending: ".vox",
        type: BINARY,
        make: (writer, { space }) => writer.vox(space as Picture),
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
        make: (writer, job) => writer.vtk(job),
      },
    ],
  },
];
