// A fragment is `name=value` pairs, sealed if Voxcup wrote it.
import { afterCut, type Entries, sealOf, VERSION } from "./seal.ts";

export const DAMAGED =
  "This link was cut short or altered, perhaps by a chat program, so it was not opened. " +
  "Ask for the whole link, or for a scene file.";

/** Brackets, quotes and a final stop would be taken for the punctuation around a link. */
function spell(value: string): string {
  const percent = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(value)
    .replaceAll("%2C", ",")
    .replace(/[!'()*~]|[-_.,]$/g, percent);
}

export function seal(entries: Entries): string {
  // Half a surrogate pair, which a file's name can hold, has no percent-encoding.
  const whole: Entries = entries.map(([name, value]) => [name, value.replace(/\p{Surrogate}/gu, "\ufffd")]);
  return [`v=${sealOf(whole)}`, ...whole.map(([name, value]) => `${name}=${spell(value)}`)].join("&");
}

function unspell(pair: string): [string, string] {
  const cut = pair.includes("=") ? pair.indexOf("=") : pair.length;
  try {
    return [pair.slice(0, cut), decodeURIComponent(pair.slice(cut + 1))];
  } catch {
    throw new Error(DAMAGED);
  }
}

interface Parts {
  entries: Entries;
  /** The names of those that a cut has taken. */
  missing: string[];
}

function unseal(fragment: string, names: string[]): Parts {
  const pairs = fragment.split("&");
  // A cut may fall inside a percent sign's digits.
  const [[, stamp], ...entries] = pairs.map((pair, n) =>
    unspell(n > 0 && n === pairs.length - 1 ? decodable(pair) : pair),
  );
  const version = Number(/^(\d+)\./.exec(stamp)?.[1] ?? VERSION);
  if (version > VERSION) {
    throw new Error(
      `This link is of version ${version}, which needs a newer Voxcup. Reload the page to update it.`,
    );
  }
  const parts =
    stamp === sealOf(entries, version) ? { entries, missing: [] } : afterCut(stamp, entries, names);
  if (!parts) throw new Error(DAMAGED);
  return parts;
}

/** The pair, or its name alone if its value cannot be decoded. */
function decodable(pair: string): string {
  try {
    decodeURIComponent(pair);
    return pair;
  } catch {
    return pair.split("=")[0];
  }
}

/** In a link typed by hand an address may stand as it is, with its own & and %, up to the next known name. */
function readTyped(fragment: string, isName: (name: string) => boolean): Entries {
  const entries: Entries = [];
  let address: [string, string] | undefined;
  for (const pair of fragment.split("&").filter(Boolean)) {
    const [name] = pair.split("=");
    if (address && !isName(name)) {
      address[1] += `&${pair}`;
    } else {
      address = /^url2?=[^%]*\//.test(pair) ? [name, pair.slice(name.length + 1)] : undefined;
      entries.push(address ?? unspell(pair));
    }
  }
  return entries;
}

export function parse(fragment: string, names: string[]): Parts & { sealed: boolean } {
  const isName = (name: string): boolean => names.includes(name);
  const sealed = /^v(=|%3D|$)/i.test(fragment);
  const { entries, missing } = sealed
    ? unseal(fragment, names)
    : { entries: readTyped(fragment, isName), missing: [] };
  const seen = new Set<string>();
  for (const [name] of entries) {
    if (!isName(name)) {
      const cause = sealed ? "It may need a newer Voxcup." : "It may be mistyped or cut short.";
      throw new Error(`This link has an unknown part, “${name.slice(0, 40)}”. ${cause}`);
    }
    if (seen.has(name)) throw new Error(`This link gives “${name}” twice.`);
    seen.add(name);
  }
  return { entries, missing, sealed };
}
