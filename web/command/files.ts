// From the paths on the command line to the bytes that the readers take.
import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import { guarded, readers } from "../library/modules.ts";

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** wasm addresses 4 GiB, and needs room for the values beside the bytes. */
const MAX_BYTES = 2 ** 31;
const TOO_BIG = "The input is over the limit of 2 GiB.";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission denied",
};

function unreadable(path: string, error: NodeJS.ErrnoException): Error {
  return error.code ? new Error(`Cannot read ${path}: ${CAUSES[error.code] ?? error.message}.`) : error;
}

function isFile(path: string): Promise<boolean> {
  return stat(path).then(
    (found) => found.isFile(),
    () => false,
  );
}

async function filesUnder(folder: string): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".")) continue;
    if (entry.isDirectory()) files.push(...(await filesUnder(path)));
    else if (await isFile(path)) files.push(path);
  }
  return files;
}

async function expand(path: string): Promise<string[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    const files = await filesUnder(path);
    if (files.length === 0) throw new Error(`The folder ${path} is empty.`);
    return files;
  } catch (error) {
    throw unreadable(path, error as Error);
  }
}

/** Counts as it reads, since a pipe does not tell its size. */
async function contents(path: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      length += chunk.length;
      if (length > limit) throw new Error(TOO_BIG);
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(path, error as Error);
  }
  return Buffer.concat(chunks);
}

/** Adds the files, named from `folder`, to those already read. */
async function readInto(files: NamedBytes[], folder: string, names: string[]): Promise<void> {
  let room = MAX_BYTES - files.reduce((sum, file) => sum + file.bytes.length, 0);
  const sizes = await Promise.all(names.map(async (name) => (await stat(resolve(folder, name))).size));
  if (sizes.reduce((sum, size) => sum + size, 0) > room) throw new Error(TOO_BIG);
  for (const name of names) {
    const bytes = await contents(resolve(folder, name), room);
    room -= bytes.length;
    files.push({ name, bytes });
  }
}

function commonFolder(paths: string[]): string {
  let folder = dirname(paths[0]);
  const outside = (path: string): boolean => relative(folder, path).split(/[\\/]/)[0] === "..";
  while (paths.some(outside)) folder = dirname(folder);
  return folder;
}

export async function gather(given: string[]): Promise<NamedBytes[]> {
  const paths = (await Promise.all(given.map(expand))).flat().map((path) => resolve(path));
  const folder = commonFolder(paths);
  const files: NamedBytes[] = [];
  const names = paths.map((path) => relative(folder, path).replaceAll("\\", "/"));
  await readInto(files, folder, names);
  if (files.length > 1) return files;

  // A companion that is not there is left for the reader to name.
  const wasm = await readers();
  const wanted = guarded(wasm, () => wasm.companions(files[0]));
  const present = await Promise.all(wanted.map((name) => isFile(resolve(folder, name))));
  await readInto(
    files,
    folder,
    wanted.filter((_, i) => present[i]),
  );
  return files;
}
