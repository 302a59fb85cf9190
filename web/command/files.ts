// From the paths on the command line to the bytes that the readers take.
import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { guarded, readers } from "../library/modules.ts";
import type { NamedBytes } from "../wasm/readers/readers.js";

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
    // A Zarr array is known by its hidden files.
    if (entry.name.startsWith(".") && !/^\.z(array|group)$/.test(entry.name)) continue;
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
async function contents(path: string, checkLength: (bytes: number) => void): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      length += chunk.length;
      checkLength(length);
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(path, error as Error);
  }
  return Buffer.concat(chunks);
}

/** Refuses, before reading any, files that are together past the readers' limit. */
async function readAll(folder: string, names: string[]): Promise<NamedBytes[]> {
  const { checkLength } = await readers();
  const sizes = await Promise.all(names.map(async (name) => (await stat(resolve(folder, name))).size));
  checkLength(sizes.reduce((sum, size) => sum + size, 0));
  const files: NamedBytes[] = [];
  for (const name of names) files.push({ name, bytes: await contents(resolve(folder, name), checkLength) });
  return files;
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
  const names = paths.map((path) => relative(folder, path).replaceAll("\\", "/"));
  const files = await readAll(folder, names);
  if (files.length > 1) return files;

  // A companion that is not there is left for the reader to name.
  const wasm = await readers();
  const wanted = guarded(wasm, () => wasm.companions(files[0]));
  const present = await Promise.all(wanted.map((name) => isFile(resolve(folder, name))));
  const companions = wanted.filter((_, i) => present[i]);
  return [...files, ...(await readAll(folder, companions))];
}

/** The things that `--each file` goes through: the paths, or what one folder holds, less any header's data. */
export async function separate(given: string[]): Promise<string[]> {
  let paths = given;
  const entries = given.length === 1 ? await readdir(given[0]).catch(() => null) : null;
  if (entries) {
    const visible = entries.filter((name) => !/^(\.|thumbs\.db$|desktop\.ini$|__MACOSX$)/i.test(name));
    if (visible.length === 0) throw new Error(`The folder ${given[0]} is empty.`);
    paths = visible
      .sort(new Intl.Collator("en", { numeric: true }).compare)
      .map((name) => join(given[0], name));
  }
  const [wasm, data] = [await readers(), new Set<string>()];
  for (const path of paths.filter((path) => /\.(n?hdr|mhd|gltf)(\.gz)?$/i.test(path))) {
    const [header] = await readAll(dirname(path), [basename(path)]).catch(() => []);
    const names = header ? guarded(wasm, () => wasm.companions(header)) : [];
    for (const name of names) data.add(resolve(dirname(path), name));
  }
  return paths.filter((path) => !data.has(resolve(path)));
}
