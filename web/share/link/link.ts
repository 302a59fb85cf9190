// The page's state as the fragment of an address, and back. docs/links.md gives the format.
import { suggestedLook } from "../../gallery/examples.ts";
import { DEFAULT_STATE, type Look, type State, type Subject } from "../../page/state.ts";
import { parse, seal } from "./fragment.ts";
import { readSettings, SETTING_NAMES, writeSettings } from "./settings.ts";
import type { Packer } from "./spaces.ts";
import { readSubject, SUBJECT_NAMES, writeSubject } from "./subject.ts";

/** The characters that one picture may take. Browsers accept more, but little that carries a link does. */
export const LINK_LIMIT = 32_000;

export interface Link {
  /** Without the "#". */
  fragment: string;
  /** The names of the pictures that did not fit. */
  absent: string[];
}

const NAMES = new Set([...SETTING_NAMES, ...SUBJECT_NAMES.flatMap((name) => [name, `${name}2`])]);

/** A link without a seal shows an example as the gallery does. */
function galleryLook({ source }: Subject): Look {
  return { ...DEFAULT_STATE.look, ...(source.kind === "example" && suggestedLook(source.name)) };
}

export async function writeLink(state: State, packer: Packer, limit: number = LINK_LIMIT): Promise<Link> {
  const { first, second } = state;
  const pictures = [
    ...(await writeSubject(first, "", packer, limit)),
    ...(second ? await writeSubject(second, "2", packer, limit) : []),
  ];
  const settings = writeSettings(state);

  // No example's name begins with another's, so a cut one is noticed without a seal.
  const untouched =
    String(settings) === String(writeSettings({ ...DEFAULT_STATE, look: galleryLook(first) }));
  const bare = untouched && pictures.length === 1 && first.source.kind === "example";
  return {
    fragment: bare ? `example=${first.source.name}` : seal([...pictures, ...settings]),
    absent: pictures.filter(([name]) => name.startsWith("absent")).map(([, value]) => value),
  };
}

/** Rejects, with a message fit to show, rather than open anything but what was shared. */
export async function readLink(fragment: string, packer: Packer): Promise<State> {
  const { entries, sealed } = parse(fragment, (name) => NAMES.has(name));
  const given = new Map(entries);
  if (!sealed && entries.some(([name]) => /^(voxels|complex)2?$/.test(name))) {
    throw new Error("This link holds a picture but has lost its beginning, so it was not opened.");
  }
  const first = (await readSubject(given, "", packer)) ?? DEFAULT_STATE.first;
  const second = await readSubject(given, "2", packer);
  return { ...readSettings(given, sealed ? DEFAULT_STATE.look : galleryLook(first)), first, second };
}
