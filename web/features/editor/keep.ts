// Keeps edits across a reload: the database holds the pictures, and the tab notes which one it shows.
import { current, results } from "../../model/results.ts";
import { type Operation, type Source, type Subject, state } from "../../model/state.ts";
import { showError } from "../../ui/layout.ts";
import { type Draft, loadDraft, saveDraft } from "./drafts.ts";

interface Bookmark {
  id: number;
  operations: Operation[];
  editing: boolean;
}

const KEY = "voxcup-draft";
const NOT_KEPT =
  "This browser would not store your edits, so a reload may lose them. Export the picture to keep it.";

const ids = new WeakMap<Source, number>();
let stored: Source | undefined;

/** The draft that a subject is a version of. */
export function draftOf({ source }: Subject): number | undefined {
  return ids.get(source);
}

export function subjectOfDraft({ id, name, picture }: Omit<Draft, "saved">): Subject {
  const source: Source = { kind: "picture", name, picture };
  ids.set(source, id);
  return { source, operations: [] };
}

/** Saves the picture shown if it is a draft, and notes whether the editor is open on it. */
export function keep(): void {
  const { source, operations } = state.get().first;
  const id = ids.get(source);
  try {
    if (id === undefined || source.kind !== "picture") {
      // A file that is still being read may yet fail, and then the edits come back.
      if (current("first")) sessionStorage.removeItem(KEY);
      return;
    }
    if (stored !== source) {
      stored = source;
      saveDraft({ id, saved: Date.now(), name: source.name, picture: source.picture }).catch(() =>
        showError(NOT_KEPT),
      );
    }
    const bookmark: Bookmark = { id, operations, editing: document.body.dataset.mode === "edit" };
    sessionStorage.setItem(KEY, JSON.stringify(bookmark));
  } catch {
    // Where storage is forbidden, saving the draft fails too, and says so.
  }
}

/** After a reload, brings back the edits that were on screen. Says whether the editor was open. */
export async function restore(): Promise<boolean> {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type !== "reload") return false;
  try {
    const bookmark: Bookmark | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    const draft = bookmark && (await loadDraft(bookmark.id));
    if (!bookmark || !draft) return false;
    const { source } = subjectOfDraft(draft);
    stored = source;
    state.set({ first: { source, operations: bookmark.operations } });
    return bookmark.editing;
  } catch {
    return false;
  }
}

export function startKeeping(): void {
  state.watch(["first"], keep);
  results.subscribe(keep);
}
