// Reading the file that a subject names, and keeping its values while it is on show.
import type { Info, Made } from "../library/source.ts";
import type { Question } from "../wasm/readers/readers.js";
import { type Layout, Reader, type Selection } from "../worker/reader.ts";
import { download } from "./download.ts";
import { findExample } from "./examples/examples.ts";
import type { FileSource, Subject } from "./state.ts";
import { Store } from "./store.ts";

export interface OpenFile {
  reader: Reader;
  info: Info;
  /** What titles, links and exports may call it. */
  name: string;
  /** The files themselves, also if they came from an address. */
  files: File[];
  /** The rule and the resolution in use, chosen or not, and the notes on them. */
  made: Omit<Made, "space">;
}

/** A file that cannot be read until the user says more. */
export interface Asked {
  source: FileSource;
  files: File[];
  question: Question;
  /** How the file is read now, if it is. */
  layout?: Layout;
}

export const questions = new Store<{ asked: Asked | null }>({ asked: null });

/** By a source's `files`, which stay the same array through every change of its selection. */
const held = new Map<File[], { files: File[]; layout: string; reader: Reader }>();

/** Frees the values of every file but those of `subjects`. */
export function keepReaders(subjects: (Subject | null | undefined)[]): void {
  for (const [files, { reader }] of held) {
    if (subjects.some((subject) => subject?.source.kind === "file" && subject.source.files === files))
      continue;
    reader.close();
    held.delete(files);
  }
}

export function layoutOf({ part, size, type, endian, as }: Selection): Layout {
  return { part, size, type, endian, as };
}

/** The selection with its defaults written out, so that it means the same whatever they become. */
export function stated({ selection }: FileSource, { made }: OpenFile): Selection {
  return { ...selection, rule: made.rule, resolution: made.resolution, plain: undefined };
}

async function filesOf({ files, url, example }: FileSource, signal: AbortSignal): Promise<File[]> {
  const made = await findExample(example ?? "")?.file?.();
  return made ? [made] : url === undefined ? files : download(url, signal);
}

export async function readFile(
  source: FileSource,
  signal: AbortSignal,
): Promise<OpenFile & Pick<Made, "space">> {
  const { selection = {} } = source;
  const before = held.get(source.files);
  const files = before?.files ?? (await filesOf(source, signal));
  // The file may have been replaced during its download, and nothing would free its reader then.
  signal.throwIfAborted();
  const layout = JSON.stringify(layoutOf(selection));
  const reader = before?.layout === layout ? before.reader : new Reader(files, layoutOf(selection));
  if (reader !== before?.reader) before?.reader.close();
  held.set(source.files, { files, layout, reader });
  try {
    const { info, space, ...made } = await reader.select(selection, signal);
    // A DICOM folder is often named after its patient.
    return { reader, info, name: info.format === "DICOM" ? "DICOM series" : source.name, files, made, space };
  } catch (error) {
    const { question } = error as { question?: Question };
    if (question && !signal.aborted) questions.set({ asked: { source, files, question } });
    throw new Error(`${source.name}: ${(error as Error).message}`);
  }
}
