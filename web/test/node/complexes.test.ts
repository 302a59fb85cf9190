// Abstract complexes through the library: torsion, size, and the numbering that links rely on.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { analyze } from "../../library/index.ts";
import { kleinBottle, nineVertexTorus, projectivePlane } from "../../model/examples/complexes.ts";

test("over Z a complex has its free part and its torsion", async () => {
  const klein = await analyze(kleinBottle(), { ring: "Z", generators: true });
  assert.deepEqual([klein.betti, klein.torsion, klein.cycles?.[1].length], [[1, 1, 0], [[], [2], []], 1]);
  assert.deepEqual((await analyze(nineVertexTorus(), { ring: "Z" })).torsion, [[], [], []]);
  assert.equal("torsion" in (await analyze(kleinBottle(), { ring: "Q" })), false);
  assert.equal("torsion" in (await analyze([[0, 0, 0]], { ring: "Z" })), false);
});

test("the gallery's complexes keep the generators that links name", async () => {
  const checksums = [
    [nineVertexTorus, "ba64f2ae722a", "3936ed6be15a"],
    [kleinBottle, "9e68140d2628", "d9a1c41e9e8b"],
    [projectivePlane, "e6500caed81b", "0777085fbc29"],
  ] as const;
  for (const [build, ...expected] of checksums) {
    for (const [n, ring] of ["Z2", "Q"].entries()) {
      const { cycles, cocycles, cup } = await analyze(build(), { ring, generators: true });
      const checksum = createHash("sha256")
        .update(JSON.stringify([cycles, cocycles, cup]))
        .digest("hex");
      assert.equal(checksum.slice(0, 12), expected[n], `${build.name} over ${ring}`);
    }
  }
});

test("a torus of 80,000 triangles with scattered labels has its ring", async () => {
  const side = 200;
  const vertex = (x: number, y: number) => (((x % side) * side + (y % side)) * 7919) % 40009;
  const facets = Array.from({ length: 2 * side * side }, (_, n) => {
    const [turn, x, y] = [n % 2, Math.floor(n / 2 / side), Math.floor(n / 2) % side];
    return [vertex(x, y), vertex(x + turn, y + 1 - turn), vertex(x + 1, y + 1)];
  });
  const { betti, cup, invariantFactors } = await analyze({ facets }, { ring: "Z" });
  assert.deepEqual([betti, cup, invariantFactors], [[1, 2, 1], [{ i: 0, j: 1, k: 0, c: 1 }], [1]]);
});
