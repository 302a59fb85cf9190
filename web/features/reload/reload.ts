// Keeps dropped files across a reload, since a link holds only the picture that was made of them.
// The browser's database has the files; the tab notes which they are, and what was chosen since.

import type { Entries } from "../../model/link/seal.ts";
import { readSettings, writeSettings } from "../../model/link/settings.ts";
import { results, settled } from "../../model/results.ts";
import { type Operation, type Selection, SIDES, type Source, state } from "../../model/state.ts";
import { toast } from "../../ui/layout.ts";

interface Bookmark {
  id: string;
  settings: Entries;
  /** For each side. */
  choices: { selection?: Selection; operations?: Operation[] }[];
}

const KEY = "voxcup-files";
const NOT_KEPT = "This browser would not keep the file, so a reload will lose it.";

const shelf = (): Promise<typeof import("./shelf.ts")> => import("./shelf.ts");
const isDropped = (source?: Source): boolean => source?.kind === "file" && source.files.length > 0;
/** What a new threshold leaves as it is. */
const contents = (source?: Source): unknown => (source?.kind === "file" ? source.files : source);

let kept: { id: string; sources: (Source | undefined)[] } | null = null;

function keep(): void {
  // A file that is still being read may yet fail.
  if (!settled()) return;
  const now = state.get();
  const sources = SIDES.map((side) => now[side]?.source);
  if (kept?.sources.some((source, n) => contents(source) !== contents(sources[n]))) {
    const { id } = kept;
    kept = null;
    shelf()
      .then(({ discard }) => discard(id))
      .catch(console.warn);
    sessionStorage.removeItem(KEY);
  }
  if (!sources.some(isDropped)) return;
  if (!kept) {
    const id = `${Date.now()} ${Math.random()}`;
    kept = { id, sources };
    localStorage.setItem(KEY, "some");
    shelf()
      .then(({ store }) => store(id, sources))
      .catch(() => toast(NOT_KEPT));
  }
  const choices = sources.map((source, n) => ({
    selection: source?.kind === "file" ? source.selection : undefined,
    operations: now[SIDES[n]]?.operations,
  }));
  sessionStorage.setItem(
    KEY,
    JSON.stringify({ id: kept.id, settings: writeSettings(now), choices } satisfies Bookmark),
  );
}

async function restore(): Promise<void> {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const bookmark: Bookmark | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  if (!bookmark) return;
  const { discard, fetchSources } = await shelf();
  const sources = navigation?.type === "reload" && (await fetchSources(bookmark.id));
  if (!sources) {
    sessionStorage.removeItem(KEY);
    return discard(bookmark.id);
  }
  const [first, second] = sources.map((source, n) => {
    const { selection, operations = [] } = bookmark.choices[n];
    return source ? { source: source.kind === "file" ? { ...source, selection } : source, operations } : null;
  });
  kept = { id: bookmark.id, sources };
  if (first) state.set({ ...readSettings(new Map(bookmark.settings), state.get()), first, second });
}

/** The database is opened only if some tab has used it. */
async function clearUp(): Promise<void> {
  if (localStorage.getItem(KEY) && !(await (await shelf()).discardOld()) && !kept)
    localStorage.removeItem(KEY);
}

/** Call once the link has been read: after a reload, the files take its place. */
export async function mountReload(): Promise<void> {
  // Where storage is forbidden, there is nothing to restore.
  await restore().catch(() => undefined);
  clearUp().catch(() => undefined);
  const attempt = (): void => {
    try {
      keep();
    } catch {
      // Storing the files fails there too, and says so.
    }
  };
  state.subscribe(attempt);
  results.subscribe(attempt);
}
