// The examples' generators look like a textbook's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildExample } from "../../../scripts/examples.ts";
import { analyze } from "../../library/index.ts";

const STEPS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, -1, 0],
  [1, 0, -1],
  [0, 1, -1],
  [1, 1, -1],
];
const add = (p, step, sign = 1) => p.map((n, axis) => n + sign * step[axis]);
const analysed = async (name) => analyze(await buildExample(name), { ring: "Z", generators: true });
const values = (cochain) => new Map(cochain.map(([c, cell]) => [String(cell), c]));
const vertices = (chain) => chain.flatMap(([, cell]) => cell);
const apart = (p, q) => Math.hypot(...add(p, q, -1));

/** The least length of a loop of class n, by Dijkstra in the cover that the two cocycles define. */
function shortest(result, n, measure, bound) {
  const black = new Set(vertices(result.cocycles[0][0]).map(String));
  const fences = result.cocycles[1].map(values);
  let best = bound;
  for (const root of new Map(result.cocycles[1][n].map(([, [tail]]) => [String(tail), tail])).values()) {
    // Half a loop out from the root meets the other half on the next sheet.
    const reached = new Map();
    const buckets = [[[root, [0, 0]]]];
    for (let length = 0; length < buckets.length && 2 * length <= best + 400; length++) {
      for (const [p, sheet] of buckets[length] ?? []) {
        if (reached.has(`${p};${sheet}`)) continue;
        reached.set(`${p};${sheet}`, length);
        for (const sign of [1, -1]) {
          const other = sheet.map((turns, i) => turns + (i === n ? sign : 0));
          best = Math.min(best, length + (reached.get(`${p};${other}`) ?? Infinity));
          for (const step of STEPS) {
            const q = add(p, step, sign);
            if (!black.has(String(q))) continue;
            const edge = String(sign > 0 ? [p, q] : [q, p]);
            const next = length + measure(p, q);
            buckets[next] ??= [];
            buckets[next].push([q, sheet.map((turns, i) => turns + sign * (fences[i].get(edge) ?? 0))]);
          }
        }
      }
    }
  }
  return best;
}

test("the torus has a meridian and a longitude, each within 10% of the shortest in its class", async () => {
  const torus = await analysed("torus");
  const [x, y] = torus.size.map((n) => (n - 1) / 2);
  const turn = ([p, q]) => {
    const [a, b] = [p, q].map((v) => [v[0] - x, v[1] - y]);
    return Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]) / (2 * Math.PI);
  };
  const windings = torus.cycles[1].map((cycle) => cycle.reduce((sum, [c, edge]) => sum + c * turn(edge), 0));
  assert.deepEqual(
    windings.map((w) => Math.abs(Math.round(w))),
    [0, 1],
  );
  // The longitude does not also wind around the tube: it stays level.
  const heights = vertices(torus.cycles[1][1]).map((v) => v[2]);
  assert.ok(Math.max(...heights) - Math.min(...heights) < torus.size[2] / 2);

  for (const measure of [() => 100, (p, q) => Math.round(100 * apart(p, q))]) {
    for (const [n, cycle] of torus.cycles[1].entries()) {
      const length = cycle.reduce((sum, [c, edge]) => sum + Math.abs(c) * measure(...edge), 0);
      const least = shortest(torus, n, measure, 2 * length);
      assert.ok(least <= length && length <= 1.1 * least, `cycle ${n}: ${length} against ${least}`);
    }
  }
});

test("the torus's two fences cross in one place", async () => {
  const [first, second] = (await analysed("torus")).cocycles[1].map(vertices);
  const shared = first.filter((p) => second.some((q) => apart(p, q) === 0));
  assert.ok(shared.length > 0);
  assert.ok(shared.every((p) => shared.every((q) => apart(p, q) < 5)));
});

test("on the wedge each generator sits on its own loop", async () => {
  const wedge = await analysed("wedge");
  const gap = (a, b) => Math.min(...vertices(a).flatMap((p) => vertices(b).map((q) => apart(p, q))));
  const [cycles, fences] = [wedge.cycles[1], wedge.cocycles[1]];
  assert.ok(gap(cycles[0], cycles[1]) > 5);
  for (const n of [0, 1]) {
    assert.ok(gap(fences[n], cycles[1 - n]) > 5);
    assert.ok(vertices(fences[n]).every((p) => vertices(fences[n]).every((q) => apart(p, q) < 7)));
  }
});
