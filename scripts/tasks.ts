// What each npm script does. A task takes the arguments given after `--`.
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { installChromium } from "./chromium.ts";
import { cargo, run, tool } from "./run.ts";

type Task = (args: string[]) => Promise<void>;

const COMMAND = "lib/command/main.js";

/** The library and the command, in lib/, from the wasm modules as they are. */
async function buildLibrary(): Promise<void> {
  rmSync("lib", { recursive: true, force: true });
  await tool("tsc", ["--project", "tsconfig.lib.json"]);
  for (const name of ["analysis", "readers", "codecs"]) {
    const filter = (path: string): boolean => !/(\.fingerprint|\.wasm\.d\.ts)$/.test(path);
    cpSync(`web/wasm/${name}`, `lib/wasm/${name}`, { recursive: true, filter });
    // The package's types come from here, and must check in projects whose target has no Symbol.dispose.
    const types = `lib/wasm/${name}/${name}.d.ts`;
    writeFileSync(types, readFileSync(types, "utf8").replace(/^.*\[Symbol\.dispose\].*\n/gm, ""));
  }
  chmodSync(COMMAND, 0o755);
}

/** Imported late, since it runs on a module that the build has just made. */
async function buildThumbnails(): Promise<void> {
  await (await import("./thumbnails/write.ts")).writeThumbnails();
}

async function build(flags: string[]): Promise<void> {
  await cargo("xtask", "build", ...flags);
  await buildThumbnails();
  await buildLibrary();
  await tool("vite", ["build"]);
}

async function start(args: string[]): Promise<void> {
  await build(["--local"]);
  await run(process.execPath, [COMMAND, ...args]);
}

async function dev(): Promise<void> {
  await cargo("xtask", "build", "--quick");
  await buildThumbnails();
  await tool("vite", []);
}

/** The type checker reads the declarations in web/wasm/, so this follows a build. */
async function lint(): Promise<void> {
  await tool("biome", ["ci", "--error-on-warnings"]);
  await tool("tsc", []);
  await cargo("fmt", "--all", "--check");
  await cargo("clippy", "--workspace", "--all-targets", "--", "-D", "warnings");
  await cargo("xtask", "clippy");
}

async function format(): Promise<void> {
  await cargo("fmt", "--all");
  await tool("biome", ["check", "--write"]);
}

async function testNode(files: string[]): Promise<void> {
  const all = readdirSync("web/test/node").filter((name) => name.endsWith(".test.ts"));
  const chosen = files.length > 0 ? files : all.map((name) => `web/test/node/${name}`);
  await run(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...chosen]);
}

async function testBrowser(args: string[], site: "source" | "built" = "source"): Promise<void> {
  await installChromium();
  await tool("playwright", ["test", ...args], { VOXCUP_SITE: process.env.VOXCUP_SITE ?? site });
}

async function test(): Promise<void> {
  await installChromium();
  await build([]);
  await lint();
  await cargo("test", "--workspace");
  await cargo("package", "--package", "voxcup-core", "--allow-dirty");
  await testNode([]);
  await testBrowser([], "built");
}

/** For use while working: no linters, no release build, and of the browser tests only a sample. */
async function testQuick(): Promise<void> {
  await cargo("xtask", "build", "--quick");
  await buildLibrary();
  // Each keeps about one core busy.
  await Promise.all([cargo("test", "--workspace", "--tests"), testNode([])]);
  await testBrowser(["rings.spec.ts"]);
}

async function bench(args: string[]): Promise<void> {
  await cargo("xtask", "build", "engine", "analysis", "readers", "codecs");
  await run(process.execPath, ["--import", "tsx", "bench/main.ts", ...args]);
}

const TASKS: Record<string, Task> = {
  start,
  test,
  build,
  "build:library": buildLibrary,
  "build:thumbnails": buildThumbnails,
  dev,
  bench,
  lint,
  format,
  "test:quick": testQuick,
  "test:node": testNode,
  "test:browser": testBrowser,
};

export async function perform([name = "", ...args]: string[]): Promise<void> {
  try {
    const task = TASKS[name];
    if (!task) throw new Error(`No task "${name}". There are: ${Object.keys(TASKS).join(", ")}.`);
    await task(args);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
