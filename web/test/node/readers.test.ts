// The Rust tests cover the formats. These run them where addresses have 32 bits and a panic is a trap.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Scale, sweepOrder } from "../../features/values/scale.ts";
import { read } from "../../library/index.ts";
import { readers } from "../../library/modules.ts";
import { noise, sample } from "../samples.ts";

const wasm = await readers();
const FIXTURES = new URL("../../../crates/formats/tests/fixtures/", import.meta.url);

/** The fixtures of a folder that stand alone. */
function fixtures(folder: string) {
  const names = readdirSync(new URL(folder, FIXTURES)).filter((name) => !/\.(n?hdr|img|raw)/.test(name));
  return names.map((name) => ({ name, bytes: readFileSync(new URL(`${folder}/${name}`, FIXTURES)) }));
}

function pictureOf(file: { name: string; bytes: Uint8Array }, selection = {}) {
  const source = wasm.read([file]);
  try {
    return source.select(selection).picture;
  } finally {
    source.free();
  }
}

test("every fixture holds its pattern", () => {
  const pattern = (i: number) =>
    (7 * (i % 19) + 13 * (Math.floor(i / 19) % 5) + 29 * Math.floor(i / 95)) % 101;
  const expected = new Uint8Array(19 * 5 * 3).map((_, i) => Number(pattern(i) > 50));
  for (const [folder, value] of Object.entries({ grey: 50, spaced: 50, signed: 0, mask: 0 })) {
    for (const file of fixtures(folder)) {
      assert.deepEqual(pictureOf(file, { rule: { kind: "above", value } }).data, expected, file.name);
    }
  }
});

test("JPEG 2000 and JPEG-LS hold their pattern, and damage to them gives a picture or a message", async () => {
  const expected = (
    await read(
      fixtures("signed").filter(({ name }) => name === "int16.npy"),
      { values: true },
    )
  ).values;
  for (const { name, bytes } of fixtures("coded")) {
    for (let at = bytes.length - 1; at > 600; at -= 7) {
      for (const damaged of [bytes.subarray(0, at), Uint8Array.from(bytes).fill(at % 256, at, at + 1)]) {
        await read(damaged).catch((error: Error) =>
          assert.doesNotMatch(error.message, /fault in Voxcup|memory/, `${name} at ${at}`),
        );
      }
    }
    assert.deepEqual((await read(bytes, { values: true })).values?.data, expected?.data, name);
  }
});

test("a huge number anywhere in a header gives a picture or a message", () => {
  for (const { name, bytes } of ["grey", "spaced", "signed", "mask", "flat", "figure"].flatMap(fixtures)) {
    for (let at = 0; at < Math.min(bytes.length, 240); at += 6) {
      for (const filler of [0x7f, 0xff]) {
        try {
          pictureOf({ name, bytes: Uint8Array.from(bytes).fill(filler, at, at + 4) });
        } catch (error) {
          assert.equal((error as Error).name, "Error", `${name} at ${at}: ${error}`);
        }
      }
    }
  }
});

test("what is written reads back", () => {
  for (const picture of [noise([300, 4, 3], 0.4, 1), sample([2, 3, 4], () => false)]) {
    for (const write of [wasm.writeNpy, wasm.writeVox]) {
      assert.deepEqual(pictureOf({ name: "picture", bytes: write(picture) }), picture);
    }
  }
});

const scale = (min: number, max: number, integer: boolean, values: number[] = []) =>
  new Scale(
    { min, max, integer, start: min - 0.5, width: max - min + 1, counts: [1], otsu: min },
    values.map((value) => ({ value, count: 1 })),
  );

test("thresholds are round, cover the values, and come coarse before fine", () => {
  assert.deepEqual(sweepOrder(scale(0, 95, true)).slice(0, 5), [-0.5, 95.5, 63.5, 31.5, 15.5]);
  const thresholds = sweepOrder(scale(-0.0312, 0.2987, false));
  assert.deepEqual([thresholds.length, ...thresholds.slice(0, 2)], [49, -0.032, 0.299]);
  assert.ok(thresholds.every((threshold) => threshold === Number(threshold.toFixed(3))));
});

test("a threshold is tried between each two of a few labels", () => {
  const labels = scale(0, 999, true, [0, 1, 2, 999]);
  assert.deepEqual(
    sweepOrder(labels).sort((a, b) => a - b),
    [-0.5, 0.5, 1.5, 500.5, 999.5],
  );
  assert.deepEqual(labels.span(500.5), [0.0025, 0.9995]);
});
