// Keeps the address bar and the state in step. Each picture has its own entry in the browser's history.

import { whenIdle } from "../../model/idle.ts";
import { writeLink } from "../../model/link/link.ts";
import { type Opened, openLink } from "../../model/link/salvage.ts";
import { results } from "../../model/results.ts";
import { DEFAULT_STATE, SIDES, type State, type Subject, state, subjectOf } from "../../model/state.ts";
import { Visited } from "../../model/visited.ts";
import { showError, toast } from "../../ui/layout.ts";
import { isCovered, mountBack, tookDialog } from "./back.ts";
import { packer } from "./packer.ts";
import { portableState } from "./portable.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const PAUSE_MS = 320;

const visited = new Visited();
/** The state that the current entry was last written for; null if the user has just arrived at it. */
let written: State | null = null;
let arrivals = 0;
let arriving = false;

/** What stays the same through thresholds, edits and operations. */
function identity(subject: Subject | null): unknown {
  const source = subject?.source;
  return source?.kind === "file" ? source.files : `${source?.kind} ${source?.name}`;
}

function sameEntry(before: State, now: State): boolean {
  // A frame shares its host's history.
  if (now.embed) return true;
  if (now.lesson && now.lesson.name === before.lesson?.name) return true;
  return SIDES.every((side) => identity(before[side]) === identity(now[side]));
}

/** Resolves to false if there was nothing to write. */
async function write(): Promise<boolean> {
  // Packing a scan takes a core from the analysis.
  await whenIdle();
  const [now, portable, arrival] = [state.get(), portableState(), arrivals];
  if (!portable || arriving || isCovered() || now === written) return false;
  const link = await writeLink(portable, packer);
  if (arrival !== arrivals || isCovered()) return true;

  const isNew = written !== null && !sameEntry(written, now);
  const entry: string = (!isNew && history.state?.entry) || `${Date.now()} ${Math.random()}`;
  history[isNew ? "pushState" : "replaceState"]({ entry }, "", urlOf(link.fragment));
  visited.set(entry, now);
  written = now;
  if (link.absent.length > 0 && isNew) toast("Too big for a link. Share can save it as a scene file.");
  return true;
}

let writing = false;

/** Writes at once, then at most once a pause until the state is still. */
async function keepUp(): Promise<void> {
  if (writing) return;
  writing = true;
  try {
    while (await write()) await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  } catch (error) {
    // The page works without its address, and the Share dialog reports a failure of its own.
    console.warn(error);
  } finally {
    writing = false;
  }
}

/** A link that cannot be opened shows its reason and no picture, so that nothing passes for what was sent. */
function unopened(error: Error): Opened {
  const embed = /[#&]embed(=1)?(&|$)/.test(location.hash);
  const first = subjectOf({ kind: "missing", name: "", reason: error.message });
  return { state: { ...DEFAULT_STATE, embed, first } };
}

async function arrive(): Promise<void> {
  const arrival = ++arrivals;
  arriving = true;
  const known = visited.get(history.state?.entry);
  const { state: next, warning }: Opened = known
    ? { state: known }
    : await openLink(location.hash.slice(1), packer).catch(unopened);
  if (arrival !== arrivals) return;
  arriving = false;
  written = null;
  // What is on screen stays as it is behind the message.
  const refused = next.first.source.kind === "missing" && results.get().first;
  state.set(refused ? { first: next.first } : next);
  if (warning) showError(warning);
}

export function urlOf(fragment: string): string {
  return `${location.href.split("#")[0]}#${fragment}`;
}

/** Resolves once the state is what the address says. */
export async function followAddress(): Promise<void> {
  mountBack();
  addEventListener("popstate", () => (tookDialog() ? keepUp() : arrive()));
  await arrive();
  state.subscribe(keepUp);
  results.subscribe(keepUp);
}
