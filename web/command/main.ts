#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { analyze } from "../library/index.ts";
import { checkReadOptions } from "../library/read.ts";
import { type Job, parseArguments } from "./arguments.ts";
import { HELP } from "./help.ts";
import { reportEach, reportOne } from "./report.ts";
import { addresses, serve } from "./serve.ts";
import { messageOf, print, warn } from "./terminal.ts";

const PACKAGE = new URL("../../", import.meta.url);

async function work(job: Job): Promise<void> {
  // A mistyped option is refused before a long read.
  checkReadOptions(job.reading);
  await analyze([], { adjacency: job.options.adjacency, ring: job.options.ring });
  if (job.each.length === 0) await reportOne(job);
  else if (!(await reportEach(job))) process.exitCode = 1;
}

async function servePage(lan: boolean): Promise<void> {
  const site = fileURLToPath(new URL("dist", PACKAGE));
  if (!existsSync(site)) throw new Error("The page has not been built. Run npm run build.");
  console.log(
    `Voxcup is at ${addresses(await serve(site, process.env.PORT, lan)).join(" and ")} (Ctrl+C stops it)`,
  );
}

try {
  const job = parseArguments(process.argv.slice(2));
  if (job === "help") await print([HELP]);
  else if (job === "version")
    console.log(JSON.parse(readFileSync(new URL("package.json", PACKAGE), "utf8")).version);
  else if (typeof job === "string") await servePage(job !== "serve");
  else await work(job);
} catch (error) {
  warn(messageOf(error));
  process.exitCode = 1;
}
