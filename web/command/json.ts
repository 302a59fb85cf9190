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

/** A result as JSON, a chain at a time: the generators of a scan can outgrow JavaScript's longest string. */
export function* json(result: object, after: string = ""): Generator<string> {
  let before = "{";
  for (const [name, value] of Object.entries(result)) {
    if (value === undefined) continue;
    yield `${before}"${name}":`;
    yield* pieces(value, /cycles$|^(bars|holes)$/.test(name) ? 2 : 0);
    before = ",";
  }
  yield `}${after}`;
}
