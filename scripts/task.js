// The entry of every npm script. Plain JavaScript, because it runs before any package is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const STAMP = "node_modules/.voxcup-installed";

/** @returns {string} */
function wantedPackages() {
  const hash = createHash("sha256");
  for (const file of ["package.json", "package-lock.json"])
    if (existsSync(file)) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/** @returns {void} */
function installPackages() {
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === wantedPackages()) return;
  // The flags undo what an enclosing `npm pack --dry-run` or `npm install --global` passes down.
  const command = "npm install --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global";
  if (spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
  writeFileSync(STAMP, wantedPackages());
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
installPackages();
(await import("tsx/esm/api")).register();
await (await import("./tasks.ts")).perform(process.argv.slice(2));
