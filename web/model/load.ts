// From a subject to the picture or complex that it names.

import type { Engine } from "../worker/engine.ts";
import { findExample } from "./examples/examples.ts";
import { readFile } from "./file.ts";
import { isCubic, type Loaded } from "./results.ts";
import type { Adjacency, FileSource, Operation, Source, Subject } from "./state.ts";

const PAST: Record<Operation, string> = {
  hollow: "hollowed",
  fill: "filled",
  complement: "complement",
  "flat-complement": "complement in its plane",
};

type Original = Omit<Loaded, "original">;

async function loadFile(source: FileSource, signal: AbortSignal): Promise<Original> {
  const { space, ...file } = await readFile(source, signal);
  const example = findExample(source.example ?? "");
  return { title: file.name, notes: example ? [example.note] : file.info.notes, space, file };
}

async function buildExample(name: string, engine: Engine, signal: AbortSignal): Promise<Original> {
  const example = findExample(name);
  if (!example) throw new Error(`There is no example called “${name}”.`);
  const space = await example.build({
    hollow: (picture) => engine.run((api) => api.apply("hollow", picture, 14), signal),
    fromPoints: (coordinates, grid) => engine.run((api) => api.fromPoints(coordinates, grid), signal),
  });
  return { title: example.title, notes: [example.note], space };
}

async function fetchSource(source: Source, engine: Engine, signal: AbortSignal): Promise<Original> {
  switch (source.kind) {
    case "example":
      return buildExample(source.name, engine, signal);
    case "file":
      return loadFile(source, signal);
    case "picture":
      return { title: source.name, notes: [], space: source.picture };
    case "complex":
      return { title: source.name, notes: [], space: source.complex };
    case "missing":
      throw new Error(source.reason);
  }
}

export async function load(
  subject: Subject,
  adjacency: Adjacency,
  engine: Engine,
  signal: AbortSignal,
): Promise<Loaded> {
  const original = await fetchSource(subject.source, engine, signal);
  let loaded: Loaded = { ...original, original: original.space };
  for (const operation of subject.operations) {
    const { space, title, file } = loaded;
    if ("facets" in space)
      throw new Error("Hollow, fill and complement apply to pictures, not to abstract complexes.");
    loaded = {
      ...loaded,
      title: `${title}, ${PAST[operation]}`,
      // An example's note describes it as it was.
      notes: file ? loaded.notes : [],
      space: await engine.run((api) => api.apply(operation, space, isCubic(space) ? adjacency : 14), signal),
    };
  }
  return loaded;
}
