// Other programs, run on the same mask. Each is an optional install.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Adjacency, Analysis, Picture } from "../web/library/types.ts";

export interface Peer {
  title: string;
  install: string;
  adjacency: Adjacency;
  /** What Voxcup is timed on beside it. */
  against: "ring" | "betti";
  isInstalled(): boolean;
  /** Its time, and those of its answers that Voxcup also gives. */
  run(picture: Picture, runs: number): { seconds: number };
  /** Voxcup's answers, in the same form. */
  expected(analysis: Analysis): object;
}

const PYTHON = process.env.PYTHON ?? "python3";
const GAP_FLAGS = ["-q", "-b", "--quitonbreak", "-o", "16g"];

function script(name: string): string {
  return fileURLToPath(new URL(`peers/${name}`, import.meta.url));
}

/** Runs a program on a temporary file, and reads the JSON on the last line that it prints. */
function runOn(
  contents: Uint8Array | string,
  program: string,
  args: (file: string) => string[],
): { seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), "voxcup-bench-"));
  try {
    const file = join(folder, "mask");
    writeFileSync(file, contents);
    const { status, stdout, stderr } = spawnSync(program, args(file), { encoding: "utf8", input: "" });
    if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
    return JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function python(method: string, modules: string): Pick<Peer, "isInstalled" | "run" | "expected"> {
  return {
    isInstalled: () => spawnSync(PYTHON, ["-c", `import ${modules}`]).status === 0,
    run: ({ size, data }, runs) =>
      runOn(data, PYTHON, (file) => [script("betti.py"), method, file, ...[...size, runs].map(String)]),
    expected: ({ betti }) => ({ betti }),
  };
}

function gapArray({ size: [nx, ny, nz], data }: Picture): string {
  const row = (start: number): number[] => Array.from(data.subarray(start, start + nx), Math.sign);
  const slice = (z: number): number[][] => Array.from({ length: ny }, (_, y) => row(nx * (y + ny * z)));
  return `A := ${JSON.stringify(Array.from({ length: nz }, (_, z) => slice(z)))};;\n`;
}

/** Runs a script of GAP's on a picture, which it finds as A. */
export function runGap(picture: Picture, name: string): { seconds: number } {
  return runOn(gapArray(picture), "gap", (file) => [...GAP_FLAGS, file, script(name)]);
}

export const PEERS: Record<"cripser" | "labelling" | "hap", Peer> = {
  cripser: {
    title: "CubicalRipser: Betti numbers by persistence",
    install: "pip install cripser",
    adjacency: 6,
    against: "ring",
    ...python("cripser", "cripser"),
  },
  labelling: {
    title: "connected-components-3d twice and scikit-image's euler_number: Betti numbers alone",
    install: "pip install connected-components-3d scikit-image",
    adjacency: 26,
    against: "betti",
    ...python("labelling", "cc3d, skimage"),
  },
  hap: {
    title: "GAP HAP: the cohomology ring over Z/2",
    install: "apt-get install gap-core gap-hap",
    adjacency: 14,
    against: "ring",
    isInstalled: () =>
      spawnSync("gap", [...GAP_FLAGS, "-c", 'QuitGap(TestPackageAvailability("hap") <> fail);']).status === 0,
    run: (picture) => runGap(picture, "ring.g"),
    expected: ({ betti: [b0, b1, b2], hb1 }) => ({ pieces: b0, dimension: b0 + b1 + b2, hb1 }),
  },
};
