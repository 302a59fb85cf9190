// The picture being edited, its history and the tools in hand.
import type { Picture, Point } from "../../library/types.ts";
import { open, revise, type Subject } from "../../model/state.ts";
import { Store } from "../../model/store.ts";
import { showError } from "../../ui/layout.ts";
import { History } from "./history.ts";
import { draftOf, subjectOfDraft } from "./keep.ts";
import { type Axis, carried, indexOf, painted } from "./paint.ts";
import { BY_FINGER } from "./plane.ts";

export interface Version {
  subject: Subject;
  title: string;
  picture: Picture;
}

interface Workbench {
  version: Version | null;
  tool: "add" | "erase";
  /** The brush's diameter, in voxels. */
  width: number;
  /** The slice lies across this axis, through the cursor. */
  axis: Axis;
  cursor: Point;
  closeUp: boolean;
}

export const DRAWING = "Drawing";
const EDITED = ", edited";

export const history = new History<Version>(({ picture }) => picture.data.length, 2 ** 28);

export const workbench = new Store<Workbench>({
  version: null,
  tool: "add",
  width: 1,
  axis: 2,
  cursor: [0, 0, 0],
  closeUp: BY_FINGER,
});

export function within({ size }: Picture, voxel: Point): Point {
  return voxel.map((x, axis) => Math.min(Math.max(x, 0), size[axis] - 1)) as Point;
}

/** The middle or, since a close-up of it might be blank, the first black voxel to its right. */
function startOf({ size, data }: Picture): Point {
  const middle = size.map((n) => n >> 1) as Point;
  const row = data.subarray(indexOf(size, middle), indexOf(size, middle.with(0, size[0]) as Point));
  return BY_FINGER ? (middle.with(0, middle[0] + Math.max(row.findIndex(Boolean), 0)) as Point) : middle;
}

/** Takes up a picture that came from elsewhere. Undo still leads back to the edits before it. */
export function adopt(version: Version): void {
  if (history.present?.subject === version.subject) return;
  history.push(version);
  workbench.set({ version, cursor: startOf(version.picture) });
}

export function startFrom(title: string, picture: Picture, id: number = Date.now()): void {
  const subject = subjectOfDraft({ id, name: title, picture });
  adopt({ subject, title, picture });
  open(subject);
}

function showPresent(): void {
  const { version: before, cursor } = workbench.get();
  const version = history.present;
  if (!before || !version) return;
  workbench.set({
    version,
    cursor: within(version.picture, carried(cursor, before.picture, version.picture)),
  });
  revise(version.subject);
}

/** Applies the tool in hand to these voxels, as one step of the history. */
export function edit(voxels: Point[]): void {
  const { version, tool } = workbench.get();
  if (!version) return;
  try {
    const picture = painted(version.picture, voxels, tool === "add");
    if (picture === version.picture) return;
    const title =
      version.title === DRAWING || version.title.endsWith(EDITED) ? version.title : version.title + EDITED;
    const subject = subjectOfDraft({ id: draftOf(version.subject) ?? Date.now(), name: title, picture });
    history.push({ subject, title, picture });
    showPresent();
  } catch (error) {
    showError(error);
  }
}

/** Undoes (−1) or redoes (1). */
export function travel(step: -1 | 1): void {
  if (!history.has(step)) return;
  history.go(step);
  showPresent();
}
