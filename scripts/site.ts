// The Vite plugins that finish dist/.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type HtmlTagDescriptor, type Plugin, transformWithOxc } from "vite";

const WORKER = "web/features/share/offline/worker.ts";
const PREVIEW = "preview.png";

/** Writes the service worker, with the list of files to keep. Its text changes whenever one of them does. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => ![PREVIEW, "offline.js"].includes(file) && statSync(join(folder, file)).isFile())
    .sort();
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));

  const { code } = await transformWithOxc(readFileSync(WORKER, "utf8"), WORKER);
  const script = [
    `const RELEASE = "${hash.digest("hex").slice(0, 16)}";`,
    `const FILES = ${JSON.stringify(files.map((file) => (file === "index.html" ? "./" : file)))};`,
    // Not every browser runs a module as a service worker.
    code.replace(/^export \{\};?$/m, ""),
  ];
  writeFileSync(join(folder, "offline.js"), script.join("\n"));
}

export function offline(): Plugin {
  return {
    name: "voxcup-offline",
    apply: "build",
    writeBundle: ({ dir = "dist" }) => writeServiceWorker(dir),
  };
}

/** Chat programs want the preview's whole address, which only the publisher knows. */
export function linkPreview(siteUrl: string | undefined): Plugin {
  const content = siteUrl ? `${siteUrl.replace(/\/$/, "")}/${PREVIEW}` : PREVIEW;
  const tags: HtmlTagDescriptor[] = [
    { tag: "meta", attrs: { property: "og:image", content }, injectTo: "head" },
  ];
  return { name: "voxcup-link-preview", transformIndexHtml: () => tags };
}
