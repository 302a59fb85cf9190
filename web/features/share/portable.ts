import { stated } from "../../model/file.ts";
import { current } from "../../model/results.ts";
import { SIDES, type State, state } from "../../model/state.ts";

/**
 * The state on screen, with each dropped file replaced by the picture made of it, since nobody else has the
 * file. With "pack", so is each file from an address. Null while a picture is still on its way.
 */
export function portableState(downloads: "keep" | "pack" = "keep"): State | null {
  const portable = { ...state.get() };
  for (const side of SIDES) {
    const subject = portable[side];
    if (!subject) continue;
    const { original: space, file } = current(side) ?? {};
    if (!space) return null;
    const { source } = subject;
    if (source.kind !== "file" || !file) continue;
    if (source.example || (source.url && downloads === "keep")) {
      portable[side] = { ...subject, source: { ...source, selection: stated(source, file) } };
      continue;
    }
    const { name } = file;
    portable[side] = {
      ...subject,
      source:
        "facets" in space
          ? { kind: "complex", name, complex: space }
          : { kind: "picture", name, picture: space },
    };
  }
  return portable;
}
