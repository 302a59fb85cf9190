// The named places of index.html, and the page's two ways of speaking up.

import type { Side } from "../model/state.ts";
import { button, ICONS, iconButton } from "./controls.ts";
import { fill, h } from "./dom.ts";

type Action = "open" | "gallery" | "lessons" | "compare" | "edit" | "share" | "export";

type Slot =
  | Action
  | "caption"
  | "canvas"
  | "overlay"
  | "labels"
  | "view"
  | "legend"
  | "notices"
  | "announcement"
  | "about"
  | "alert"
  | "toast"
  | "products"
  | "stages"
  | "stage"
  | "method"
  | "board"
  | "mode"
  | "place"
  | "holes"
  | "differences"
  | "verdict"
  | Side
  | `${Side}-heading`
  | `${Side}-values`
  | `${Side}-higher`
  | "settings";

export function slot(name: Slot): HTMLElement {
  const element = document.querySelector<HTMLElement>(`[data-slot="${name}"]`);
  if (!element) throw new Error(`index.html has no slot "${name}"`);
  return element;
}

/** Puts a button in its place in the top bar. */
export function addAction(name: Action, label: string, run: () => void): HTMLButtonElement {
  return slot(name).appendChild(button(label, run, { class: "button quiet" }));
}

/** A mode replaces the stage controls with the contents of the slot "mode". */
export function setMode(mode: "lesson" | "edit" | null): void {
  if (mode) document.body.dataset.mode = mode;
  else delete document.body.dataset.mode;
}

export function showError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const dismiss = iconButton("Dismiss", ICONS.close, clearError);
  fill(slot("alert"), h("div", { class: "alert" }, h("p", { role: "alert" }, message), dismiss));
}

export function clearError(): void {
  fill(slot("alert"));
}

/** A passing confirmation, such as "Link copied". */
export function toast(message: string): void {
  const note = h("p", { class: "toast", onanimationend: () => note.remove() }, message);
  fill(slot("toast"), note);
}
