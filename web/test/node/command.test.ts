// These run the built command, so `npm run build` comes first.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../command/serve.ts";
import { analyze, complement, hollow } from "../../library/index.ts";
import { hollowTorus, noise, npy, png, solidTorus } from "../samples.ts";

const { bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const COMMAND = resolve(bin.voxcup);
const cwd = mkdtempSync(join(tmpdir(), "voxcup-"));
after(() => rmSync(cwd, { recursive: true }));

function save(name: string, contents: string | Uint8Array): string {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), contents);
  return name;
}

const voxcup = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });

function result(...args: string[]) {
  const { status, stdout, stderr } = voxcup("--json", ...args);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const torus = save("torus.npy", npy(hollowTorus(32)));

test("the summary gives the default selection, the numbers and the product", () => {
  const { status, stdout } = voxcup(torus);
  assert.equal(status, 0);
  assert.match(stdout, /^Black +values that are not zero \(the default/m);
  assert.match(stdout, /^Betti numbers +1, 2, 1 \(1 piece, 2 tunnels, 1 cavity\)$/m);
  assert.match(stdout, /^Cup product +α1 ⌣ α2 = β1$/m);
  assert.match(stdout, /^HB1 +1$/m);
});

test("--json is the library's result, whole even when it far exceeds a pipe's buffer", async () => {
  const picture = noise([20, 18, 16], 0.5, 1);
  const expected = await analyze(picture, { generators: true, ring: "Z3", adjacency: 6 });
  assert.ok(JSON.stringify(expected).length > 2 ** 17);
  assert.deepEqual(
    result(save("noise.npy", npy(picture)), "--generators", "--ring=Z3", "--adjacency", "6"),
    expected,
  );
});

test("a reader that stops early is no error", async () => {
  const child = spawn(process.execPath, [COMMAND, torus, "--json", "--generators"], { cwd });
  child.stdout.destroy();
  assert.deepEqual(await once(child, "exit"), [0, null]);
});

test("thresholds are strict and may be negative", () => {
  const file = save("values.npy", npy({ size: [5, 1, 1], data: Uint8Array.of(0, 5, 9, 5, 7) }));
  const rules = [
    ["--above", "5"],
    ["--below", "5"],
    ["--label", "5"],
    ["--above", "-1"],
  ];
  assert.deepEqual(
    rules.map((rule) => result(file, ...rule).voxels),
    [2, 1, 2, 5],
  );
});

test("--hollow and --complement apply in the order given", async () => {
  const solid = save("solid.npy", npy(solidTorus(32)));
  assert.deepEqual(result(solid, "--hollow").betti, [1, 2, 1]);
  assert.deepEqual(result(solid, "--hollow", "--complement").betti, [2, 2, 1]);
  const skinOfComplement = await analyze(await hollow(await complement(solidTorus(32))));
  assert.deepEqual(result(solid, "--complement", "--hollow"), skinOfComplement);
});

test("slices come from a folder or a list, in natural order", () => {
  const { data } = hollowTorus(32);
  const slices = Array.from({ length: 32 }, (_, z) =>
    save(
      `stack/slice${z}.png`,
      png(
        32,
        32,
        data.subarray(1024 * z, 1024 * (z + 1)).map((v) => 255 * v),
      ),
    ),
  );
  save("stack/.DS_Store", "junk");
  assert.deepEqual(result("stack", "--above", "0"), result(torus));
  assert.deepEqual(result(...slices.sort(), "--above", "0"), result(torus));
});

test("a detached header finds its data beside it, or names it", () => {
  const fields = "type: uchar\ndimension: 3\nsizes: 32 32 32\nencoding: raw\ndata file: data/torus.raw";
  const header = save("scan/torus.nhdr", `NRRD0004\n${fields}\n`);
  assert.match(voxcup(header).stderr, /torus\.raw/);
  save("scan/data/torus.raw", hollowTorus(32).data);
  assert.deepEqual(result(header), result(torus));
});

test("bad input gives one line on standard error, and exit 1", () => {
  mkdirSync(join(cwd, "nothing"));
  const faults: [string[], RegExp][] = [
    [["absent.npy"], /absent\.npy: there is no such file/],
    [["nothing"], /folder nothing is empty/],
    [[save("empty.npy", "")], /empty/],
    [[torus, "--rng", "Q"], /no option --rng/],
    [[torus, "--ring"], /--ring needs a value/],
    [[torus, "--ring", "Z6"], /prime/],
    [[torus, "--adjacency", "18"], /6, 14 or 26/],
    [[torus, "--above", "high"], /--above must be a number/],
    [[torus, "--above", "1", "--below", "2"], /only one of/],
    [[torus, "--grid", "fcc"], /"cubic" or "bcc"/],
    [[save("edge.json", '{"facets": [[0, 1]]}'), "--hollow"], /apply to pictures/],
    [["--json"], /needs a file/],
  ];
  for (const [args, message] of faults) {
    const { status, stdout, stderr } = voxcup(...args);
    assert.deepEqual([status, stdout], [1, ""], args.join(" "));
    assert.match(stderr, /^voxcup: .*\n$/);
    assert.match(stderr, message);
  }
});

test("--help and --version", () => {
  assert.match(voxcup("--help").stdout, /--adjacency/);
  assert.equal(voxcup("--version").stdout, `${version}\n`);
});

test("the server gives its folder, on loopback, and nothing beside it", async () => {
  save("site/index.html", "page");
  const server = await serve(join(cwd, "site"), "0");
  after(() => server.close());
  const { address, port } = server.address() as AddressInfo;
  assert.equal(address, "127.0.0.1");
  assert.equal(await (await fetch(`http://${address}:${port}/?from=chat`)).text(), "page");
  for (const path of ["absent.js", "..%2Ftorus.npy", "%"]) {
    assert.equal((await fetch(`http://${address}:${port}/${path}`)).status, 404);
  }
  await assert.rejects(serve(cwd, String(port)), /in use/);
  await assert.rejects(serve(cwd, "http"), /PORT must be a number/);
});
