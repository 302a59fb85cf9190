import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, complement, hollow, type Picture, read } from "../../library/index.ts";
import { analysis } from "../../library/modules.ts";
import { hollowTorus, npy, solidTorus } from "../samples.ts";

test("a picture, with the paper's defaults", async () => {
  const picture = hollowTorus(32);
  const { cells, ...result } = await analyze(picture);
  assert.deepEqual(result, {
    size: [32, 32, 32],
    voxels: picture.data.filter(Boolean).length,
    adjacency: 14,
    ring: "Z2",
    betti: [1, 2, 1],
    euler: 0,
    cup: [{ i: 0, j: 1, k: 0, c: 1 }],
    hb1: 1,
    linking: [{ between: [0, 1], number: 1, vanishes: false }],
  });
  assert.equal(cells[0] - cells[1] + cells[2] - cells[3], 0);
  assert.deepEqual((await analyze(picture, { ring: "Z", adjacency: 26 })).invariantFactors, [1]);
});

test("any non-zero byte is black, and a view into a larger buffer is read where it lies", async () => {
  const data = Buffer.from([1, 1, 200, 0, 7, 1]).subarray(2, 5);
  assert.deepEqual((await analyze({ size: [3, 1, 1], data })).betti, [2, 0, 0]);
});

test("points keep their coordinates, and the adjacency decides which touch", async () => {
  const points = [
    [-5, 3, 0],
    [-4, 4, 0],
  ];
  const apart = await analyze(points, { generators: true });
  assert.deepEqual(apart.cycles?.[0].map(([[, [vertex]]]) => vertex).sort(), [...points].sort());
  assert.deepEqual((await analyze(points, { adjacency: 26 })).betti, [1, 0, 0]);
  assert.deepEqual((await analyze([])).betti, [0, 0, 0]);
  assert.deepEqual(
    (
      await analyze(
        [
          [0, 0, 0],
          [1, 1, 1],
          [3, 1, 1],
        ],
        { grid: "bcc" },
      )
    ).cells,
    [3, 2, 0, 0],
  );
});

test("an abstract complex, over two rings", async () => {
  const facets = "123 134 145 156 126 235 346 245 356 246".split(" ").map((facet) => [...facet].map(Number));
  const plane = await analyze({ facets });
  assert.deepEqual([plane.betti, plane.cup], [[1, 1, 1], [{ i: 0, j: 0, k: 0, c: 1 }]]);
  assert.deepEqual((await analyze({ facets }, { ring: "Q" })).betti, [1, 0, 0]);
});

test("hollow and complement", async () => {
  const skin = await analyze(await hollow(solidTorus(24)));
  assert.deepEqual([skin.betti, skin.hb1], [[1, 2, 1], 1]);
  assert.deepEqual((await analyze(await complement(solidTorus(24)))).betti, [1, 1, 1]);
});

test("read takes bytes in any wrapping, and a rule", async () => {
  const bytes = npy({ size: [4, 1, 1], data: Uint8Array.of(0, 5, 9, 5) });
  for (const file of [
    bytes,
    new Uint8Array(bytes).buffer,
    new Blob([new Uint8Array(bytes)]),
    [{ name: "a", bytes }],
  ]) {
    const { space, rule } = await read(file, { above: 5 });
    assert.deepEqual([...(space as Picture).data].map(Boolean), [false, false, true, false]);
    assert.deepEqual(rule, { kind: "above", value: 5 });
  }
  assert.deepEqual((await read(bytes)).rule, { kind: "nonzero" });
  await assert.rejects(read(bytes, { above: 1, label: 5 }), /only one of/);
  await assert.rejects(read("scan.npy" as never), /contents of a file/);
});

test("bad input is refused by name", async () => {
  const dot = [[0, 0, 0]];
  const faults: [unknown, unknown, RegExp][] = [
    [null, {}, /must be a picture/],
    [new Uint8Array(8), {}, /must be a picture.*Uint8Array/],
    [{ size: [2, 2], data: new Uint8Array(4) }, {}, /size must be three whole numbers, not \[2, 2\]/],
    [{ size: [2, 2, 2], data: new Uint8Array(7) }, {}, /7 bytes.*8 voxels/],
    [{ size: [1, 1, 1], data: Float32Array.of(0.5) }, {}, /Uint8Array, not .*Float32Array/],
    [
      [
        [0, 0, 0],
        [1, 0.5, 0],
      ],
      {},
      /points\[1\]/,
    ],
    [[[0, 0, "1"]], {}, /points\[0\]/],
    [
      [
        [0, 0, 0],
        [1e9, 1e9, 1e9],
      ],
      {},
      /limit/,
    ],
    [
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
      { grid: "bcc" },
      /parity|even|odd/,
    ],
    [{ facets: [[1, 2], []] }, {}, /facets\[1\]/],
    [{ facets: [[1, 2]] }, { adjacency: 6 }, /applies to pictures/],
    [dot, { adjacency: "6" }, /adjacency must be 6, 14 or 26, not "6"/],
    [dot, { ring: "Z4" }, /prime/],
    [dot, { rings: "Q" }, /no option "rings"/],
    [dot, "Q", /options must be an object/],
  ];
  for (const [input, options, message] of faults)
    await assert.rejects(analyze(input as never, options as never), message);
});

test("running out of memory is an error, and the next call works", async () => {
  const wasm = await analysis();
  const { memory } = await wasm.default();
  // Address space that the allocator does not know of: reserved, but never touched.
  memory.grow(65_536 - memory.buffer.byteLength / 65_536);
  const big: Picture = { size: [512, 512, 256], data: new Uint8Array(2 ** 26) };
  await assert.rejects(analyze(big), /memory/);
  assert.deepEqual((await analyze(hollowTorus(32))).betti, [1, 2, 1]);
  assert.notEqual((await wasm.default()).memory, memory);
});

test("calls made at once do not disturb each other", async () => {
  const results = await Promise.allSettled([
    analyze(hollowTorus(32)),
    analyze([[0.5]]),
    analyze(solidTorus(16)),
  ]);
  const betti = results.map((result) => result.status === "fulfilled" && result.value.betti);
  assert.deepEqual(betti, [[1, 2, 1], false, [1, 1, 0]]);
});
