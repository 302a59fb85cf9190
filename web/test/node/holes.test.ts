import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { holesCsv, holesRows } from "../../command/summary/holes.ts";
import { analyze, complement, type Picture, type Point, persistence, read } from "../../library/index.ts";
import { boneFile } from "../../model/examples/bone.ts";
import { pictureOf } from "../../model/examples/voxels.ts";

/** A square frame three voxels thick, around an opening of five by five. */
const FRAME = pictureOf([11, 11, 3], (x, y) => Math.max(Math.abs(x - 5), Math.abs(y - 5)) > 2);
const RIM = { size: [3, 3, 1] as Point, values: [1, 1, 1, 1, 5, 1, 1, 1, 2] };

test("a frame has one piece and one tunnel, measured in the picture's spacing", async () => {
  const heard: number[] = [];
  const picture: Picture = { ...FRAME, spacing: [0.5, 0.5, 4] };
  const { holes = [] } = await analyze(picture, {
    holes: true,
    adjacency: 6,
    onProgress: (share) => heard.push(share),
  });
  const [[piece], [tunnel], cavities] = holes;
  assert.deepEqual([piece.breadth, piece.wideAt, cavities], [null, null, []]);
  assert.deepEqual([tunnel.thickness, tunnel.breadth, tunnel.wideAt?.slice(0, 2)], [1, 1.5, [5, 5]]);
  assert.equal(heard.at(-1), 1);
  assert.equal("holes" in (await analyze(picture)), false);
});

test("places are in the picture's coordinates", async () => {
  const { holes = [] } = await analyze(await complement(FRAME), { holes: true });
  const [x, y, z] = holes[2][0].wideAt ?? [];
  assert.equal(FRAME.data[x + 11 * (y + 11 * z)], 1);
  assert.equal(z, 1);
});

test("every typed array gives the same bars", async () => {
  const arrays = [
    Uint8Array,
    Uint8ClampedArray,
    Int8Array,
    Uint16Array,
    Int16Array,
    Uint32Array,
    Int32Array,
    Float32Array,
    Float64Array,
  ];
  for (const data of [
    ...arrays.map((array) => new array(RIM.values)),
    BigInt64Array.from(RIM.values, BigInt),
    Buffer.from(RIM.values),
  ]) {
    assert.deepEqual(await persistence({ size: RIM.size, data }, { adjacency: 6 }), [
      [{ birth: 1, death: null, birthAt: [0, 0, 0], deathAt: null }],
      [{ birth: 2, death: 5, birthAt: [2, 2, 0], deathAt: [1, 1, 0] }],
      [],
    ]);
  }
});

test("bad input is refused by name", async () => {
  const volume = { size: RIM.size, data: new Uint8Array(9) };
  await assert.rejects(persistence({ ...volume, size: [3, 3, 2] }), /9 values.*18/);
  await assert.rejects(persistence({ ...volume, data: RIM.values as never }), /typed array/);
  await assert.rejects(persistence(volume, { direction: "up" as never }), /"below" or "above"/);
  await assert.rejects(
    persistence({ size: [1, 1, 1], data: new BigInt64Array([2n ** 60n + 1n]) }),
    /no double/,
  );
  await assert.rejects(persistence({ size: [513, 512, 512], data: new Uint8Array(513 * 2 ** 18) }), /limit/);
  await assert.rejects(analyze({ facets: [[0, 1]] }, { holes: true }), /abstract complex/);
});

test("the gallery's scan keeps the values that links were made with", async () => {
  const hash = createHash("sha256").update(Buffer.from(await boneFile().arrayBuffer()));
  assert.equal(hash.digest("hex").slice(0, 12), "2b77b8397811");
});

test("the summary lists the ten largest holes, and the CSV all of them", async () => {
  const { space } = await read(boneFile());
  const result = await analyze(space, { holes: true });
  const count = result.betti.reduce((sum, n) => sum + n);
  assert.ok(result.betti.every((n) => n > 2) && count > 50);
  const [[label, heading, , ...lines]] = holesRows(result, "mm");
  assert.deepEqual([label, lines.length], ["Holes", 10]);
  assert.match(heading, new RegExp(`10 largest of ${count}.*mm`));
  const sizes = lines.map((line) =>
    Math.min(
      ...line
        .split(/\s{2,}/)
        .slice(1, 3)
        .map((cell) => Number(cell) || Infinity),
    ),
  );
  assert.deepEqual(
    sizes,
    sizes.toSorted((a, b) => b - a),
  );
  const csv = [...holesCsv(result)].map((line) => line.trimEnd().split(","));
  assert.equal(csv.length, count + 1);
  assert.ok(csv.every((cells) => cells.length === 11));
  assert.equal(Number(csv[1][3]), result.holes?.[0][0].thickness);
});
