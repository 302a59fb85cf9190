import type { Analysis } from "../library/types.ts";

/** An array's JSON, split `depth` levels deep. */
function* pieces(value: unknown, depth: number): Generator<string> {
  if (depth === 0 || !Array.isArray(value)) {
    yield JSON.stringify(value);
    return;
  }
  yield "[";
  for (const [i, item] of value.entries()) {
    if (i > 0) yield ",";
    yield* pieces(item, depth - 1);
  }
  yield "]";
}

/** One line of JSON, a chain at a time: the generators of a scan can outgrow JavaScript's longest string. */
export function* json(analysis: Analysis): Generator<string> {
  let before = "{";
  for (const [name, value] of Object.entries(analysis)) {
    if (value === undefined) continue;
    yield `${before}"${name}":`;
    yield* pieces(value, name.endsWith("cycles") ? 2 : 0);
    before = ",";
  }
  yield "}\n";
}
