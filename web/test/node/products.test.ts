// The page's table says what the library's result says.
import assert from "node:assert/strict";
import { test } from "node:test";
import { chains, porous } from "../../../bench/volumes.ts";
import { analyze, hollow } from "../../library/index.ts";
import { productOf } from "../../model/products.ts";
import { engine } from "../engine.ts";

test("every product is found in either order, and every other is zero", async () => {
  for (const picture of [chains(32), await hollow(porous(64))]) {
    const analysis = await analyze(picture, { ring: "Z" });
    const answer = { ...analysis, equations: engine.HeldSpace.ofPicture(picture, 14, "Z").equations() };
    const alphas = Array.from({ length: analysis.betti[1] }, (_, index) => ({ degree: 1, index }));
    const pairs = new Set(analysis.cup.map(({ i, j }) => `${i} ${j}`));
    assert.ok(pairs.size > 10);
    assert.equal(answer.equations.length, pairs.size);
    for (const left of alphas) {
      for (const right of alphas.slice(left.index)) {
        const entries = analysis.cup.filter(({ i, j }) => i === left.index && j === right.index);
        const sum = (sign) => entries.map(({ k, c }) => ({ degree: 2, index: k, coefficient: sign * c }));
        assert.deepEqual(productOf(answer, left, right), sum(1));
        assert.deepEqual(productOf(answer, right, left), sum(-1));
      }
    }
  }
});
