import { parseArgs } from "node:util";
import type { Adjacency, Options, ReadOptions } from "../library/types.ts";

export const HELP = `Usage: voxcup FILE... [options]   the cohomology ring of a 3D picture
       voxcup                     serve the page on this computer (PORT sets the port)

FILE is voxel art, an array, a scan, an image, a mesh, a point list or a complex.
Several files, a folder or a zip are read as slices.

Which voxels are black (left out, the file's values decide):
  --above T         values strictly above T
  --below T         values strictly below T
  --label V         values equal to V
  --resolution N    for a mesh, N voxels along its longest side
  --grid bcc        coordinates are points of the body-centred cubic grid
  --hollow          keep only the picture's skin
  --complement      take the white voxels, in a padded box

What to compute:
  --adjacency A     14 (the default), 6 or 26
  --ring R          Z2 (the default), Z3 or any other prime, Q or Z
  --generators      give the cycles and cocycles too
  --holes           give each hole's thickness and breadth, and where they are met
  --higher          give the fundamental group, its bar ranks and triple products

  --json            print the result as JSON
  -h, --help        print this
  -v, --version     print the version
`;

const TEXT = { type: "string" } as const;
const SWITCH = { type: "boolean" } as const;
const FLAGS = {
  above: TEXT,
  below: TEXT,
  label: TEXT,
  resolution: TEXT,
  grid: TEXT,
  adjacency: TEXT,
  ring: TEXT,
  hollow: SWITCH,
  complement: SWITCH,
  generators: SWITCH,
  holes: SWITCH,
  higher: SWITCH,
  json: SWITCH,
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" },
};

type Flag = keyof typeof FLAGS;

export interface Job {
  paths: string[];
  reading: ReadOptions;
  /** In the order given. */
  operations: ("hollow" | "complement")[];
  options: Options;
  json: boolean;
}

function readFlags(args: string[]): { flags: Map<Flag, string>; paths: string[] } {
  // Strict parsing would refuse `--above -500`.
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const flags = new Map<Flag, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token;
    const name = token.name as Flag;
    if (!Object.hasOwn(FLAGS, name)) throw new Error(`There is no option ${rawName}. See voxcup --help.`);
    if (flags.has(name)) throw new Error(`${rawName} is given twice.`);
    if (FLAGS[name].type === "boolean" && value !== undefined) throw new Error(`${rawName} takes no value.`);
    if (FLAGS[name].type === "string" && (!value || value.startsWith("--"))) {
      throw new Error(`${rawName} needs a value.`);
    }
    flags.set(name, value ?? "");
  }
  return { flags, paths: positionals };
}

export function parseArguments(args: string[]): Job | "help" | "version" | "serve" {
  const { flags, paths } = readFlags(args);
  if (flags.has("help")) return "help";
  if (flags.has("version")) return "version";
  if (paths.length === 0) {
    if (flags.size === 0) return "serve";
    throw new Error(`--${[...flags.keys()][0]} needs a file to work on. See voxcup --help.`);
  }

  const number = (name: Flag): number | undefined => {
    const text = flags.get(name);
    if (text === undefined) return undefined;
    if (text.trim() && Number.isFinite(Number(text))) return Number(text);
    throw new Error(`--${name} must be a number, not "${text}".`);
  };
  // The library checks the values' ranges.
  return {
    paths,
    reading: {
      above: number("above"),
      below: number("below"),
      label: number("label"),
      resolution: number("resolution"),
      grid: flags.get("grid") as ReadOptions["grid"],
    },
    operations: [...flags.keys()].filter((name) => name === "hollow" || name === "complement"),
    options: {
      adjacency: number("adjacency") as Adjacency | undefined,
      ring: flags.get("ring"),
      generators: flags.has("generators"),
      ...(flags.has("holes") && { holes: true }),
      ...(flags.has("higher") && { higher: true }),
    },
    json: flags.has("json"),
  };
}
