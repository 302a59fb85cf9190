// The browser's file picker, which several features open.
import type { Side } from "../model/state.ts";
import { h } from "./dom.ts";

const picker = h("input", { type: "file", multiple: true, hidden: true, "aria-label": "Picture files" });
let pickingFor: Side = "first";

export function pickFiles(side: Side, what: "files" | "folder" = "files"): void {
  pickingFor = side;
  picker.webkitdirectory = what === "folder";
  picker.click();
}

function reset(): void {
  pickingFor = "first";
  picker.webkitdirectory = false;
  // Otherwise choosing the same file again would go unnoticed.
  picker.value = "";
}

export function mountPicker(picked: (files: File[], side: Side) => void): void {
  document.body.append(picker);
  picker.addEventListener("cancel", reset);
  picker.addEventListener("change", () => {
    if (picker.files?.length) picked([...picker.files], pickingFor);
    reset();
  });
}
