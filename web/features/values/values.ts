// From a file to a picture: shows the controls for each side's file, which are loaded with the first.
import { onResults, results } from "../../model/results.ts";
import { SIDES, type Side, state } from "../../model/state.ts";
import { fill } from "../../ui/dom.ts";
import { showError, slot } from "../../ui/layout.ts";
import type { Reader } from "../../worker/reader.ts";
import type { FileControls } from "./controls.ts";

let loaded: typeof import("./controls.ts") | undefined;

function follow(side: Side): void {
  let shown: { reader: Reader; controls: FileControls } | undefined;
  const show = (): void => {
    const found = results.get()[side];
    const [wanted, read] = [state.get()[side]?.source, found?.request.subject.source];
    const isCurrent = wanted?.kind === "file" && read?.kind === "file" && wanted.files === read.files;
    const file = isCurrent ? found?.file : undefined;
    if (file && !loaded) {
      import("./controls.ts").then((module) => {
        loaded = module;
        show();
      }, showError);
      return;
    }
    if (file?.reader !== shown?.reader) {
      shown?.controls.close();
      shown =
        isCurrent && file && loaded
          ? { reader: file.reader, controls: new loaded.FileControls(side, file, read) }
          : undefined;
      fill(slot(`${side}-values`), shown?.controls.element);
    }
    if (isCurrent && file) shown?.controls.update(file, wanted.selection ?? {});
  };
  onResults([], show);
}

export function mountValues(): void {
  for (const side of SIDES) follow(side);
}
