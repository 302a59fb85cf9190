// The layers of web/: imports point down the list and never up, and a feature does not import another.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";

const LAYERS = ["main.ts", "features", "ui", "model", "worker", "library", "wasm"];

function allowed([layer, feature]: string[], [target, other]: string[]) {
  if (layer === "command") return ["command", "library", "wasm"].includes(target);
  if (layer === "features" && target === "features") return feature === other;
  return LAYERS.indexOf(target) >= Math.max(LAYERS.indexOf(layer), 1);
}

test("imports point one way", () => {
  const files = readdirSync("web", { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith(".ts") && !["test", "wasm"].includes(file.split(sep)[0]),
  );
  const imports = files.flatMap((file) =>
    [...readFileSync(join("web", file), "utf8").matchAll(/"(\.\.?\/[^"]+\.(?:ts|js|css))"/g)].map(
      ([, path]) => [file, join(dirname(file), path)],
    ),
  );
  assert.ok(imports.length > 300);
  assert.deepEqual(
    imports.filter(([from, to]) => !allowed(from.split(sep), to.split(sep))),
    [],
  );
});
