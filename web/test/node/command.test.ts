// These run the built command, so `npm run build` comes first.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { after, test } from "node:test";
import { parse } from "csv-parse/sync";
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
    ["--above", "0", "--below", "9"],
    ["--label", "0,9"],
  ];
  assert.deepEqual(
    rules.map((rule) => result(file, ...rule).voxels),
    [2, 1, 2, 5, 3, 2],
  );
});

test("--hollow and --complement apply in the order given", async () => {
  const solid = save("solid.npy", npy(solidTorus(32)));
  assert.deepEqual(result(solid, "--hollow").betti, [1, 2, 1]);
  assert.deepEqual(result(solid, "--hollow", "--complement").betti, [2, 2, 1]);
  const skinOfComplement = await analyze(await hollow(await complement(solidTorus(32))));
  assert.deepEqual(result(solid, "--complement", "--hollow"), skinOfComplement);
});

test("--fill applies in order too, and --flat keeps a complement in its plane", () => {
  assert.deepEqual(result(torus, "--fill").betti, [1, 1, 0]);
  assert.deepEqual(result(torus, "--fill", "--hollow").betti, [1, 2, 1]);
  assert.deepEqual(result(torus, "--hollow", "--fill").betti, [1, 1, 0]);
  const ring = save("ring.csv", "0 0\n1 0\n2 0\n0 1\n2 1\n0 2\n1 2\n2 2\n");
  assert.match(voxcup(ring, "--complement").stdout, /add --flat/);
  assert.deepEqual(result(ring, "--complement", "--flat").betti, [2, 1, 0]);
});

test("what was guessed is on standard error, and so is another adjacency's answer", () => {
  const grey = save(
    "grey.npy",
    npy({ size: [20, 1, 1], data: Uint8Array.from(Array(20).keys(), (n) => (n < 10 ? n + 1 : n + 200)) }),
  );
  assert.match(voxcup(grey, "--json").stderr, /^voxcup: note: .*above 110\.5/);
  assert.equal(voxcup(grey, "--json", "--above", "9").stderr, "");
  const beads = save("beads.csv", "0 0 0\n1 1 0\n2 2 0\n");
  assert.match(voxcup(beads, "--json").stderr, /touch: --adjacency 26 gives 1, 0, 0\.\n/);
  assert.equal(voxcup(beads, "--json", "--adjacency", "14").stderr, "");
});

test("raw data, and the bars of their values", () => {
  const raw = save("words.bin", Uint8Array.of(0, 1, 1, 0, 0, 3));
  const { bars } = result(
    raw,
    "--size",
    "3x1x1",
    "--type",
    "uint16",
    "--endian",
    "big",
    "--persistence",
    "below",
  );
  assert.deepEqual(
    bars[0].map(({ birth, death }: Record<string, number>) => [birth, death]),
    [
      [1, null],
      [3, 256],
    ],
  );
});

test("--each gives a row for every file and label, failures too", () => {
  save("study/=scan 10.npy", npy({ size: [5, 1, 1], data: Uint8Array.of(1, 0, 2, 0, 2) }));
  save("study/=scan 9.npy", "");
  save("study/z.nhdr", "NRRD0004\ntype: uchar\nsizes: 1 1 1\nencoding: raw\ndata file: z.raw\n");
  save("study/z.raw", Uint8Array.of(7));
  const { status, stdout } = voxcup("study", "--each", "file,label", "--json");
  assert.equal(status, 1);
  assert.deepEqual(
    JSON.parse(stdout).map(({ file, label, euler, error }: Record<string, string>) => [
      basename(file),
      label,
      euler ?? error,
    ]),
    [
      ["=scan 9.npy", undefined, "The file is empty."],
      ["=scan 10.npy", 1, 1],
      ["=scan 10.npy", 2, 2],
      ["z.nhdr", 7, 1],
    ],
  );
  const rows = parse<Record<string, string>>(
    voxcup(save("=a,b.npy", npy(solidTorus(16))), torus, "--each", "file", "--csv").stdout,
    { columns: true },
  );
  assert.deepEqual(
    rows.map(({ file, b1, hb1, error }) => [file, b1, hb1, error]),
    [
      ["'=a,b.npy", "1", "0", ""],
      [torus, "2", "1", ""],
    ],
  );
  assert.match(
    voxcup(torus, "--each", "label").stdout,
    /^file +label +voxels +b0 +b1 +b2 +hb1 +euler\ntorus.npy +1 +\d+ +1 +2 +1 +1 +0\n$/,
  );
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
    [[torus, "--above", "1", "--label", "2"], /only one of/],
    [[torus, "--above", "2", "--below", "1"], /No value is above 2 and below 1/],
    [[torus, "--label", "1,x"], /--label must be a number/],
    [[torus, "--part", "liver"], /no part “liver”/],
    [[torus, "--as", "complex"], /two axes/],
    [[torus, "--size", "big"], /--size must be like/],
    [[torus, "--each", "voxel"], /file or label/],
    [[torus, "--json", "--csv"], /only one of/],
    [[torus, "--flat"], /goes with --complement/],
    [[save("rock.raw", new Uint8Array(24))], /--size and --type/],
    [[save("rows.txt", "1 2 3 4\n2 3 4 5\n")], /--as complex/],
    [[torus, save("other.npy", npy(solidTorus(8)))], /“torus”, “other”.*--part/],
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
