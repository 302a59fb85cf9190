// A link that Voxcup writes begins with a seal, `v=VERSION.CHECKSUM.MARKS`. It stands first, so that no
// cut can remove it. The checksum covers the whole link; each part has a mark, by which the parts that
// survive a cut are verified and the lost ones named. Version 1 had no marks.

export type Entries = [name: string, value: string][];

export const VERSION = 2;
const [NAME_DIGITS, PART_DIGITS] = [4, 4];

/** CRC-32 of the values rather than of their spelling, since programs differ in what they percent-encode. */
function crc32(value: unknown): number {
  let crc = ~0;
  for (const byte of new TextEncoder().encode(JSON.stringify(value))) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function digest(value: unknown, digits: number): string {
  return crc32(value).toString(36).padStart(digits, "0").slice(-digits);
}

function markOf(entry: Entries[number]): string {
  return digest(entry[0], NAME_DIGITS) + digest(entry, PART_DIGITS);
}

export function sealOf(entries: Entries, version: number = VERSION): string {
  const checksum = crc32(entries).toString(16).padStart(8, "0");
  return version === 1 ? `1.${checksum}` : `${version}.${checksum}.${entries.map(markOf).join("")}`;
}

/** What is left of a link that was cut: its verified parts and the names of the rest. Null if it was altered. */
export function afterCut(
  seal: string,
  entries: Entries,
  names: string[],
): { entries: Entries; missing: string[] } | null {
  const marks = seal.split(".")[2]?.match(new RegExp(`.{${NAME_DIGITS + PART_DIGITS}}`, "g")) ?? [];
  const fault = entries.findIndex((entry, n) => markOf(entry) !== marks[n]);
  const whole = fault < 0 ? entries.length : fault;
  if (whole === 0 || whole < entries.length - 1 || whole >= marks.length) return null;
  const nameOf = (mark: string): string =>
    names.find((name) => mark.startsWith(digest(name, NAME_DIGITS))) ?? "an unknown part";
  return { entries: entries.slice(0, whole), missing: marks.slice(whole).map(nameOf) };
}
