// The files of each open tab, in the browser's database. An id begins with the time that it was made.
import { createStore, del, delMany, get, keys, set } from "idb-keyval";
import type { Source } from "../../model/state.ts";

/** A tab cannot clear up after itself when it closes, so files go when they are this old. */
const KEPT_MS = 24 * 60 * 60 * 1000;

const table = createStore("voxcup-files", "files");

export async function store(id: string, sources: (Source | undefined)[]): Promise<void> {
  await set(id, sources, table);
}

/** Says whether any files are left. */
export async function discardOld(): Promise<boolean> {
  const isOld = (id: string): boolean => Number.parseInt(id, 10) < Date.now() - KEPT_MS;
  const ids = await keys<string>(table);
  await delMany(ids.filter(isOld), table);
  return !ids.every(isOld);
}

export function fetchSources(id: string): Promise<(Source | undefined)[] | undefined> {
  return get(id, table);
}

export function discard(id: string): Promise<void> {
  return del(id, table);
}
