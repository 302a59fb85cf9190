// Reads each export back with someone else's reader. VTK is read back in crates/formats.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { parse as parseCsv } from "csv-parse/sync";
import katex from "katex";
import { parse as parseNpy } from "npyjs";
import { buildExample } from "../../../scripts/examples.ts";
import { stemOf } from "../../features/export/names.ts";
import { withExporter } from "../../library/exporter.ts";
import { analyze, hollow } from "../../library/index.ts";
import { SPELT } from "../../library/letters.ts";
import { readers } from "../../library/modules.ts";
import { projectivePlane } from "../../model/examples/complexes.ts";
import { solomon } from "../../model/examples/pictures.ts";
import { noise } from "../samples.ts";

// Its package holds TypeScript sources that an import would find first.
const readVox = createRequire(import.meta.url)("vox-reader/index.js");

const latex = (space, options = {}, source = "") =>
  withExporter(space, options, source, (to) => to.latex(SPELT));
const csv = (space, options = {}, source = "") => withExporter(space, options, source, (to) => to.csv(SPELT));

/** The cells of every row of every display, as KaTeX typesets them. */
function typeset(source: string) {
  return [...source.replace(/^%.*$/gm, "").matchAll(/\\\[(.*?)\\\]/gs)].flatMap(([, formula]) => {
    const mathml = katex.renderToString(formula, { displayMode: true, output: "mathml", strict: true });
    const rows = mathml.replace(/<annotation.*/s, "").split("</mtr>");
    const cells = rows.map((row) => row.split("</mtd>").map((cell) => cell.replace(/<.*?>/g, "").trim()));
    return cells.map((row) => row.filter(Boolean)).filter((row) => row.length > 0);
  });
}

/** A surface of genus 5: the skin of a slab with five holes. */
function genus5() {
  const size: [number, number, number] = [45, 13, 5];
  const data = Uint8Array.from({ length: 45 * 13 * 5 }, (_, i) => {
    const [x, y] = [i % 45, Math.floor(i / 45) % 13];
    return Number(x % 8 < 5 || y % 8 < 5);
  });
  return hollow({ size, data });
}

test("the LaTeX table has every product, with its sign", async () => {
  const analysis = await analyze(solomon(), { ring: "Z" });
  const signed = (c: number) =>
    analysis.cup.map((entry) => `${c * Number(entry.c) < 0 ? "−" : "+"}2β${entry.k + 1}`);
  const product = (sign: number) => signed(sign).join("").replace(/^\+/, "");
  assert.equal(analysis.cup.length, 2);
  assert.deepEqual(typeset(await latex(solomon(), { ring: "Z" })), [
    ["⌣", "α1", "α2"],
    ["α1", "0", product(1)],
    ["α2", product(-1), "0"],
  ]);
  assert.deepEqual(typeset(await latex(projectivePlane())), [
    ["⌣", "α1"],
    ["α1", "β1"],
  ]);
});

test("a wide table becomes a list, in LaTeX as in CSV", async () => {
  const analysis = await analyze(await genus5(), { ring: "Q" });
  assert.deepEqual(analysis.betti, [1, 10, 1]);
  assert.ok(analysis.cup.length >= 5);
  const factor = (c: unknown) =>
    String(c)
      .replace(/^(-?)1$/, "$1")
      .replace("-", "−");
  assert.deepEqual(
    typeset(await latex(await genus5(), { ring: "Q" })),
    analysis.cup.map(({ i, j, c }) => [`α${i + 1}⌣α${j + 1}`, `=${factor(c)}β1`]),
  );
  assert.deepEqual(
    parseCsv(await csv(await genus5(), { ring: "Q" }), { columns: (names) => [...names.slice(0, 4), false] }),
    analysis.cup.map(({ i, j, c }) => ({
      left: `alpha${i + 1}`,
      right: `alpha${j + 1}`,
      class: "beta1",
      coefficient: String(c),
    })),
  );
});

test("a zero product is still a table", async () => {
  assert.deepEqual(
    parseCsv(await csv(await buildExample("wedge"))).map((row) => row.slice(0, 4)),
    [["left", "right", "class", "coefficient"]],
  );
  assert.match(typeset(await latex([[0, 0, 0]]))[0][0], /^x⌣y=0/);
});

test("outside readers find the same voxels in .npy and .vox", async () => {
  const { writeNpy, writeVox } = await readers();
  const picture = noise([5, 6, 7], 0.4, 1);
  const voxels = [...picture.data.keys()].map((i) => [i % 5, Math.floor(i / 5) % 6, Math.floor(i / 30)]);

  const { shape, data, fortranOrder } = parseNpy(writeNpy(picture).slice().buffer);
  assert.deepEqual(shape, [5, 6, 7]);
  const values = data as Uint8Array;
  const read = voxels.map(([x, y, z], i) => Number(values[fortranOrder ? i : 42 * x + 7 * y + z]));
  assert.deepEqual(read, [...picture.data]);

  const vox = readVox(Buffer.from(writeVox(picture)));
  assert.deepEqual(vox.size, { x: 5, y: 6, z: 7 });
  assert.deepEqual(
    new Set(vox.xyzi.values.map(({ x, y, z }: Record<string, number>) => [x, y, z].join())),
    new Set(voxels.filter((_, i) => picture.data[i]).map(String)),
  );
});

test("any title makes a safe file name", () => {
  const titles = ["bonsai.nii.gz, hollowed", "../Bing’s <house>", "骨 0.5.npy", "?"];
  assert.deepEqual(titles.map(stemOf), ["bonsai-hollowed", "bing-s-house", "骨-0-5", "picture"]);
});

test("an export says what made it, and a file's name stays text", async () => {
  const [options, source] = [{ ring: "Q", adjacency: 26 }, 'a,"b"\n\\input{c}^^M.npy; above 3'];
  const said = /^Voxcup \d+\.\d+\.\d+; adjacency 26; ring Q; a,"b" \\input\{c\}..M\.npy; above 3$/;
  assert.match(parseCsv(await csv(solomon(), options, source))[0][4], said);
  const [, origin, ...rest] = (await latex(solomon(), options, source)).split("\n");
  assert.match(origin.replace(/^% /, ""), said);
  assert.doesNotMatch(origin, /\^/);
  assert.doesNotMatch(rest.join(), /input/);
});
