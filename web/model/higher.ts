// What lies beyond the ring of a result. Import it late: asking anything loads the analysis module.
import { differenceInWords } from "../library/groups.ts";
import type { Higher } from "../library/types.ts";
import type { TripleCochains, Vertex } from "../wasm/analysis/analysis.js";
import { Presented } from "../worker/higher.ts";
import { isCubic, type Result } from "./results.ts";
import { sourceOf } from "./source.ts";

/** By the signal of a result, which lasts as long as its picture and options. */
const kept = new WeakMap<AbortSignal, Map<string, unknown>>();

function once<T>({ signal }: Result, name: string, make: () => T): T {
  const known = kept.get(signal) ?? new Map<string, unknown>();
  kept.set(signal, known);
  if (!known.has(name)) {
    const made = make();
    known.set(name, made);
    // A failure, such as a dropped connection, is tried again.
    if (made instanceof Promise) made.catch(() => known.delete(name));
  }
  return known.get(name) as T;
}

function presented(found: Result, ring: string = found.request.ring): Presented {
  const { space, request, signal } = found;
  const adjacency = isCubic(space) ? request.adjacency : 14;
  return once(found, `over ${ring}`, () => new Presented({ space, adjacency, ring }, signal));
}

export function higherOf(found: Result): Promise<Higher> {
  return once(found, "higher", () => presented(found).ask((api, id) => api.higher(id)));
}

/** A generator of a piece's fundamental group, as the vertices that it passes. */
export function loopOf(found: Result, piece: number, index: number): Promise<Vertex[]> {
  const walk = (): Promise<Vertex[]> => presented(found).ask((api, id) => api.generator(id, piece, index));
  return once(found, `loop ${piece} ${index}`, walk);
}

export function tripleOf(found: Result, factors: number[]): Promise<TripleCochains | undefined> {
  const over = (ring?: string): Promise<TripleCochains | undefined> =>
    presented(found, ring).ask((api, id) => api.tripleProduct(id, factors));
  // A picture has one basis for all rings, and its surfaces shrink best where they have two sides.
  const cochains = async (): Promise<TripleCochains | undefined> =>
    ("data" in found.space && (await over("Z"))) || over();
  return once(found, `triple ${factors}`, cochains);
}

export function programOf(found: Result, language: "gap" | "sage"): Promise<string> {
  return presented(found).ask((api, id) => api.program(id, language, sourceOf(found)));
}

/** What tells two spaces apart beyond their rings, as a phrase that starts "different". */
export async function differenceBeyond(a: Result, b: Result): Promise<string | undefined> {
  // Each is worked out under its own signal, so that either can be stopped.
  await Promise.all([a, b].map(higherOf));
  const difference = await presented(a).ask(async (api, id) =>
    api.difference(id, await presented(b).loadedIn(api)),
  );
  return difference && differenceInWords(difference);
}
