import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { buildExample } from "../../../scripts/examples.ts";
import { thumbnail } from "../../../scripts/thumbnails/thumbnail.ts";
import { analyze, type Complex, hollow, type Picture } from "../../library/index.ts";
import { EXAMPLES } from "../../model/examples/examples.ts";
import { turn } from "../../model/examples/geometry.ts";
import { complexes, engine } from "../engine.ts";

/** Links name the examples. Add to this list, but never change a line of it. */
const CHECKSUMS = {
  torus: "ef4f79714934",
  wedge: "435f89686d35",
  "paper-a": "2cda31dbf439",
  "paper-b": "ee2fe8f57022",
  unlink: "f1592bd1340d",
  hopf: "56598df2897a",
  "link-2": "12cb8ea49ad6",
  borromean: "7fe91384e86f",
  "minus-ring": "2646566178ac",
  "minus-trefoil": "5609986819d5",
  "minus-figure-eight": "f43611269d67",
  whitehead: "cd02eac8c56d",
  "three-rings": "24d848deea14",
  "thin-borromean": "0702c322d48f",
  sphere: "9b456a2a0693",
  "solid-torus": "6fb21e341fb8",
  "genus-2": "2884a83a0ede",
  "genus-3": "4f6f9d2a82ee",
  trefoil: "eca34c7333c6",
  menger: "e9b2e33b149b",
  "bing-voxels": "51439fb95540",
  bone: "a3628de3cae9",
  "paper-j": "1fc7b1168bbf",
  "paper-torus": "d514919cb454",
  "paper-l1": "d6510a39d7c9",
  "paper-l2": "c72b32f94b88",
  "projective-plane": "fe3f487fd0a4",
  "klein-bottle": "7c257ab9a1b3",
  "bing-complex": "ad047a716b01",
};

/** Of those without torsion: the Betti numbers and the invariant factors. */
const RINGS: Record<string, [number[], number[]]> = {
  torus: [[1, 2, 1], [1]],
  wedge: [[1, 2, 1], []],
  "paper-a": [
    [1, 4, 2],
    [1, 1],
  ],
  "paper-b": [[1, 4, 2], [1]],
  unlink: [[1, 2, 2], []],
  hopf: [[1, 2, 2], [1]],
  "link-2": [[1, 2, 2], [2]],
  borromean: [[1, 3, 3], []],
  sphere: [[1, 0, 1], []],
  "solid-torus": [[1, 1, 0], []],
  "genus-2": [[1, 4, 1], [1]],
  "genus-3": [[1, 6, 1], [1]],
  trefoil: [[1, 1, 0], []],
  menger: [[1, 1409, 0], []],
  "bing-voxels": [[1, 0, 0], []],
  "paper-j": [[1, 0, 0], []],
  "paper-torus": [[1, 2, 1], [1]],
  "paper-l1": [[1, 1, 0], []],
  "paper-l2": [[1, 1, 0], []],
  "bing-complex": [[1, 0, 0], []],
};

const BUILT = new Map();
for (const { name } of EXAMPLES) BUILT.set(name, await buildExample(name));
const build = (name: string) => BUILT.get(name);

/** The cells of each dimension that the engine's collapse leaves. */
async function collapsed(name: string, adjacency = 14) {
  const [{ HeldSpace }, space] = [engine, build(name)];
  const held =
    "facets" in space
      ? complexes.HeldSpace.ofComplex(space, "Z2")
      : HeldSpace.ofPicture(space, adjacency, "Z2");
  const { timeline } = held.scene({ kind: "collapse" });
  held.free();
  return [...new Uint32Array(timeline.counts.slice(-16).buffer)];
}

/** How many triangles lie on each edge. */
function sheets({ facets }: Complex) {
  const counts = new Map<string, number>();
  for (const facet of facets) {
    for (const omitted of facet) {
      const edge = facet.filter((vertex) => vertex !== omitted).join();
      counts.set(edge, (counts.get(edge) ?? 0) + 1);
    }
  }
  return new Set(counts.values());
}

test("every example builds exactly what links were made with", () => {
  const checksum = (space: Picture | Complex) =>
    createHash("sha256")
      .update(JSON.stringify(space, (_, value) => (value instanceof Uint8Array ? [...value] : value)))
      .digest("hex")
      .slice(0, 12);
  assert.deepEqual(Object.fromEntries(EXAMPLES.map(({ name }) => [name, checksum(build(name))])), CHECKSUMS);
});

test("the series for the cosine and sine agrees with the library's", () => {
  for (let turns = -2; turns < 2; turns += 0.037) {
    const [cos, sin] = turn(turns);
    assert.ok(Math.hypot(cos - Math.cos(2 * Math.PI * turns), sin - Math.sin(2 * Math.PI * turns)) < 1e-13);
  }
});

for (const [name, [betti, factors]] of Object.entries(RINGS)) {
  test(`${name} has its ring under every adjacency`, async () => {
    const space = build(name);
    for (const adjacency of "facets" in space || space.grid ? [undefined] : ([6, 14, 26] as const)) {
      const integral = await analyze(space, { adjacency, ring: "Z" });
      assert.deepEqual([integral.betti, integral.invariantFactors], [betti, factors]);
      const binary = await analyze(space, { adjacency });
      assert.deepEqual([binary.betti, binary.hb1], [betti, factors.filter((factor) => factor % 2).length]);
    }
  });
}

for (const [name, binary, rational] of [
  ["projective-plane", [1, 1, 1], [1, 0, 0]],
  ["klein-bottle", [1, 2, 1], [1, 1, 0]],
] as const) {
  test(`${name} is a closed surface with a non-zero square over Z/2`, async () => {
    const surface = build(name) as Complex;
    assert.deepEqual(sheets(surface), new Set([2]));
    const { betti, hb1, cup } = await analyze(surface);
    assert.deepEqual([betti, hb1], [binary, 1]);
    assert.ok(cup.some(({ i, j }) => i === j));
    assert.deepEqual((await analyze(surface, { ring: "Q" })).betti, rational);
  });
}

test("Bing's house has no free edge, and in voxels its collapse gets stuck", async () => {
  assert.ok(!sheets(build("bing-complex") as Complex).has(1));
  assert.deepEqual(
    await collapsed("bing-voxels", 6),
    (await analyze(build("bing-voxels"), { adjacency: 6 })).cells,
  );
  assert.ok((await collapsed("bing-voxels"))[2] > 0);
});

test("the notes on the other examples hold", async () => {
  assert.deepEqual((await analyze(build("paper-j"))).cells, [5, 8, 5, 1]);
  assert.deepEqual((await analyze(build("paper-torus"))).cells, [9, 27, 18, 0]);
  assert.deepEqual((await analyze(build("paper-l2"))).cells, [4, 5, 1, 0]);
  assert.deepEqual(await collapsed("paper-l1"), [5, 5, 0, 0]);
  const [points, ...others] = await collapsed("solid-torus");
  assert.ok(points > 0);
  assert.deepEqual(others, [points, 0, 0]);
  const skin = await analyze(await hollow(build("solid-torus") as Picture));
  assert.deepEqual([skin.betti, skin.hb1], [[1, 2, 1], 1]);
});

test("the linking lesson's membranes span the rings, clear of the block's faces", async () => {
  for (const name of ["unlink", "hopf", "link-2"]) {
    const block = build(name) as Picture;
    const { cocycles = [] } = await analyze(block, { generators: true });
    const vertices = cocycles[1].flat().flatMap(([, edge]) => edge as number[][]);
    assert.ok(vertices.length > 0);
    assert.ok(
      vertices.every((vertex) => vertex.every((x, axis) => x > 0 && x < block.size[axis] - 1)),
      name,
    );
  }
});

test("each thumbnail is drawn whole, and differs from the rest", async () => {
  const [width, height] = [90, 60];
  const drawn = EXAMPLES.map(async (example) => {
    const { pixels } = await thumbnail(example, "light", width, height);
    const covered = [...Array(width * height).keys()].filter((at) => pixels[4 * at + 3] > 0);
    assert.ok(covered.length > 0.08 * width * height, example.name);
    assert.ok(
      covered.every((at) => at % width > 0 && at > width && at < width * (height - 1)),
      example.name,
    );
    return pixels.join();
  });
  assert.equal(new Set(await Promise.all(drawn)).size, EXAMPLES.length);
});
