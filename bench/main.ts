import { cpus, totalmem } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { gather } from "../web/command/files.ts";
import { read } from "../web/library/index.ts";
import { SECTIONS, type Volume } from "./sections.ts";

const HELP = `Usage: npm run bench -- [FILE[:above=T | :below=T | :label=V]]... [options]

Times the engine on the files or, with none, on volumes that it generates, and prints Markdown.

  --only A,B   some of the sections: ${Object.keys(SECTIONS).join(", ")}
  --size N     the side of the largest generated volumes (256)
  --runs N     how many runs each median is taken over (5)

The sections from labelling on run other programs where they are installed, and exit 1 if an answer differs.`;

async function load(argument: string): Promise<Volume> {
  const [, path = argument, rule, value] = /^(.*):(above|below|label)=(.+)$/.exec(argument) ?? [];
  const { space } = await read(await gather([path]), rule ? { [rule]: Number(value) } : {});
  if ("facets" in space) throw new Error(`${path} is a complex, not a picture.`);
  // A mesh or a list of points has none.
  const withValues = await read(await gather([path]), { values: true }).catch(() => undefined);
  return {
    name: basename(path) + (rule ? `, ${rule} ${value}` : ""),
    picture: space,
    values: withValues?.values,
  };
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string", default: Object.keys(SECTIONS).join() },
      size: { type: "string", default: "256" },
      runs: { type: "string", default: "5" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(HELP);
  const [size, runs, names] = [Number(values.size), Number(values.runs), values.only.split(",")];
  if (!(size >= 16 && size % 4 === 0)) throw new Error("--size must be a multiple of 4, from 16 up.");
  if (!(Number.isInteger(runs) && runs > 0)) throw new Error("--runs must be a positive whole number.");
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown !== undefined) throw new Error(`There is no section "${unknown}".\n\n${HELP}`);

  const files: Volume[] = [];
  for (const argument of positionals) files.push(await load(argument));
  const machine = `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Node ${process.versions.node}. Medians of ${runs} runs; a slow peer runs once.`);
  for (const name of names) await SECTIONS[name]({ files, size, runs });
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
