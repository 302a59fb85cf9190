// On a phone, Back closes a dialog. While one is open the history has an extra entry, for Back to take.
import { state } from "../../model/state.ts";
import { dialogs } from "../../ui/controls.ts";

const phone = matchMedia("(pointer: coarse), (max-width: 820px)");

/** The address under the extra entry, while there is one. */
let covered: string | null = null;
let uncovering = false;

const openDialogs = (): HTMLDialogElement[] => [
  ...document.querySelectorAll<HTMLDialogElement>("dialog[open]"),
];

function follow(): void {
  // A frame shares its host's history.
  const wanted = openDialogs().length > 0 && phone.matches && !state.get().embed;
  if (uncovering || wanted === (covered !== null)) return;
  if (wanted) {
    covered = location.href;
    history.pushState(history.state, "");
  } else {
    uncovering = true;
    history.back();
  }
}

/** The address must wait while the extra entry is on top. */
export function isCovered(): boolean {
  return covered !== null;
}

/** Call on every move in the history. Says whether it only took the extra entry. */
export function tookDialog(): boolean {
  const took = covered === location.href;
  if (covered !== null && !uncovering) openDialogs().at(-1)?.close();
  [covered, uncovering] = [null, false];
  follow();
  return took;
}

export function mountBack(): void {
  dialogs.subscribe(follow);
}
