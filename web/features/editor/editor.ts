// Opens and closes the editor, and connects it to the view.
import "./editor.css";
import type { Point } from "../../library/types.ts";
import { current, results } from "../../model/results.ts";
import { state } from "../../model/state.ts";
import { editing } from "../../ui/drawing.ts";
import { addAction, setMode, slot } from "../../ui/layout.ts";
import type { Pick } from "../../ui/view/types.ts";
import { keep, restore, startKeeping } from "./keep.ts";
import { carried, dab } from "./paint.ts";
import { showPanel } from "./panel.ts";
import { askWhereToStart } from "./start.ts";
import { adopt, edit, history, travel, within, workbench } from "./workbench.ts";

let stops: (() => void)[] = [];

function onPick({ voxel, normal }: Pick): void {
  const { version, tool, width } = workbench.get();
  // The picture that was clicked may be an edit or two behind, in a smaller box.
  const shown = results.get().first?.space;
  if (!version || !voxel || !normal || !shown || "facets" in shown) return;
  const hit = tool === "add" ? (voxel.map((x, axis) => x + normal[axis]) as Point) : voxel;
  const centre = carried(hit, shown, version.picture);
  workbench.set({ cursor: within(version.picture, centre) });
  edit(dab(centre, width));
}

function onKey(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]") || !(event.ctrlKey || event.metaKey)) return;
  if (event.target instanceof HTMLInputElement && event.target.type !== "range") return;
  const key = event.key.toLowerCase();
  if (key !== "z" && key !== "y") return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? 1 : -1);
}

/** Edits whatever picture comes on screen. */
function follow(): void {
  const found = current("first");
  if (!found) return;
  if ("facets" in found.space) close();
  else adopt({ subject: found.request.subject, title: found.title, picture: found.space });
}

function lendPointer(): void {
  const { version, tool } = workbench.get();
  if (version) editing.set({ editTool: { grid: version.picture.size, tool, onPick } });
}

function close(): void {
  if (stops.length === 0) return;
  for (const stop of stops.splice(0)) stop();
  removeEventListener("keydown", onKey);
  editing.set({ editTool: null });
  if (document.body.dataset.mode === "edit") setMode(null);
  keep();
}

function enter(): void {
  state.set({ second: null, stage: "picture", loop: null });
  setMode("edit");
  addEventListener("keydown", onKey);
  if (history.present?.subject !== state.get().first) {
    history.clear();
    workbench.set({ version: null });
  }
  follow();
  stops = [
    showPanel(slot("mode"), () => {
      close();
      slot("edit").querySelector("button")?.focus();
    }),
    results.subscribe(follow),
    workbench.watch(["version", "tool"], lendPointer),
    // Choosing a generator or a comparison asks for something other than voxels.
    state.watch(["stage", "second", "lesson"], ({ stage, second, lesson }) => {
      if (stage !== "picture" || second || lesson) close();
    }),
  ];
  keep();
}

function toggleEditor(): void {
  const space = current("first")?.space;
  if (stops.length > 0) close();
  else if (space && "facets" in space) askWhereToStart(enter, "An abstract complex has no voxels to edit.");
  else if (space) enter();
  else askWhereToStart(enter);
}

/** Call once the link has been read: after a reload, edits take its place. */
export async function mountEditor(): Promise<void> {
  addAction("edit", "Edit", toggleEditor);
  if (await restore()) enter();
  startKeeping();
}
