import { open, type Side, setLook, state, subjectOf } from "../state.ts";
import { findExample, sourceOfExample, suggestedLook } from "./examples.ts";

/** Opens an example with the look that suits it. Beside another picture, a look in use stays. */
export function openExample(name: string, side: Side = "first"): void {
  open(subjectOf(sourceOfExample(name)), side);
  if (findExample(name)?.look || !state.get().second) setLook(suggestedLook(name));
}
