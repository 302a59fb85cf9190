// From a subject to the picture or complex that it names.
import { findExample } from "../gallery/examples.ts";
import { download } from "../share/download.ts";
import type { Engine } from "../worker/engine.ts";
import { Reader } from "../worker/reader.ts";
import type { Specimen } from "./findings.ts";
import type { FileSource, Operation, Source, Subject } from "./state.ts";

const PAST: Record<Operation, string> = { hollow: "hollowed", complement: "complement" };

type Original = Omit<Specimen, "original">;

const readers = new Map<File[], Reader>();

/** Frees the values of every file but those of `subjects`. */
export function keepReaders(subjects: (Subject | null | undefined)[]): void {
  for (const [files, reader] of readers) {
    if (subjects.some((subject) => subject?.source.kind === "file" && subject.source.files === files))
      continue;
    reader.close();
    readers.delete(files);
  }
}

async function readFile({ name, files, url, selection }: FileSource, signal: AbortSignal): Promise<Original> {
  const reader = readers.get(files) ?? new Reader(url === undefined ? files : await download(url, signal));
  readers.set(files, reader);
  const { info, space } = await reader.select(selection, signal).catch((error: Error) => {
    throw new Error(`${name}: ${error.message}`);
  });
  return { title: name, notes: info.notes, space, file: { reader, info } };
}

function buildExample(name: string): Original {
  const example = findExample(name);
  if (!example) throw new Error(`There is no example called “${name}”.`);
  return { title: example.title, notes: [example.note], space: example.build() };
}

async function fetchSource(source: Source, signal: AbortSignal): Promise<Original> {
  switch (source.kind) {
    case "example":
      return buildExample(source.name);
    case "file":
      return readFile(source, signal);
    case "picture":
      return { title: source.name, notes: [], space: source.picture };
    case "complex":
      return { title: source.name, notes: [], space: source.complex };
    case "missing":
      throw new Error(source.reason);
  }
}

export async function prepare(subject: Subject, engine: Engine, signal: AbortSignal): Promise<Specimen> {
  const original = await fetchSource(subject.source, signal);
  let specimen: Specimen = { ...original, original: original.space };
  for (const operation of subject.operations) {
    const { space, title, file } = specimen;
    if ("facets" in space)
      throw new Error("Hollow and complement apply to pictures, not to abstract complexes.");
    specimen = {
      ...specimen,
      title: `${title}, ${PAST[operation]}`,
      // An example's note describes it as it was.
      notes: file ? specimen.notes : [],
      space: await engine.run((api) => api.apply(operation, space), signal),
    };
  }
  return specimen;
}
