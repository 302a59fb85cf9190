// The choices that make the file be read again: its part, its layout, and whether it is a complex.
import { type OpenFile, questions } from "../../model/file.ts";
import { type Selection, type Side, state } from "../../model/state.ts";
import { button, field, segmented } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import type { Choose } from "./panel.ts";

/** A rule for one part's values says nothing of another's. */
const AFRESH: Selection = {
  rule: undefined,
  invert: undefined,
  resolution: undefined,
  grid: undefined,
  plain: undefined,
};

function partMenu({ info }: OpenFile, selection: Selection, choose: Choose): Child {
  const { parts, part } = info;
  // The volumes of a series share their scale, so a threshold is worth keeping.
  const afresh = parts[0]?.startsWith("volume ") ? {} : AFRESH;
  const menu: HTMLSelectElement = h(
    "select",
    {
      "aria-label": "Part",
      "data-key": "Part",
      onchange: () => choose({ ...afresh, part: menu.value ? Number(menu.value) : undefined }),
    },
    info.hasWhole &&
      h("option", { value: "", selected: selection.part === undefined }, `All ${parts.length} segments`),
    parts.map((name, value) => h("option", { value, selected: value === part }, name)),
  );
  return parts.length > 0 && field("Part", menu);
}

function kindSwitch({ info }: OpenFile, { as }: Selection, choose: Choose): Child {
  if (!as && info.kind !== "mesh" && !info.pointsFormSurface) return null;
  const isMesh = !["JSON", "Point list", "Facet list", "NumPy", "MATLAB"].includes(info.format);
  const kinds = [
    ["picture", isMesh ? "Voxels" : "Points"],
    ["complex", isMesh ? "Its own triangles" : "Facets"],
  ] as const;
  const change = (kind: string): void => choose({ ...AFRESH, as: kind === "complex" ? kind : undefined });
  return field("Read as", segmented("Read as", kinds, as ?? "picture", change));
}

function layoutButton(side: Side, { info: { size, raw }, files }: OpenFile): Child {
  if (!raw) return null;
  const { length, type, endian } = raw;
  const change = (): void => {
    const source = state.get()[side]?.source;
    if (source?.kind !== "file") return;
    questions.set({
      asked: { source, files, question: { kind: "layout", length }, layout: { size, type, endian } },
    });
  };
  return h("div", {}, button("Change the size or type…", change));
}

export function readingControls(side: Side, file: OpenFile, selection: Selection, choose: Choose): Child[] {
  return [partMenu(file, selection, choose), kindSwitch(file, selection, choose), layoutButton(side, file)];
}
