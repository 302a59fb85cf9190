// From paths to results.
import { analyze, complement, fill, hollow, persistence } from "../library/index.ts";
import { OpenFile, readingOf } from "../library/read.ts";
import type { Analysis, Complex, Picture, Reading, ReadOptions } from "../library/types.ts";
import type { Bar } from "../wasm/analysis/analysis.js";
import type { Job } from "./arguments.ts";
import { gather, separate } from "./files.ts";
import { adjacencyHints, answerTo, readingHints } from "./hints.ts";
import { terminalProgress } from "./progress.ts";
import { messageOf } from "./terminal.ts";

export interface Outcome {
  /** With the command's own notes too. */
  reading: Reading;
  /** After the operations. */
  space: Picture | Complex;
  analysis: Analysis & { bars?: Bar[][] };
}

/** One of the results of `--each`. */
export type Entry = { file: string; label?: number | string } & (Outcome | { error: string });

export async function open(paths: string[], options: ReadOptions): Promise<OpenFile> {
  const files = await gather(paths);
  return OpenFile.open(files, options).catch((error: Error) => {
    // Among several files, the readers name the one at fault.
    const isNamed = files.length > 1 || error instanceof TypeError;
    throw new Error(`${isNamed ? "" : `${paths[0]}: `}${error.message}${answerTo(error)}`);
  });
}

export async function compute(job: Job, file: OpenFile): Promise<Outcome> {
  const { adjacency, holes } = job.options;
  const made = file.make(job.reading);
  // The bars come first, so that a volume that is too big for them is refused at once.
  const bars =
    job.persistence &&
    (await persistence(file.values(), {
      direction: job.persistence,
      adjacency,
      onProgress: terminalProgress("Bars"),
    }));
  let { space } = made;
  for (const operation of job.operations) {
    if (operation === "fill") space = await fill(space, { adjacency });
    else space = await (operation === "hollow" ? hollow(space) : complement(space, { flat: job.flat }));
  }
  const analysis = await analyze(space, {
    ...job.options,
    onProgress: holes ? terminalProgress("Holes") : undefined,
  });
  const reading = readingOf(file.info, made);
  reading.notes.push(...readingHints(job, file.info, made), ...(await adjacencyHints(job, space, analysis)));
  return { reading, space, analysis: bars ? { ...analysis, bars } : analysis };
}

/** A segmentation that is read whole has segments for labels: they may overlap. */
function labelsOf(job: Job, file: OpenFile): [label: number | string, options: ReadOptions][] {
  const { parts, part } = file.info;
  const asked = job.reading.label;
  if (asked === undefined && parts.length > 0 && part === undefined)
    return parts.map((name, part) => [name, { part }]);
  return [asked ?? labelsIn(file)].flat().map((label) => [label, { label }]);
}

/** Those that are black by default: not the background, nor a label that marks what to ignore. */
function labelsIn(file: OpenFile): number[] {
  const { kind, rule, labels, histogram } = file.info;
  if (kind !== "labels" && kind !== "mask")
    throw new Error("The file holds no labels. Name values with --label.");
  const all = labels.length > 0 ? labels.map(({ value }) => value) : [...new Set<number>(file.values().data)];
  const floor = rule?.kind === "above" && (histogram?.min ?? 0) < 0 ? rule.value : undefined;
  const found = all.filter(
    (label) => Number.isFinite(label) && (floor === undefined ? label !== 0 : label > floor),
  );
  if (found.length === 0) throw new Error("The file has no label but its background.");
  return found.sort((a, b) => a - b);
}

async function* entriesOf(job: Job, paths: string[]): AsyncGenerator<Entry> {
  const failure = (error: unknown): { error: string } => ({
    error: messageOf(error).replace(`${paths[0]}: `, ""),
  });
  const [name] = paths;
  let file: OpenFile | undefined;
  try {
    file = await open(paths, job.reading);
    if (!job.each.includes("label")) return yield { file: name, ...(await compute(job, file)) };
    for (const [label, options] of labelsOf(job, file)) {
      const reading = { ...job.reading, ...options };
      const part = options.part === undefined ? undefined : await open(paths, reading);
      yield { file: name, label, ...(await compute({ ...job, reading }, part ?? file).catch(failure)) };
      part?.close();
    }
  } catch (error) {
    yield { file: name, ...failure(error) };
  } finally {
    file?.close();
  }
}

/** A failure is an entry like any other, so that one bad scan does not stop a study. */
export async function computeEach(job: Job): Promise<AsyncIterable<Entry>> {
  const inputs = job.each.includes("file") ? (await separate(job.paths)).map((path) => [path]) : [job.paths];
  return (async function* (): AsyncGenerator<Entry> {
    for (const paths of inputs) yield* entriesOf(job, paths);
  })();
}
