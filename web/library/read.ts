import type { Choice, Filter, Source } from "../wasm/readers/readers.js";
import { guarded, readers } from "./modules.ts";
import { type Info, infoOf, type Made, make, readSource, valuesOf } from "./source.ts";
import type { FileInput, Reading, ReadOptions, Values } from "./types.ts";
import {
  among,
  checkOptionsOf,
  GRID,
  isInt32,
  isRecord,
  NUMBER,
  refuse,
  SWITCH,
  three,
  typeName,
} from "./validate.ts";

type Module = Awaited<ReturnType<typeof readers>>;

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

export function checkReadOptions(options: unknown): ReadOptions {
  const isPositive = (v: unknown): boolean => isInt32(v) && v > 0;
  const areNumbers = (v: unknown): boolean =>
    Array.isArray(v) && v.length > 0 && [...v].every(Number.isFinite);
  const checked = checkOptionsOf<ReadOptions>(options, {
    above: NUMBER,
    below: NUMBER,
    label: [(v): boolean => Number.isFinite(v) || areNumbers(v), "a finite number or an array of them"],
    part: [(v): boolean => typeof v === "string" || (isInt32(v) && v >= 0), "a name or a number from 0"],
    size: three(isPositive, "positive whole numbers"),
    type: [(v): boolean => typeof v === "string", 'a name such as "uint16"'],
    endian: among(["little", "big"]),
    as: [(v): boolean => v === "complex", '"complex"'],
    values: SWITCH,
    resolution: [isPositive, "a positive whole number"],
    grid: GRID,
  });
  if (checked.label !== undefined && (checked.above ?? checked.below) !== undefined) {
    throw new TypeError("Give only one of a label and a threshold.");
  }
  return checked;
}

function ruleOf({ above, below, label }: ReadOptions): Filter | undefined {
  if (label !== undefined) {
    const labels = [label].flat();
    return labels.length === 1 ? { kind: "label", value: labels[0] } : { kind: "labels", value: labels };
  }
  if (above === undefined) return below === undefined ? undefined : { kind: "below", value: below };
  return below === undefined ? { kind: "above", value: above } : { kind: "band", value: [above, below] };
}

/** A file that is read once, and gives a picture for each rule. */
export class OpenFile {
  readonly info: Info;
  readonly #wasm: Module;
  readonly #source: Source;

  private constructor(wasm: Module, source: Source) {
    this.#wasm = wasm;
    this.#source = source;
    this.info = infoOf(source);
  }

  static async open(files: FileInput | readonly FileInput[], options: ReadOptions): Promise<OpenFile> {
    const { part, size, type, endian, as } = checkReadOptions(options);
    const contents = await Promise.all([files].flat().map(namedBytes));
    const wasm = await readers();
    wasm.checkLength(contents.reduce((sum, { bytes }) => sum + bytes.length, 0));
    const read: Module["read"] = (...given) => guarded(wasm, () => wasm.read(...given));
    return new OpenFile(
      wasm,
      await readSource(read, contents, { part, size, type, endian, asComplex: as === "complex" }),
    );
  }

  make(options: ReadOptions): Made {
    const choice: Choice = { rule: ruleOf(options), resolution: options.resolution, grid: options.grid };
    if (this.info.kind === "complex" && (choice.rule || choice.resolution || choice.grid === "bcc")) {
      throw new TypeError(
        "This file is an abstract complex: it has no values, resolution or grid to choose.",
      );
    }
    return guarded(this.#wasm, () => make(this.#source, this.info.kind, choice));
  }

  values(): Values {
    return valuesOf(guarded(this.#wasm, () => this.#source.samples()));
  }

  close(): void {
    try {
      this.#source.free();
    } catch {
      // A trap has replaced the module, and the source went with it.
    }
  }
}

export function readingOf({ format, notes, parts, part, unit }: Info, made: Made): Reading {
  const { space, rule, resolution } = made;
  const isWide = rule?.kind === "labels" || rule?.kind === "band";
  const known = {
    wideRule: isWide ? rule : undefined,
    resolution,
    parts: parts.length > 0 ? parts : undefined,
    part,
    unit,
  };
  return {
    space,
    format,
    ...("size" in space && { rule: isWide ? undefined : rule }),
    notes: [...notes, ...made.notes],
    ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined)),
  };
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
  const file = await OpenFile.open(files, options);
  try {
    return { ...readingOf(file.info, file.make(options)), ...(options.values && { values: file.values() }) };
  } finally {
    file.close();
  }
}
