// A scene file is a link with no limit on its length: one line that names the format, then the fragment.
import type { State } from "../state.ts";
import { readLink, writeLink } from "./link.ts";
import type { Packer } from "./spaces.ts";

const HEADING = "Voxcup scene";

export async function writeScene(state: State, packer: Packer): Promise<string> {
  const { fragment } = await writeLink(state, packer, Infinity);
  return `${HEADING}\n#${fragment}\n`;
}

export async function isScene(file: Blob): Promise<boolean> {
  return (await file.slice(0, 32).text()).startsWith(HEADING);
}

export async function readScene(file: Blob, packer: Packer): Promise<State> {
  // Mail programs and editors wrap long lines, and a fragment has no white space of its own.
  const body = (await file.text()).slice(HEADING.length).replace(/\s/g, "");
  if (!/^#./.test(body)) throw new Error("This scene file is cut short.");
  return readLink(body.slice(1), packer).catch((error: Error) => {
    throw new Error(error.message.replace(/^This link/, "This scene file").replace(/ Ask for .*/, ""));
  });
}
