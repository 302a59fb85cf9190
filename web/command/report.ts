// Printing one result, or one for each file or label.
import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { groupsProgram } from "../library/programs.ts";
import type { Job } from "./arguments.ts";
import { compute, computeEach, type Entry, type Outcome, open } from "./compute.ts";
import { streamGenerators } from "./generators.ts";
import { json } from "./json.ts";
import { holesCsv } from "./summary/holes.ts";
import { summary } from "./summary/index.ts";
import { describeRule } from "./summary/input.ts";
import { aligned, cellsOf, columnsOf, csvLine } from "./table.ts";
import { plain, print, warn } from "./terminal.ts";

function notesOf({ reading, analysis }: Outcome): string[] {
  return [...reading.notes, ...(analysis.higher?.leftOut ?? []).map(({ reason }) => reason)];
}

async function writeGroups(job: Job, { reading, space }: Outcome, path: string): Promise<void> {
  // A DICOM file's name may be its patient's.
  const name = reading.format === "DICOM" ? "DICOM series" : basename(job.paths[0]);
  const source = [name, describeRule(reading), ...job.operations].filter(Boolean).join("; ");
  const program = await groupsProgram(space, job.options, source, /\.(sage|py)$/.test(path) ? "sage" : "gap");
  await writeFile(path, program).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot write ${path} (${error.code}).`);
  });
}

export async function reportOne(job: Job): Promise<void> {
  const outcome = await compute(job, await open(job.paths, job.reading));
  const { reading, space, analysis } = outcome;
  if (job.generatorsTo) await streamGenerators(space, job.options, job.generatorsTo);
  if (job.groupsTo) await writeGroups(job, outcome, job.groupsTo);
  if (job.format === "summary") return print([plain(summary(job, reading, analysis))]);

  for (const note of notesOf(outcome)) warn(`note: ${note}`);
  if (job.format === "json") return print(json(analysis, "\n"));
  if (analysis.holes || analysis.bars) return print(holesCsv(analysis));
  const columns = columnsOf(job);
  await print([columns, cellsOf({ file: job.paths[0], ...outcome }, columns)].map(csvLine));
}

/** Resolves to whether every one of them succeeded. */
export async function reportEach(job: Job): Promise<boolean> {
  if (
    job.format !== "json" &&
    (job.options.holes || job.persistence || job.options.generators || job.options.only)
  ) {
    throw new Error("Holes, bars and generators do not fit in the table of --each. Add --json.");
  }
  const [entries, columns, said] = [await computeEach(job), columnsOf(job), new Set<string>()];
  let succeeded = true;
  const tell = (entry: Entry): void => {
    succeeded &&= !("error" in entry);
    const where = entry.label === undefined ? entry.file : `${entry.file}, label ${entry.label}`;
    if ("error" in entry) warn(`${where}: ${entry.error}`);
    // What holds for a file is said with its first label only.
    for (const note of ("error" in entry ? [] : notesOf(entry)).filter(
      (note) => !said.has(entry.file + note),
    )) {
      said.add(entry.file + note);
      warn(`note: ${where}: ${note}`);
    }
  };
  async function* pieces(): AsyncGenerator<string> {
    const rows: ReturnType<typeof cellsOf>[] = [columns];
    let before = "";
    if (job.format !== "summary") yield job.format === "json" ? "[" : csvLine(columns);
    for await (const entry of entries) {
      tell(entry);
      if (job.format === "csv") yield csvLine(cellsOf(entry, columns));
      else if (job.format === "summary") rows.push(cellsOf(entry, columns));
      else {
        yield before;
        yield* json("error" in entry ? entry : { file: entry.file, label: entry.label, ...entry.analysis });
        before = ",\n";
      }
    }
    if (job.format !== "csv") yield job.format === "json" ? "]\n" : aligned(rows);
  }
  await print(pieces());
  return succeeded;
}
