import assert from "node:assert/strict";
import { test } from "node:test";
import { addresses, serve } from "../../command/serve.ts";
import { analyze, complement, fill, read } from "../../library/index.ts";
import { letter } from "../../library/letters.ts";
import { analysis, guarded } from "../../library/modules.ts";
import { Reader } from "../../worker/reader.ts";
import { hollowTorus } from "../samples.ts";

const bytes = (text: string) => new TextEncoder().encode(text);

test("a far point that can be read can be analysed", async () => {
  const { space } = await read(bytes("3000000000 0 0\n"));
  for (const input of [space, [[3e9, 0, 0]]]) {
    assert.deepEqual((await analyze(input, { generators: true })).cycles[0], [[[1, [[3e9, 0, 0]]]]]);
  }
  await assert.rejects(analyze([[2 ** 51, 0, 0]]), /limit of 2\^50/);
});

test("negative labels mean the same in a file and in a call", async () => {
  const complex = {
    facets: [
      [-1, 2],
      [2, -7],
      [-7, -1],
    ],
  };
  const { space } = await read(bytes(JSON.stringify(complex)));
  assert.deepEqual(await analyze(space, { generators: true }), await analyze(complex, { generators: true }));
});

test("a panic is called a fault of Voxcup, not a lack of memory, and the next call works", async () => {
  const wasm = await analysis();
  // An array that lies about its length breaks an assertion in the bindings.
  const data = Object.assign(new Uint8Array(8), { subarray: () => new Uint8Array(1) });
  const panic = () => guarded(wasm, () => wasm.apply("hollow", { size: [2, 2, 2], data }, 14));
  for (const _ of [1, 2]) {
    assert.throws(
      panic,
      (error: Error) => /fault in Voxcup.*panicked/.test(error.message) && !/memory/.test(error.message),
    );
    assert.deepEqual((await analyze(hollowTorus(32))).betti, [1, 2, 1]);
  }
});

test("no two degrees share a letter", () => {
  const letters = [...Array(12).keys()].flatMap((degree) => [
    letter("cycle", degree),
    letter("cocycle", degree),
  ]);
  assert.equal(new Set(letters).size, 24);
});

test("a closed reader starts no worker for a call that was waiting", async () => {
  const reader = new Reader([]);
  const waiting = reader.select();
  reader.close();
  await assert.rejects(waiting, { name: "AbortError" });
});

test("some generators can be asked for alone", async () => {
  const torus = hollowTorus(32);
  const { cycles, cocycles } = await analyze(torus, { generators: true });
  const only = [
    { degree: 2, index: 0 },
    { degree: 1, index: 1 },
  ];
  const some = await analyze(torus, { only });
  assert.equal(some.cycles, undefined);
  assert.deepEqual(
    some.generators,
    only.map(({ degree, index }) => ({
      degree,
      index,
      cycle: cycles[degree][index],
      cocycle: cocycles[degree][index],
    })),
  );
  await assert.rejects(analyze(torus, { only: [{ degree: 1, index: 2 }] }), /no generator 2 in degree 1/);
});

test("filling and the flat complement", async () => {
  const { betti, euler } = await analyze(await fill(hollowTorus(32)));
  assert.deepEqual([betti, euler], [[1, 1, 0], 0]);
  // Six voxels round a seventh enclose it only where white voxels do not touch at their edges.
  const cross = {
    size: [3, 3, 3],
    data: Uint8Array.from({ length: 27 }, (_, n) => Number([4, 10, 12, 14, 16, 22].includes(n))),
  };
  assert.deepEqual(
    [(await fill(cross, { adjacency: 26 })).data[13], (await fill(cross, { adjacency: 6 })).data[13]],
    [1, 0],
  );
  const ring = { size: [3, 3, 1], data: Uint8Array.of(1, 1, 1, 1, 0, 1, 1, 1, 1) };
  const flat = await complement(ring, { flat: true });
  assert.deepEqual(
    [flat.size, (await analyze(flat)).betti],
    [
      [5, 5, 1],
      [2, 1, 0],
    ],
  );
  await assert.rejects(complement(cross, { flat: true }), /not flat/);
});

test("the page is served to the local network only when asked", async () => {
  for (const lan of [false, true]) {
    const server = await serve("web/public", "0", lan);
    assert.equal(server.address().address, lan ? "0.0.0.0" : "127.0.0.1");
    if (!lan) assert.equal(addresses(server).length, 1);
    assert.ok((await fetch(`${addresses(server).at(-1)}icon.svg`)).ok);
    server.close();
  }
});
