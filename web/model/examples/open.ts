import { example, open, type Side, setLook, state } from "../state.ts";
import { findExample, suggestedLook } from "./examples.ts";

/** Opens an example with the look that suits it. Beside another picture, a look in use stays. */
export function openExample(name: string, side: Side = "first"): void {
  open(example(name), side);
  if (findExample(name)?.look || !state.get().second) setLook(suggestedLook(name));
}
