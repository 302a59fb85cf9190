import { parseArgs } from "node:util";
import type { Adjacency, Options, PersistenceOptions, Point, ReadOptions } from "../library/index.ts";
import { parseOnly } from "./generators.ts";

const TEXT = { type: "string" } as const;
const SWITCH = { type: "boolean" } as const;
const FLAGS = {
  part: TEXT,
  size: TEXT,
  type: TEXT,
  endian: TEXT,
  as: TEXT,
  above: TEXT,
  below: TEXT,
  label: TEXT,
  resolution: TEXT,
  grid: TEXT,
  adjacency: TEXT,
  ring: TEXT,
  only: TEXT,
  persistence: TEXT,
  each: TEXT,
  "generators-to": TEXT,
  "groups-to": TEXT,
  fill: SWITCH,
  hollow: SWITCH,
  complement: SWITCH,
  flat: SWITCH,
  generators: SWITCH,
  holes: SWITCH,
  higher: SWITCH,
  json: SWITCH,
  csv: SWITCH,
  lan: SWITCH,
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" },
};

/** Flags that make no sense together. */
const CLASHES: [Flag, Flag][] = [
  ["json", "csv"],
  ["csv", "generators"],
  ["csv", "only"],
  ["each", "generators-to"],
  ["each", "groups-to"],
];

type Flag = keyof typeof FLAGS;

export interface Job {
  paths: string[];
  reading: ReadOptions;
  /** In the order given. */
  operations: ("fill" | "hollow" | "complement")[];
  /** Whether the complement stays in the picture's plane. */
  flat: boolean;
  options: Options;
  persistence?: PersistenceOptions["direction"];
  each: ("file" | "label")[];
  format: "summary" | "json" | "csv";
  generatorsTo?: string;
  groupsTo?: string;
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

function parseNumber(name: Flag, text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`--${name} must be a number, not "${text}".`);
}

function parseSize(text: string): Point {
  if (!/^\d+([x×,]\d+){1,2}$/i.test(text)) throw new Error(`--size must be like 20x17x9, not "${text}".`);
  const [x, y, z = 1] = text.split(/\D/).map(Number);
  return [x, y, z];
}

function parseChoice<const T extends string>(name: Flag, text: string, choices: T[]): T {
  if (choices.includes(text as T)) return text as T;
  throw new Error(`--${name} must be ${choices.join(" or ")}, not "${text}".`);
}

function checkTogether(flags: Map<Flag, string>): void {
  for (const [one, other] of CLASHES) {
    if (flags.has(one) && flags.has(other)) throw new Error(`Give only one of --${one} and --${other}.`);
  }
  if (flags.has("flat") && !flags.has("complement")) throw new Error("--flat goes with --complement.");
  if (flags.has("lan")) throw new Error("--lan is for serving the page, and takes no file.");
  if (flags.get("each")?.includes("label") && (flags.has("above") || flags.has("below"))) {
    throw new Error("Give only one of --each label and a threshold.");
  }
}

export function parseArguments(args: string[]): Job | "help" | "version" | "serve" | "serve to the network" {
  const { flags, paths } = readFlags(args);
  if (flags.has("help")) return "help";
  if (flags.has("version")) return "version";
  if (paths.length === 0) {
    const stray = [...flags.keys()].find((name) => name !== "lan");
    if (stray) throw new Error(`--${stray} needs a file to work on. See voxcup --help.`);
    return flags.has("lan") ? "serve to the network" : "serve";
  }
  checkTogether(flags);

  const given = <T>(name: Flag, parse: (text: string) => T): T | undefined => {
    const text = flags.get(name);
    return text === undefined ? undefined : parse(text);
  };
  const number = (name: Flag): number | undefined => given(name, (text) => parseNumber(name, text));
  // The library checks the values' ranges.
  return {
    paths,
    reading: {
      part: flags.get("part"),
      size: given("size", parseSize),
      type: flags.get("type"),
      endian: flags.get("endian") as ReadOptions["endian"],
      as: flags.get("as") as ReadOptions["as"],
      above: number("above"),
      below: number("below"),
      label: given("label", (text) => text.split(",").map((label) => parseNumber("label", label))),
      resolution: number("resolution"),
      grid: flags.get("grid") as ReadOptions["grid"],
    },
    operations: [...flags.keys()].filter(
      (name) => name === "fill" || name === "hollow" || name === "complement",
    ),
    flat: flags.has("flat"),
    options: {
      adjacency: number("adjacency") as Adjacency | undefined,
      ring: flags.get("ring"),
      generators: flags.has("generators"),
      only: given("only", parseOnly),
      holes: flags.has("holes"),
      higher: flags.has("higher"),
    },
    persistence: given("persistence", (text) => parseChoice("persistence", text, ["above", "below"])),
    each:
      given("each", (text) => text.split(",").map((what) => parseChoice("each", what, ["file", "label"]))) ??
      [],
    format: flags.has("json") ? "json" : flags.has("csv") ? "csv" : "summary",
    generatorsTo: flags.get("generators-to"),
    groupsTo: flags.get("groups-to"),
  };
}
