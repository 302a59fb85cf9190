// A fragment is `name=value` pairs. One that Voxcup writes begins with a seal, `v=VERSION.CHECKSUM`.
// The seal stands first so that no cut can remove it and leave something that opens.

export type Entries = [name: string, value: string][];

const VERSION = "1";

const DAMAGED =
  "This link was cut short or altered, perhaps by a chat program, so it was not opened. " +
  "Ask for the whole link, or for a scene file.";

/** CRC-32 of the values rather than of their spelling, since programs differ in what they percent-encode. */
function checksum(entries: Entries): string {
  let crc = ~0;
  for (const byte of new TextEncoder().encode(JSON.stringify(entries))) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, "0");
}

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
  return [`v=${VERSION}.${checksum(whole)}`, ...whole.map(([name, value]) => `${name}=${spell(value)}`)].join(
    "&",
  );
}

function unspell(pair: string): [string, string] {
  const cut = pair.includes("=") ? pair.indexOf("=") : pair.length;
  try {
    return [pair.slice(0, cut), decodeURIComponent(pair.slice(cut + 1))];
  } catch {
    throw new Error(DAMAGED);
  }
}

function unseal(fragment: string): Entries {
  const [[, stamp], ...entries] = fragment.split("&").map(unspell);
  const [, version, sum] = /^(\d+)\.(.*)$/.exec(stamp) ?? [];
  if (version && version !== VERSION) {
    throw new Error(
      `This link is of version ${version}, which needs a newer Voxcup. Reload the page to update it.`,
    );
  }
  if (sum !== checksum(entries)) throw new Error(DAMAGED);
  return entries;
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

export function parse(
  fragment: string,
  isName: (name: string) => boolean,
): { entries: Entries; sealed: boolean } {
  const sealed = /^v(=|%3D|$)/i.test(fragment);
  const entries = sealed ? unseal(fragment) : readTyped(fragment, isName);
  const seen = new Set<string>();
  for (const [name] of entries) {
    if (!isName(name)) {
      const cause = sealed ? "It may need a newer Voxcup." : "It may be mistyped or cut short.";
      throw new Error(`This link has an unknown part, “${name.slice(0, 40)}”. ${cause}`);
    }
    if (seen.has(name)) throw new Error(`This link gives “${name}” twice.`);
    seen.add(name);
  }
  return { entries, sealed };
}
