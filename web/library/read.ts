import { guarded, readers } from "./modules.ts";
import type { FileInput, Reading, ReadOptions, Rule } from "./types.ts";
import { checkOptionsOf, GRID, isInt32, isRecord, NUMBER, refuse, typeName } from "./validate.ts";

const WANTED = "the contents of a file: a Uint8Array, an ArrayBuffer, a Blob or { name, bytes }";

async function namedBytes(file: unknown, index: number): Promise<{ name: string; bytes: Uint8Array }> {
  // Slices without names keep the order in which they were given.
  const name = isRecord(file) && typeof file.name === "string" ? file.name : `file ${index + 1}`;
  const contents = isRecord(file) && typeName(file.bytes) === "Uint8Array" ? file.bytes : file;
  switch (typeName(contents)) {
    case "Uint8Array":
      return { name, bytes: contents as Uint8Array };
    case "ArrayBuffer":
      return { name, bytes: new Uint8Array(contents as ArrayBuffer) };
    case "Blob":
    case "File":
      return { name, bytes: new Uint8Array(await (contents as Blob).arrayBuffer()) };
    default:
      return refuse("What to read", WANTED, file);
  }
}

function checkReadOptions(options: unknown): ReadOptions {
  return checkOptionsOf<ReadOptions>(options, {
    above: NUMBER,
    below: NUMBER,
    label: NUMBER,
    resolution: [(v): boolean => isInt32(v) && v > 0, "a positive whole number"],
    grid: GRID,
  });
}

function ruleOf(options: ReadOptions): Rule | undefined {
  const rules = (["above", "below", "label"] as const).flatMap((kind) => {
    const value = options[kind];
    return value === undefined ? [] : [{ kind, value }];
  });
  if (rules.length > 1) throw new TypeError("Give only one of above, below and label.");
  return rules[0];
}

/**
 * Reads one file, a header with its data, or a stack of slices, recognising the format by content.
 *
 * @example
 * const { space } = await read(await readFile("scan.nii.gz"), { above: 77.5 });
 */
export async function read(
  files: FileInput | readonly FileInput[],
  options: ReadOptions = {},
): Promise<Reading> {
  const { resolution, grid } = checkReadOptions(options);
  const rule = ruleOf(options);
  const contents = await Promise.all([files].flat().map(namedBytes));
  const wasm = await readers();
  wasm.checkLength(contents.reduce((sum, { bytes }) => sum + bytes.length, 0));
  return guarded(wasm, (own) => {
    const source = own(wasm.read(contents));
    const { format, notes, kind, rule: usual } = source.info();
    if (kind !== "complex") {
      return { space: source.picture({ rule, resolution, grid }), format, rule: rule ?? usual, notes };
    }
    if (rule || resolution || grid === "bcc") {
      throw new TypeError(
        "This file is an abstract complex: it has no values, resolution or grid to choose.",
      );
    }
    return { space: source.complex(), format, notes };
  });
}
