// The page's state as the fragment of an address, and back. docs/links.md gives the format.
import { suggestedLook } from "../examples/examples.ts";
import { allLessons } from "../lessons/catalogue.ts";
import { stateOf } from "../lessons/step.ts";
import { DEFAULT_STATE, type State, type Subject } from "../state.ts";
import { DAMAGED, parse, seal } from "./fragment.ts";
import type { Entries } from "./seal.ts";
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

export const NAMES: string[] = [...SETTING_NAMES, ...SUBJECT_NAMES.flatMap((name) => [name, `${name}2`])];

/** A link without a seal shows a lesson's step as the lesson does, and an example as the gallery does. */
async function suggestedState(place: State["lesson"], first: Subject | null): Promise<State> {
  if (place) {
    const lesson = (await allLessons()).find(({ name }) => name === place.name);
    if (!lesson) throw new Error(`There is no lesson called “${place.name}”.`);
    if (!lesson.steps[place.step])
      throw new Error(`That lesson's steps are 0 to ${lesson.steps.length - 1}.`);
    return stateOf(lesson, place.step, DEFAULT_STATE);
  }
  const look = first?.source.kind === "example" && suggestedLook(first.source.name);
  return { ...DEFAULT_STATE, look: { ...DEFAULT_STATE.look, ...look } };
}

export async function writeLink(state: State, packer: Packer, limit: number = LINK_LIMIT): Promise<Link> {
  const { first, second } = state;
  const pictures = [
    ...(await writeSubject(first, "", packer, limit)),
    ...(second ? await writeSubject(second, "2", packer, limit) : []),
  ];
  const settings = writeSettings(state);

  // No example's name begins with another's, so a cut one is noticed without a seal.
  const untouched = String(settings) === String(writeSettings(await suggestedState(null, first)));
  const [[kind, name]] = pictures;
  const bare = untouched && pictures.length === 1 && kind === "example";
  return {
    fragment: bare ? `example=${name}` : seal([...pictures, ...settings]),
    absent: pictures.filter(([name]) => name.startsWith("absent")).map(([, value]) => value),
  };
}

/** Rejects, with a message fit to show, rather than open anything but what was shared. */
export async function readLink(fragment: string, packer: Packer): Promise<State> {
  const { entries, missing, sealed } = parse(fragment, NAMES);
  if (missing.length > 0) throw new Error(DAMAGED);
  return stateOfParts(entries, sealed, packer);
}

export async function stateOfParts(entries: Entries, sealed: boolean, packer: Packer): Promise<State> {
  const given = new Map(entries);
  if (!sealed && entries.some(([name]) => /^(voxels|complex)2?$/.test(name))) {
    throw new Error("This link holds a picture but has lost its beginning, so it was not opened.");
  }
  const first = await readSubject(given, "", packer, sealed);
  const second = await readSubject(given, "2", packer, sealed);
  const base = sealed
    ? DEFAULT_STATE
    : await suggestedState(readSettings(given, DEFAULT_STATE).lesson, first);
  return { ...readSettings(given, base), first: first ?? base.first, second: second ?? base.second };
}
