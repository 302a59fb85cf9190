// The dialog that starts from a blank grid, or from an earlier edit.
import type { Point } from "../../library/types.ts";
import { button, ICONS, iconButton, openDialog } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { type Draft, deleteDraft, listDrafts } from "./drafts.ts";
import { blank } from "./paint.ts";
import { DRAWING, startFrom, workbench } from "./workbench.ts";

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" };

/** Calls `started` once the user has chosen. */
export function askWhereToStart(started: () => void, reason?: string): void {
  const sides = [..."xyz"].map((axis) =>
    h("input", {
      type: "number",
      "aria-label": `Voxels along ${axis}`,
      min: 1,
      max: 512,
      value: 16,
      required: true,
    }),
  );
  const startBlank = (event: Event): void => {
    event.preventDefault();
    dialog.close();
    startFrom(DRAWING, blank(sides.map((side) => side.valueAsNumber) as Point));
    workbench.set({ tool: "add", axis: 2, cursor: [0, 0, 0] });
    started();
  };
  const resume = ({ id, name, picture }: Draft): void => {
    dialog.close();
    startFrom(name, picture, id);
    started();
  };
  const row = (draft: Draft): HTMLElement =>
    h(
      "div",
      { class: "draft" },
      button(draft.name, () => resume(draft)),
      h("span", { class: "caption" }, new Date(draft.saved).toLocaleString(undefined, WHEN)),
      iconButton(`Delete ${draft.name}`, ICONS.close, () => void deleteDraft(draft.id).then(list)),
    );
  const earlier = h("section", { class: "stack" });
  const list = async (): Promise<void> => {
    const drafts = await listDrafts().catch(() => []);
    fill(earlier, drafts.length > 0 && h("h3", {}, "Earlier edits, kept in this browser"), drafts.map(row));
  };

  const create = h("button", { class: "button primary" }, "Create");
  const form = h(
    "form",
    { class: "row sides", onsubmit: startBlank },
    sides[0],
    "×",
    sides[1],
    "×",
    sides[2],
    create,
  );
  const dialog = openDialog(
    "New picture",
    reason && h("p", { class: "note" }, reason),
    h("section", { class: "stack" }, h("h3", {}, "Blank grid"), form),
    earlier,
  );
  void list();
}
