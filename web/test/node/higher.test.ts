import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { buildExample } from "../../../scripts/examples.ts";
import { higherRows } from "../../command/summary/higher.ts";
import { differenceInWords, groupName, polynomial, presentation } from "../../library/groups.ts";
import { analyze, complement, type Group } from "../../library/index.ts";
import { groupsProgram } from "../../library/programs.ts";

async function summary(name: string, ring = "Z2") {
  const rows = higherRows(await analyze(await buildExample(name), { higher: true, ring }));
  return Object.fromEntries(rows.map(([label, ...lines]) => [label, lines]));
}

for (const [name, barRanks, alexander, masseyRank] of [
  ["minus-ring", [1, 1, 1, 1], [1], 0],
  ["minus-trefoil", [1, 1, 1, 1], [1, -1, 1], 0],
  ["minus-figure-eight", [1, 1, 1, 1], [1, -3, 1], 0],
  ["whitehead", [2, 4, 8, 15], undefined, 0],
  ["three-rings", [3, 9, 27, 81], undefined, 0],
  ["thin-borromean", [3, 9, 25, 69], undefined, 2],
] as const) {
  test(`${name} has its higher invariants under every adjacency`, async () => {
    const picture = await buildExample(name);
    for (const adjacency of [6, 14, 26] as const) {
      const { betti, hb1, higher } = await analyze(picture, { adjacency, ring: "Z", higher: true });
      assert.deepEqual([betti, hb1], [[1, barRanks[0], barRanks[0]], 0]);
      assert.deepEqual(
        [higher?.barRanks, higher?.groups[0].alexander, higher?.masseyRank, higher?.leftOut],
        [barRanks, alexander, masseyRank, []],
      );
    }
  });
}

test("higher is given only on request, and is plain data", async () => {
  const circle = { facets: [[1, 2], [2, 3], [1, 3], [7]] };
  assert.ok(!("higher" in (await analyze(circle))));
  assert.deepEqual((await analyze(circle, { higher: true })).higher, {
    groups: [
      { generators: 1, relators: [], relatorCount: 0, length: 0, kind: "free", alexander: [1] },
      { generators: 0, relators: [], relatorCount: 0, length: 0, kind: "trivial" },
    ],
    barRanks: [1, 1, 1, 1],
    massey: [],
    masseyRank: 0,
    leftOut: [],
  });
});

test("a solid knot's polynomial is that of its complement", async () => {
  assert.match((await summary("trefoil"))["Alexander polynomial"][0], /try --complement/);
  const { higher } = await analyze(await complement(await buildExample("trefoil")), { higher: true });
  assert.equal(higher?.groups[0].polynomialOf, "3_1");
});

test("the summary writes groups as mathematicians do, and says what is left out", async () => {
  const torus = await summary("paper-torus");
  assert.deepEqual(torus["Fundamental group"], ["⟨a, b | [a,b]⟩ = ℤ², free abelian"]);
  assert.match(torus["Left out"][0], /product of two 1-cocycles is not zero/);
  assert.deepEqual((await summary("projective-plane", "Z"))["Fundamental group"], ["⟨a | a²⟩ = ℤ/2, cyclic"]);
  assert.deepEqual((await summary("bing-complex"))["Fundamental group"], ["trivial"]);
  assert.deepEqual((await summary("menger"))["Fundamental group"], ["free on 1,409 generators"]);
  assert.deepEqual((await summary("minus-trefoil"))["Alexander polynomial"], [
    "t² − t + 1 (it has the polynomial of the trefoil, 3₁)",
  ]);
  // The linking lesson names these two walls.
  assert.equal((await summary("thin-borromean", "Z"))["Triple products"][0], "⟨α1, α2, α3⟩ = -β1 + β2");
});

test("words, polynomials and differences are written out", () => {
  const group: Group = {
    generators: 3,
    relators: [
      [1, 1, -2, -2, -2],
      [3, -1, 2, 1, -2],
    ],
    relatorCount: 2,
    length: 10,
  };
  assert.equal(
    presentation(group)
      ?.map(([text]) => text)
      .join(""),
    "⟨a, b, c | a²b⁻³, c[a⁻¹,b]⟩",
  );
  assert.equal(groupName(group), undefined);
  assert.equal(presentation({ ...group, relators: undefined }), undefined);
  assert.equal(polynomial([2, -1, 0, 1, -12]), "2t⁴ − t³ + t − 12");
  assert.equal(
    differenceInWords({ invariant: "alexander", values: [[[1]], [[1, -3, 1]]] }),
    "different Alexander polynomials (1 and t² − 3t + 1)",
  );
});

test("the exports hold every relator, and a file's name stays a comment", async (t) => {
  const [knot, source] = [await buildExample("minus-trefoil"), "knot\nQUIT;\\"];
  const { higher } = await analyze(knot, { higher: true });
  const sage = await groupsProgram(knot, {}, source, "sage");
  const code = sage.split("\n").filter((line) => line && !line.startsWith("#"));
  const word = higher?.groups[0].relators?.[0].join(", ");
  assert.deepEqual(code, ["groups = []", "F = FreeGroup(2)", `groups.append(F / [F([${word}])])`]);

  const gap = await groupsProgram(knot, {}, source, "gap");
  assert.match(
    gap,
    /\n\ngroups := \[\];;\nF := FreeGroup\(2\);;\nAdd\(groups, F \/ \[F\.1\^[23]\*F\.2\^[23]\]\);\n$/,
  );
  const input = `${gap}Print(Length(GQuotients(groups[1], SymmetricGroup(3))));`;
  const run = spawnSync("gap", ["-q", "-b", "-A"], { input, encoding: "utf8" });
  if (run.error) t.diagnostic("GAP is not installed, so it has not read the export.");
  else assert.equal(run.stdout.trim(), "1");
});
