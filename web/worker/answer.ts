// An analysis as the page holds it.
import type { Equation, Report } from "../wasm/engine/engine.js";

export type { Equation, Summand } from "../wasm/engine/engine.js";

export interface Answer extends Omit<Report, "cup" | "products"> {
  /** The products of all degrees that are not zero, each pair of factors once. */
  equations: Equation[];
}
