import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { buildExample } from "../../../scripts/examples.ts";
import { linkingRows } from "../../command/summary/product.ts";
import { analyze } from "../../library/index.ts";
import { carvedChain } from "../chain.ts";
import { engine } from "../engine.ts";

/** Of the table and the cocycles over Z in version 0.1.0. Links name generators by their indices. */
const NUMBERINGS = {
  torus: "00cbced73f21",
  wedge: "c561139ba4f4",
  "paper-a": "f7fd1d525df3",
  "paper-b": "8c9d17b31307",
  unlink: "c009eead9888",
  hopf: "eda16cd7e9bb",
  "link-2": "f3d045c52b49",
  borromean: "b82a2dc14104",
  "solid-torus": "270c3ba6ef12",
  "genus-2": "aff56c1bf5cb",
  "genus-3": "c88422f1b993",
  trefoil: "56122e4bc00e",
  menger: "b55e928718d4",
};

test("the gallery's pictures keep the numbering of their generators", async () => {
  for (const [name, expected] of Object.entries(NUMBERINGS)) {
    const { cup, cocycles } = await analyze(await buildExample(name), { ring: "Z", generators: true });
    const digest = createHash("sha256")
      .update(JSON.stringify([cup, cocycles]))
      .digest("hex");
    assert.equal(digest.slice(0, 12), expected, name);
  }
});

test("a chain has two entries for each link, and HB1 comes without them", async () => {
  const picture = carvedChain(20);
  const { linking = [], cup, hb1 } = await analyze(picture);
  assert.deepEqual([linking.length, cup.length, hb1], [19, 38, 19]);
  assert.deepEqual(linking[0], { between: [1, 11], number: 1, vanishes: false });
  const space = engine.HeldSpace.ofPicture(picture, 14, "Z2");
  assert.equal(space.hb1(), 19);
  space.free();
});

test("the summary says which cavities are linked, and by what number", async () => {
  const rows = async (name: string) => linkingRows(await analyze(await buildExample(name)));
  assert.deepEqual(await rows("torus"), [["Linked", "cavity s1 and the outside, with linking number 1"]]);
  assert.deepEqual(await rows("link-2"), [
    ["Linked", "cavities s1 and s2, with linking number 2 (zero in Z2)"],
  ]);
  assert.deepEqual(await rows("borromean"), []);
  assert.deepEqual(await rows("klein-bottle"), []);
  assert.equal(linkingRows(await analyze(carvedChain(20)))[0]?.at(-1), "and 11 more: see --json");
});
