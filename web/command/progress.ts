// A line on the terminal that says how far long work has come.
import { writeSync } from "node:fs";

/** Quicker work shows nothing. */
const QUIET_MS = 400;
const WIDTH = 24;

/** Draws on standard error, if that is a terminal, and wipes the line when the work is done. */
export function terminalProgress(label: string): ((share: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  const start = performance.now();
  let shown: number | undefined;
  return (share: number): void => {
    const percent = Math.floor(100 * share);
    if (percent === shown || performance.now() - start < QUIET_MS) return;
    shown = percent;
    const bar = "#".repeat(Math.round(WIDTH * share)).padEnd(WIDTH, ".");
    // The work holds the event loop, so a stream's write might wait until it is over.
    writeSync(process.stderr.fd, `\r\x1b[K${share < 1 ? `${label} [${bar}] ${percent}%` : ""}`);
  };
}
