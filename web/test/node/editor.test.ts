import assert from "node:assert/strict";
import { test } from "node:test";
import { History } from "../../features/editor/history.ts";
import { blank, carried, dab, line, painted } from "../../features/editor/paint.ts";
import { cellOf, planeOf, shows, voxelAt } from "../../features/editor/plane.ts";
import type { Picture, Point } from "../../library/types.ts";

function points({ size: [nx, ny], data, origin: [x, y, z] = [0, 0, 0] }: Picture) {
  return [...data.keys()]
    .filter((i) => data[i])
    .map((i) => [x + (i % nx), y + (Math.floor(i / nx) % ny), z + Math.floor(i / (nx * ny))].join());
}

test("painting leaves the old picture alone, and a stroke that changes nothing makes no new one", () => {
  const empty = blank([2, 3, 4]);
  const dot = painted(empty, [[1, 2, 3]], true);
  assert.deepEqual([points(empty), points(dot)], [[], ["1,2,3"]]);
  assert.equal(painted(dot, [[1, 2, 3]], true), dot);
  assert.equal(painted(dot, dab([-2, 0, 0], 3), false), dot);
  assert.deepEqual(points(painted(dot, dab([1, 2, 3], 9), false)), []);
});

test("the grid grows on any side, and points keep their coordinates", () => {
  const before: Picture = {
    ...painted(blank([2, 3, 4]), [[1, 2, 3]], true),
    origin: [10, 20, 30],
    spacing: [1, 1, 2],
  };
  const after = painted(before, [[-2, 3, -1]], true);
  assert.deepEqual(after.size, [4, 4, 5]);
  assert.deepEqual(after.spacing, [1, 1, 2]);
  assert.deepEqual(points(after), ["8,23,29", "11,22,33"]);
  assert.deepEqual(carried([1, 2, 3], before, after), [3, 2, 4]);
});

test("a grid past the engine's limit is refused", () => {
  assert.throws(() => painted(blank([1, 1, 1]), [[999, 999, 999]], true), /1000 × 1000 × 1000 is too big/);
});

test("a brush is a ball, or a disc in a slice", () => {
  assert.deepEqual(dab([4, 5, 6], 1), [[4, 5, 6]]);
  assert.equal(dab([0, 0, 0], 3).length, 19);
  assert.equal(dab([0, 0, 0], 5, 1).length, 21);
  assert.ok(dab([0, 7, 0], 5, 1).every(([, y]) => y === 7));
});

test("a stroke joins its ends face to face", () => {
  for (const end of dab([0, 0, 0], 9)) {
    const path = line([0, 0, 0], end);
    assert.deepEqual(path.at(-1), end);
    for (let k = 1; k < path.length; k++) {
      assert.equal(Math.hypot(...path[k].map((x, axis) => x - path[k - 1][axis])), 1);
    }
  }
});

test("a close-up stays inside the picture and shows its centre", () => {
  const centre: Point = [98, 3, 20];
  const plane = planeOf([100, 7, 50], 1, centre, 32);
  assert.deepEqual(plane, { across: 0, up: 2, corner: [68, 3, 4], columns: 32, rows: 32 });
  assert.deepEqual(voxelAt(plane, ...cellOf(plane, centre)), centre);
  assert.ok(shows(plane, centre) && !shows(plane, [67, 3, 20]));
});

test("an edit after undo drops the redo, and only the oldest versions are forgotten", () => {
  const history = new History<string>((word) => word.length, 3);
  for (const version of "abcd") history.push(version);
  for (let k = 0; k < 5; k++) history.go(-1);
  assert.equal(history.present, "b");
  history.go(1);
  history.push("too big");
  assert.equal(history.has(1), false);
  history.go(-1);
  assert.deepEqual([history.present, history.has(-1)], ["c", false]);
});
