// Every way in for a file: the picker, a drop anywhere, a folder, a pasted image.

import { arrival } from "../../model/displayed.ts";
import { questions } from "../../model/file.ts";
import { open, SIDES, type Side, setLook, state, subjectOf } from "../../model/state.ts";
import { h } from "../../ui/dom.ts";
import { sideAt } from "../../ui/drawing.ts";
import { addAction, showError } from "../../ui/layout.ts";
import { mountPicker, pickFiles } from "../../ui/picker.ts";

/** Has first refusal on files that are not pictures. If it takes them, it resolves to what opens them. */
export type Opener = (files: File[]) => Promise<((side: Side) => void) | null>;

let opener: Opener;

function titleOf(files: File[]): string {
  const names = files.map(({ name }) => name).sort();
  const [name = ""] = names;
  if (files.length === 1) return name;
  const folder = name.split("/")[0] ?? "";
  return names.every((other) => other.startsWith(`${folder}/`))
    ? folder
    : `${name} and ${files.length - 1} more`;
}

let latest = 0;

async function openFiles(arriving: File[] | Promise<File[]>, side: Side): Promise<void> {
  const turn = ++latest;
  arrival.set({ pending: true });
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  try {
    const files = await arriving;
    if (files.length === 0) throw new Error("That folder has no files in it.");
    const openOtherwise = await opener(files);
    if (turn !== latest) return;
    if (openOtherwise) return openOtherwise(side);
    // A cut made for the last picture would hide half of this one.
    if (side === "first") setLook({ clip: null, ghost: false });
    open(subjectOf({ kind: "file", name: titleOf(files), files }), side);
  } catch (error) {
    if (turn === latest) showError(error);
  } finally {
    if (turn === latest) arrival.set({ pending: false });
  }
}

function renamed(file: File, path: string): File {
  return path && path !== file.name ? new File([file], path) : file;
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [renamed(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    // A folder is listed in batches, and the last is empty.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesUnder))).flat();
}

/** An open dialog may claim dropped and pasted files for a side. */
function claimedSide(): Side | null {
  return document.querySelector("dialog[data-opens=second]") ? "second" : null;
}

function watchDrags(): void {
  const veil = h("div", { class: "veil", hidden: true });
  document.body.append(veil);
  const sideOf = ({ clientX, clientY }: DragEvent): Side => claimedSide() ?? sideAt(clientX, clientY);

  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    veil.hidden = false;
    const side = sideOf(event);
    veil.textContent =
      state.get().second || side === "second" ? `Drop as the ${side} picture` : "Drop to open";
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) veil.hidden = true;
  });
  addEventListener("drop", (event) => {
    veil.hidden = true;
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    void openFiles(droppedFiles(event.dataTransfer), sideOf(event));
  });
}

export function mountDrop(firstRefusal: Opener): void {
  opener = firstRefusal;
  addAction("open", "Open", () => pickFiles("first")).title = "Open a file, or several slices";
  mountPicker((files, side) => {
    const named = files.map((file) => renamed(file, file.webkitRelativePath));
    void openFiles(named, side);
  });
  watchDrags();
  questions.watch(["asked"], ({ asked }) => {
    // The side is noted now: a file that fails gives way to the picture before it.
    const side = SIDES.find((side) => state.get()[side]?.source === asked?.source);
    const subject = side && state.get()[side];
    if (!asked || !subject) return;
    import("./ask.ts").then(({ ask }) => ask(asked, side, subject.operations), showError);
  });
  addEventListener("paste", (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void openFiles(files, claimedSide() ?? "first");
  });
}
