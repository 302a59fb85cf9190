import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { analyze } from "../../library/index.ts";
import { hollowTorus, npy } from "../samples.ts";

test("the command prints some generators, and streams them all to a file", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "voxcup-streaming-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [torus, file, lines] = [hollowTorus(32), join(folder, "torus.npy"), join(folder, "all.jsonl")];
  writeFileSync(file, npy(torus));
  const voxcup = (...flags: string[]) =>
    spawnSync(process.execPath, ["lib/command/main.js", file, ...flags], { encoding: "utf8" });

  const { cycles, cocycles } = await analyze(torus, { generators: true });
  const all = cycles.flatMap((list, degree) =>
    list.map((cycle, index) => ({ degree, index, cycle, cocycle: cocycles[degree][index] })),
  );
  const { stdout } = voxcup("--json", "--only", "1:0-1", "--generators-to", lines);
  assert.deepEqual(JSON.parse(stdout).generators, all.slice(1, 3));
  assert.deepEqual(
    readFileSync(lines, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
    all,
  );
  assert.match(voxcup("--only", "1-0").stderr, /such as 1:0/);
  assert.match(voxcup("--generators-to", join(folder, "none", "all.jsonl")).stderr, /Cannot write/);
});
