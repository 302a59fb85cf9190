import assert from "node:assert/strict";
import { test } from "node:test";
import { seal } from "../../model/link/fragment.ts";
import { NAMES, writeLink } from "../../model/link/link.ts";
import { openLink } from "../../model/link/salvage.ts";
import { afterCut, sealOf } from "../../model/link/seal.ts";
import { packer } from "../../model/link/spaces.ts";
import { DEFAULT_STATE, example, subjectOf } from "../../model/state.ts";
import { Visited } from "../../model/visited.ts";
import { busyState, noise } from "../samples.ts";

const open = (fragment: string) => openLink(fragment, packer);

test("the punctuation of a link's sentence is left out", async () => {
  const sealed = (await writeLink(busyState, packer)).fragment;
  for (const link of [
    sealed,
    "example=torus",
    "example=wedge&ring=Z&embed",
    "lesson=linking,2",
    "url=https://example.org/a.npy",
  ]) {
    const whole = await open(link);
    for (const marks of [".", ")", ").", ",", "]", "!?"])
      assert.deepEqual(await open(link + marks), whole, link + marks);
  }
  assert.deepEqual(await open(`${sealed}%E2%80%9D.`), { state: busyState });
  assert.equal((await open("example=torus&title=Look.")).state.title, "Look.");
  assert.equal((await open("url=https://example.org/a_(1).")).state.first.source.name, "a_(1)");
});

test("a link cut anywhere opens only what was sent, and names what it lacks", async () => {
  const { fragment } = await writeLink(busyState, packer);
  const pictureEnds = fragment.indexOf("&apply=");
  for (let end = 1; end < fragment.length; end++) {
    const cut = fragment.slice(0, end);
    if (end < pictureEnds) {
      await assert.rejects(open(cut), /cut short/, cut);
      continue;
    }
    const { state, warning } = await open(cut);
    assert.deepEqual(state.first.source, busyState.first.source);
    assert.match(warning, /cut short/);
    const named = {
      second: "second picture",
      adjacency: "adjacency",
      ring: "coefficients",
      camera: "camera",
      caption: "caption",
    };
    for (const [name, words] of Object.entries(named)) {
      assert.deepEqual(
        state[name],
        (warning.includes(words) ? DEFAULT_STATE : busyState)[name],
        `${name} in ${cut}`,
      );
    }
  }
});

test("a link that was altered, not cut, is refused", async () => {
  const fragment = seal([
    ["example", "torus"],
    ["ring", "Z3"],
    ["stage", "cup"],
  ]);
  await assert.rejects(open(fragment.replace("Z3", "Z5")), /altered/);
  await assert.rejects(open(`${fragment}&embed=1`), /altered/);
});

test("the marks tell every name apart", () => {
  const entries = NAMES.map((name) => [name, "1"]);
  assert.deepEqual(afterCut(sealOf(entries), entries.slice(0, 1), NAMES).missing, NAMES.slice(1));
});

test("the history keeps pictures within its budget, counting a shared one once", () => {
  const showing = (seed) => ({
    ...DEFAULT_STATE,
    first: subjectOf({ kind: "picture", name: "", picture: noise([10, 10, 10], 0.5, seed) }),
  });
  const [visited, shared] = [new Visited(2500), showing(2)];
  const states = [showing(1), shared, { ...shared, second: example("torus") }, showing(3)];
  const kept = () => states.map((_, n) => visited.get(String(n)) !== undefined);
  for (const [n, state] of states.slice(0, 3).entries()) visited.set(String(n), state);
  assert.deepEqual(kept(), [true, true, true, false]);
  visited.set("3", states[3]);
  assert.deepEqual(kept(), [false, true, true, true]);
});
