// A file held in the readers' memory, for the library, the command and the page's worker.
import type {
  Choice,
  Details,
  NamedBytes,
  Options,
  Question,
  Samples,
  Selected,
  Source,
  SourceInfo,
} from "../wasm/readers/readers.js";
import type { Decoder } from "./codecs.ts";
import type { Values } from "./read-types.ts";
import type { Complex, Picture } from "./types.ts";

export type Info = SourceInfo & Details;

/** What a choice made of a file. */
export type Made = Omit<Selected, "picture"> & { space: Picture | Complex };

type Read = (files: NamedBytes[], options: Options, decoder?: Decoder) => Source;

const ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** What would get past an error in reading. */
export function questionOf(error: unknown): Question | undefined {
  return (error as { question?: Question } | undefined)?.question;
}

/** Loads the decoders only if the files turn out to need them. */
export async function readSource(read: Read, files: NamedBytes[], options: Options): Promise<Source> {
  try {
    return read(files, options);
  } catch (error) {
    if (questionOf(error)?.kind !== "decoder") throw error;
    return read(files, options, await (await import("./codecs.ts")).decoder());
  }
}

export function infoOf(source: Source): Info {
  return { ...source.info(), ...source.details() };
}

export function make(source: Source, kind: Info["kind"], choice: Choice): Made {
  if (kind === "complex") return { space: source.complex(), differs: false, notes: [] };
  const { picture, ...rest } = source.select(choice);
  return { ...rest, space: picture };
}

export function valuesOf({ type, bytes, ...box }: Samples): Values {
  return { ...box, data: new ARRAYS[type as keyof typeof ARRAYS](bytes.buffer as ArrayBuffer) };
}
