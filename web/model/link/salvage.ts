// Opens a link as it arrives in a message: with its sentence's punctuation after it, or cut short.
import type { State } from "../state.ts";
import { parse } from "./fragment.ts";
import { NAMES, readLink, stateOfParts } from "./link.ts";
import type { Packer } from "./spaces.ts";
import { SUBJECT_NAMES } from "./subject.ts";

export interface Opened {
  state: State;
  /** What was lost, in words. */
  warning?: string;
}

/** A last mark of punctuation, bare or as a browser encodes quotes, dashes and angle brackets. */
const LAST_MARK = /(?:[.,;:!?)\]}>"'’”»…*]|%22|%27|%3E|%5D|%7D|%C2%BB|%E2%80%(?:99|9D|A6)|%E3%80%82)$/i;
const MOST_MARKS = 6;
const PICTURES = ["example", "url", "voxels", "complex", "absent"];

const WORDS: Record<string, string> = {
  apply: "what was done to the picture",
  above: "the threshold",
  below: "the threshold",
  clip: "the cut",
  ring: "the coefficients",
};

/** The fragment, and then the fragment less one more mark each time. */
function readings(fragment: string): string[] {
  // An address takes anything, so its sentence's marks must go before it is tried.
  const endsInAddress = /(?:^|&)url2?=[^&]*$/.test(fragment) && !fragment.startsWith("v=");
  const all = [
    endsInAddress ? fragment.replace(fragment.includes("(") ? /[.,;!?]+$/ : /[.,;!?)\]]+$/, "") : fragment,
  ];
  while (all.length <= MOST_MARKS && LAST_MARK.test(all[0])) all.unshift(all[0].replace(LAST_MARK, ""));
  return all.reverse();
}

async function verifiedPart(fragment: string, packer: Packer): Promise<Opened | null> {
  const { entries, missing } = parse(fragment, NAMES);
  if (missing.length === 0) return null;
  if (missing.some((name) => PICTURES.includes(name))) {
    throw new Error(
      "This link was cut short inside its picture, so there is nothing to open. Ask for the whole link, or for a scene file.",
    );
  }
  const ofSecond = (name: string): boolean => SUBJECT_NAMES.some((part) => name === `${part}2`);
  const secondLost = missing.some((name) => PICTURES.some((kind) => name === `${kind}2`));
  const inWords = (name: string): string => {
    if (ofSecond(name))
      return secondLost ? "the second picture" : `${inWords(name.slice(0, -1))} (second picture)`;
    return WORDS[name] ?? `the ${name}`;
  };
  const lost = new Intl.ListFormat("en").format(new Set(missing.map(inWords)));
  return {
    state: await stateOfParts(
      entries.filter(([name]) => !secondLost || !ofSecond(name)),
      true,
      packer,
    ),
    warning: `This link was cut short. What is shown was verified, but it lacks ${lost}. Ask for the whole link.`,
  };
}

export async function openLink(fragment: string, packer: Packer): Promise<Opened> {
  const faults: unknown[] = [];
  for (const reading of readings(fragment)) {
    const state = await readLink(reading, packer).catch((error: unknown) => void faults.push(error));
    if (state) return { state };
  }
  const rest = fragment.startsWith("v=") && faults.every((fault) => /cut short/.test(String(fault)));
  const opened = rest && (await verifiedPart(fragment, packer));
  if (opened) return opened;
  throw faults.at(-1);
}
