// Links and scene files that people already have. Add to these fixtures; never rewrite them.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { readLink } from "../../model/link/link.ts";
import { readScene } from "../../model/link/scene.ts";
import { packer } from "../../model/link/spaces.ts";
import { DEFAULT_STATE } from "../../model/state.ts";

const fixture = (name: string, version = 1) =>
  readFileSync(`web/test/fixtures/version-${version}/${name}`, "utf8");
const linksOf = (version: number) =>
  fixture("links.jsonl", version)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const links = linksOf(1);

/** The fixtures give voxels by their SHA-256. */
function asRecorded(state: object) {
  const digest = (_: string, value: unknown) =>
    value instanceof Uint8Array ? createHash("sha256").update(value).digest("hex") : value;
  return JSON.parse(JSON.stringify(state, digest));
}

/** What the state has gained since stands at its default. */
function today(recorded) {
  const usual = asRecorded(DEFAULT_STATE);
  return { ...usual, ...recorded, look: { ...usual.look, ...recorded.look } };
}

test("links of every version open what they always did", async () => {
  for (const { fragment, state } of [...links, ...linksOf(2)])
    assert.deepEqual(asRecorded(await readLink(fragment, packer)), today(state));
});

test("so does a scene file", async () => {
  const scene = await readScene(new Blob([fixture("torus.voxcup")]), packer);
  assert.deepEqual(asRecorded(scene), today(links[2].state));
});

test("the checksum is the CRC-32 that docs/links.md describes", () => {
  for (const { fragment } of links.slice(1)) {
    const [[, seal], ...pairs] = new URLSearchParams(fragment);
    assert.equal(seal, `1.${crc32(JSON.stringify(pairs)).toString(16).padStart(8, "0")}`);
  }
});
