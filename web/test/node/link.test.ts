import assert from "node:assert/strict";
import { test } from "node:test";
import type { Picture, Point } from "../../library/types.ts";
import { EXAMPLES, sourceOfExample, suggestedLook } from "../../model/examples/examples.ts";
import { seal } from "../../model/link/fragment.ts";
import { readLink, writeLink } from "../../model/link/link.ts";
import { isScene, readScene, writeScene } from "../../model/link/scene.ts";
import { packer } from "../../model/link/spaces.ts";
import { DEFAULT_STATE, example, type State, subjectOf } from "../../model/state.ts";
import { busyState, hollowTorus, noise, sample } from "../samples.ts";

const showing = (picture: Picture, name = "drawing"): State => ({
  ...DEFAULT_STATE,
  first: subjectOf({ kind: "picture", name, picture }),
});
const fragmentOf = async (state: State) => (await writeLink(state, packer)).fragment;
const open = (fragment: string) => readLink(fragment, packer);

test("every part of the state survives a link and a scene file", async () => {
  assert.deepEqual(await open(await fragmentOf(busyState)), busyState);
  const file = new Blob([await writeScene(busyState, packer)]);
  assert.ok(await isScene(file));
  assert.deepEqual(await readScene(file, packer), busyState);
});

test("pictures of any shape and density come back voxel for voxel", async () => {
  const sizes: Point[] = [
    [0, 0, 0],
    [1, 1, 1],
    [1, 9, 2],
    [9, 1, 2],
    [2, 3, 1],
    [13, 7, 5],
    [30, 20, 25],
  ];
  for (const [seed, size] of sizes.entries()) {
    for (const density of [0, 0.01, 0.3, 0.5, 0.97, 1]) {
      const state = showing(noise(size, density, seed + 1));
      assert.deepEqual(await open(await fragmentOf(state)), state);
    }
  }
});

test("a 32³ hollow torus takes under 2,000 characters, and smooth 64³ shapes under 8,000", async () => {
  const gyroid = sample([64, 64, 64], (...point) => {
    const [x, y, z] = point.map((t) => 2 * Math.PI * t);
    return Math.abs(Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x)) < 0.5;
  });
  assert.ok((await fragmentOf(showing(hollowTorus(32)))).length < 1000);
  assert.ok((await fragmentOf(showing(hollowTorus(64)))).length < 3000);
  assert.ok((await fragmentOf(showing(gyroid))).length < 7500);
});

test("an example, as the gallery opens it, is its name alone", async () => {
  for (const { name } of EXAMPLES) {
    const state = {
      ...DEFAULT_STATE,
      first: subjectOf(sourceOfExample(name)),
      look: { ...DEFAULT_STATE.look, ...suggestedLook(name) },
    };
    assert.equal(await fragmentOf(state), `example=${name}`);
    assert.deepEqual(await open(`example=${name}`), state);
    const plain = { ...state, look: DEFAULT_STATE.look };
    assert.deepEqual(await open(await fragmentOf(plain)), plain);
  }
});

test("a link cut anywhere says so and opens nothing", async () => {
  for (const fragment of [await fragmentOf(busyState), ...EXAMPLES.map(({ name }) => `example=${name}`)]) {
    for (let end = 1; end < fragment.length; end++) {
      await assert.rejects(open(fragment.slice(0, end)), /cut short/, fragment.slice(0, end));
    }
  }
});

test("a link with one character changed is refused", async () => {
  const fragment = await fragmentOf(showing(hollowTorus(16)));
  for (let i = 0; i < fragment.length; i++) {
    await assert.rejects(
      open(fragment.slice(0, i) + (fragment[i] === "7" ? "8" : "7") + fragment.slice(i + 1)),
    );
  }
});

test("a link survives what chat programs do to punctuation", async () => {
  for (const name of ["scan (2).", "a&b=c#d%20+e", "ünï 🧊", "<b>'x'</b>"]) {
    const state = showing(hollowTorus(8), name);
    const fragment = await fragmentOf(state);
    assert.match(fragment, /^[\w.,&=%-]+[A-Za-z0-9]$/);
    assert.deepEqual(await open(fragment.replaceAll(",", "%2C")), state);
  }
});

test("a picture too big for a link is named as absent, and still fits a scene file", async () => {
  const state = showing(noise([64, 64, 64], 0.5, 1), "noise.npy");
  const { fragment, absent } = await writeLink(state, packer);
  assert.deepEqual(absent, ["noise.npy"]);
  await assert.rejects(open(fragment), /noise.npy was too big/);

  const text = await writeScene(state, packer);
  const wrapped = `\ufeff${text.replace(/.{76}/g, "$&\r\n")}`;
  assert.deepEqual(await readScene(new Blob([wrapped]), packer), state);
  await assert.rejects(readScene(new Blob([text.slice(0, -20)]), packer), /scene file was cut short/);
});

test("a link can be typed by hand, with an address as it stands", async () => {
  const url = "https://example.org/my%20scan.nrrd?token=a+b%2F&expires=5";
  const state = await open(`url=${url}&above=-0.5&example2=wedge&stage=cup&embed`);
  const selection = { rule: { kind: "above", value: -0.5 } };
  assert.deepEqual(state.first.source, { kind: "file", name: "my scan.nrrd", files: [], url, selection });
  assert.deepEqual([state.second, state.stage, state.embed], [example("wedge"), "cup", true]);
  assert.deepEqual(await open(await fragmentOf(state)), state);
  assert.deepEqual(await open(""), DEFAULT_STATE);
});

test("a lesson's step, typed by hand, brings its pictures and its stage", async () => {
  const state = await open("lesson=linking,6&palette=safe");
  assert.deepEqual([state.first, state.second], [example("link-2"), null]);
  assert.deepEqual(
    [state.stage, state.ring, state.look.ghost, state.look.palette],
    ["cup", "Z", true, "safe"],
  );
  assert.deepEqual(await open(await fragmentOf(state)), state);
  assert.deepEqual((await open("lesson=torus-or-wedge")).second, example("wedge"));
});

test("a wrong link names its fault", async () => {
  const faults: [string, RegExp][] = [
    ["v=3.00000000&example=torus", /version 3/],
    ["example=torus&example=wedge", /twice/],
    ["example=torus&colour=red", /unknown part, “colour”/],
    ["example=torus&above=3", /does not go with/],
    ["above2=3", /no picture/],
    ["url=a.npy&above=1&label=2", /only one of/],
    ["adjacency=18", /one of 6, 14, 26/],
    ["lesson=knots", /no lesson called “knots”/],
    ["lesson=linking,8", /steps are 0 to 7/],
    ["collapse=2", /from 0 to 1/],
    ["camera=1,2,NaN,0,0,0", /a number/],
    ["generators=1.-1", /a degree and an index/],
    ["size=2,2,2&voxels=AA", /lost its beginning/],
    [
      seal([
        ["size", "9999,9999,9999"],
        ["voxels", "AA"],
      ]),
      /over the limit/,
    ],
    [seal([["complex", "AAAA"]]), /complex cannot be read/],
  ];
  for (const [fragment, message] of faults) await assert.rejects(open(fragment), message, fragment);
});
