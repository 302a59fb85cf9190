// The package's public surface. docs/library.md describes it.
export { analyze, complement, fill, hollow } from "./analyze.ts";
export { type PersistenceOptions, persistence, type Volume } from "./persistence.ts";
export { read } from "./read.ts";
export type * from "./types.ts";
