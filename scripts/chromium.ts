import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { run, tool } from "./run.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const APT_INSTALL = ["install", "--yes", "--no-remove", "--no-install-recommends", "chromium"];

/** The browser that the tests drive: the one CHROMIUM names, Playwright's own, or one on the PATH. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? [chromium.executablePath(), ...onPath].find((path) => existsSync(path));
}

export async function installChromium(): Promise<void> {
  if (findChromium()) return;
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && (await installFromDebian())) return;
  await tool("playwright", ["install", "--no-shell", "chromium"]).catch(() => {
    throw new Error(
      `The tests need Chromium. Set CHROMIUM to its path, or run\n  sudo apt-get ${APT_INSTALL.join(" ")}`,
    );
  });
}

async function installFromDebian(): Promise<boolean> {
  try {
    await run("apt-get", ["update"]);
    await run("apt-get", APT_INSTALL, { DEBIAN_FRONTEND: "noninteractive" });
    return true;
  } catch {
    return false;
  }
}
