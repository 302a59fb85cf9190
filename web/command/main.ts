#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { analyze, complement, hollow, read } from "../library/index.ts";
import { HELP, type Job, parseArguments } from "./arguments.ts";
import { gather } from "./files.ts";
import { json } from "./json.ts";
import { serve } from "./serve.ts";
import { summary } from "./summary/index.ts";

const PACKAGE = new URL("../../", import.meta.url);
const OPERATIONS = { hollow, complement };

/** Text from a file must not be able to steer the terminal. */
function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

async function print(pieces: Iterable<string>): Promise<void> {
  await pipeline(pieces, process.stdout).catch((error: NodeJS.ErrnoException) => {
    // The reader, such as `head`, has seen enough.
    if (error.code !== "EPIPE") throw error;
  });
}

async function report(job: Job): Promise<void> {
  // A mistyped ring is refused before a long read.
  await analyze([], job.options);
  const files = await gather(job.paths);
  const reading = await read(files, job.reading).catch((error: Error) => {
    // Among several files, the readers name the one at fault.
    throw files.length > 1 || error instanceof TypeError
      ? error
      : new Error(`${job.paths[0]}: ${error.message}`);
  });
  let { space } = reading;
  for (const operation of job.operations) space = await OPERATIONS[operation](space);
  const analysis = await analyze(space, job.options);
  if (!job.json) return print([plain(summary(job, reading, analysis))]);
  for (const note of reading.notes) console.error(`voxcup: note: ${plain(note)}`);
  await print(json(analysis));
}

async function servePage(): Promise<void> {
  const site = fileURLToPath(new URL("dist", PACKAGE));
  if (!existsSync(site)) throw new Error("The page has not been built. Run npm run build.");
  const { port } = (await serve(site, process.env.PORT)).address() as AddressInfo;
  console.log(`Voxcup is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
}

try {
  const job = parseArguments(process.argv.slice(2));
  if (job === "help") await print([HELP]);
  else if (job === "version")
    console.log(JSON.parse(readFileSync(new URL("package.json", PACKAGE), "utf8")).version);
  else if (job === "serve") await servePage();
  else await report(job);
} catch (error) {
  console.error(`voxcup: ${plain(error instanceof Error ? error.message : String(error))}`);
  process.exitCode = 1;
}
