import { addAction, showError } from "../../ui/layout.ts";

export function mountExport(): void {
  addAction("export", "Export", () =>
    import("./dialog.ts").then(({ openExports }) => openExports()).catch(showError),
  );
}
