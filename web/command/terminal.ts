// Writing to standard output and standard error.
import { pipeline } from "node:stream/promises";

/** Text from a file must not be able to steer the terminal. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export async function print(pieces: Iterable<string> | AsyncIterable<string>): Promise<void> {
  await pipeline(pieces, process.stdout).catch((error: NodeJS.ErrnoException) => {
    // The reader, such as `head`, has seen enough.
    if (error.code !== "EPIPE") throw error;
  });
}

export function warn(message: string): void {
  console.error(`voxcup: ${plain(message)}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
