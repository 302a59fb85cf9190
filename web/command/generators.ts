// The flags that ask for some generators, or send all of them to a file.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { withExporter } from "../library/exporter.ts";
import type { Complex, Generator, Options, Picture } from "../library/types.ts";

const MOST_CHOSEN = 100_000;

/** Reads the value of --only, such as "1:0,2:3-5". */
export function parseOnly(text: string): Generator[] {
  return text.split(",").flatMap((part) => {
    const [, degree, first, last = first] = /^(\d{1,2}):(\d{1,9})(?:-(\d{1,9}))?$/.exec(part.trim()) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(length > 0))
      throw new Error(`--only takes degrees and indices from 0, such as 1:0,2:3-5, not "${part}".`);
    if (length > MOST_CHOSEN)
      throw new Error(`--only ${part} is too many to print: use --generators-to FILE.`);
    return Array.from({ length }, (_, n) => ({ degree: Number(degree), index: Number(first) + n }));
  });
}

/** Writes each generator as a line of JSON, as soon as it is found. */
export async function streamGenerators(
  space: Picture | Complex,
  options: Options,
  path: string,
): Promise<void> {
  let file: number;
  try {
    file = openSync(path, "w");
  } catch (error) {
    throw new Error(`Cannot write ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
  try {
    await withExporter(space, options, "", (exporter) =>
      exporter.generators((bytes) => writeFileSync(file, bytes)),
    );
  } finally {
    closeSync(file);
  }
}
