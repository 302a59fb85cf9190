// Edited pictures, kept in the browser's database because a link cannot hold every picture.
import type { Picture } from "../../library/types.ts";

export interface Draft {
  /** When its first edit was made, in milliseconds. */
  id: number;
  saved: number;
  name: string;
  picture: Picture;
}

const KEPT = 8;

let database: Promise<IDBDatabase> | undefined;

function answer<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}

async function table(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  if (!database) {
    const request = indexedDB.open("voxcup-drafts", 1);
    request.onupgradeneeded = (): void => {
      request.result.createObjectStore("drafts", { keyPath: "id" }).createIndex("saved", "saved");
    };
    database = answer(request);
  }
  return (await database).transaction("drafts", mode).objectStore("drafts");
}

export async function loadDraft(id: number): Promise<Draft | undefined> {
  return answer((await table("readonly")).get(id));
}

/** The latest first. */
export async function listDrafts(): Promise<Draft[]> {
  return (await answer<Draft[]>((await table("readonly")).index("saved").getAll())).reverse();
}

export async function deleteDraft(id: number): Promise<void> {
  await answer((await table("readwrite")).delete(id));
}

async function write(draft: Draft): Promise<void> {
  const drafts = await table("readwrite");
  const written = new Promise((resolve, reject) => {
    drafts.transaction.oncomplete = resolve;
    drafts.transaction.onabort = (): void => reject(drafts.transaction.error);
  });
  drafts.put(draft);
  // Committing now, not when the page is next idle, lets the write outlive a reload.
  drafts.transaction.commit();
  await written;
  const all = await table("readwrite");
  for (const id of (await answer(all.index("saved").getAllKeys())).slice(0, -KEPT)) all.delete(id);
}

const unsaved = new Map<number, Draft>();
let queue: Promise<unknown> = Promise.resolve();

function askBeforeLeaving(event: Event): void {
  event.preventDefault();
}

/** Saves in turn, skipping a version that a later one has overtaken. Until then, leaving the page asks first. */
export function saveDraft(draft: Draft): Promise<void> {
  unsaved.set(draft.id, draft);
  addEventListener("beforeunload", askBeforeLeaving);
  const saved = queue.then(async () => {
    if (unsaved.get(draft.id) !== draft) return;
    await write(draft);
    if (unsaved.get(draft.id) === draft) unsaved.delete(draft.id);
    if (unsaved.size === 0) removeEventListener("beforeunload", askBeforeLeaving);
  });
  queue = saved.catch(() => undefined);
  return saved;
}
