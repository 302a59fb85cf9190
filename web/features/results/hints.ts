// Offers to look again: at the skin or the complement, over another ring, under another adjacency.

import type { Result } from "../../model/results.ts";
import { ringName } from "../../model/rings.ts";
import { type Operation, revise, type Side, setLook, state } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { math, subscript } from "../../ui/notation.ts";
import { chooseAdjacency, type Setting } from "./settings.ts";

function whyZero([, b1, b2]: number[], isPicture: boolean): string {
  if (!b1) return "With no tunnel there is nothing to multiply.";
  if (!b2 && isPicture) return "With no cavity, every product is zero, as in most solids.";
  if (!b2) return "With no closed surface to count crossings on, every product is zero.";
  return "Every product is zero.";
}

export function zeroProduct({ analysis, space, file }: Result): Child {
  if (!analysis || analysis.equations.length > 0) return null;
  const isPicture = "data" in space;
  const [b0, b1, b2] = analysis.betti;
  if (!b0) return h("p", { class: "caption" }, "The picture is empty.");
  const offer =
    isPicture &&
    (!b2 || file !== undefined) &&
    " Hollow it to study its skin, or take the complement to see how it is linked.";
  return h("p", { class: "caption why-zero" }, whyZero(analysis.betti, isPicture), Boolean(b1) && offer);
}

export function operations(side: Side, { request: { subject }, space, counts }: Result): Child {
  if ("facets" in space) return null;
  const redo = (operations: Operation[]): void => revise({ ...subject, operations }, side);
  const done = subject.operations;
  const last = done.at(-1);
  // From outside, a complement is only a block.
  const complement = (): void => {
    redo([...done, "complement"]);
    setLook({ ghost: true });
  };
  return h(
    "div",
    { class: "row operations" },
    button("Hollow", () => redo([...done, "hollow"]), { title: "Keep only the skin" }),
    button("Complement", complement, {
      title: "Swap black and white, in a padded box",
    }),
    space.size.includes(1) &&
      space.grid !== "bcc" &&
      button("Complement in the plane", () => redo([...done, "flat-complement"]), {
        title: "Swap black and white, padded only within the picture’s plane",
      }),
    counts.betti[2] > 0 && button("Fill", () => redo([...done, "fill"]), { title: "Fill the cavities" }),
    last &&
      button("Undo", () => redo(done.slice(0, -1)), {
        class: "button quiet",
        title: "Undo the last of these",
      }),
  );
}

interface Alternative {
  label: string;
  numbers: number[];
  chosen: boolean;
  choose: () => void;
}

function alternatives(about: Setting, why: string, columns: string[], rows: Alternative[]): Child {
  const title = about === "ring" ? "The coefficients matter here" : "The adjacency matters here";
  const head = h(
    "tr",
    {},
    h("td"),
    columns.map((column) => h("th", { scope: "col" }, math(column))),
  );
  const body = rows.map(({ label, numbers, chosen, choose }) =>
    h(
      "tr",
      // A click on the row's button bubbles up to here.
      { onclick: choose },
      h(
        "th",
        { scope: "row" },
        h("button", { type: "button", "aria-pressed": chosen, "data-key": label }, label),
      ),
      numbers.map((n) => h("td", {}, n)),
    ),
  );
  return h(
    "section",
    { class: "stack", "data-hint": about },
    h("h3", {}, title),
    h("table", { class: "alternatives", "aria-label": title }, h("thead", {}, head), h("tbody", {}, body)),
    h("p", { class: "caption" }, why),
  );
}

const bettiColumns = (count: number): string[] => Array.from({ length: count }, (_, q) => `b${subscript(q)}`);

export function byRing({ byRing, space, request }: Result): Child {
  if (!byRing?.length) return null;
  const degrees = Math.max(...byRing.map(({ betti }) => betti.length));
  const rows = byRing.map(({ ring, betti, hb1 }) => ({
    label: `over ${ringName(ring)}`,
    numbers: [...Array.from({ length: degrees }, (_, q) => betti[q] ?? 0), hb1],
    chosen: ring === request.ring,
    choose: () => state.set({ ring }),
  }));
  const why =
    "data" in space
      ? "A product that is a multiple of p vanishes over ℤ/p. The invariant factors, over ℤ, show which multiples occur."
      : "Multiples of p vanish over ℤ/p, so a cycle or a product can exist over one ring and not over another.";
  return alternatives("ring", why, [...bettiColumns(degrees), "HB₁"], rows);
}

export function byAdjacency({ byAdjacency = [], request }: Result): Child {
  if (new Set(byAdjacency.map(({ betti }) => betti.join())).size < 2) return null;
  const rows = byAdjacency.map(({ adjacency, betti }) => ({
    label: `${adjacency} neighbours`,
    numbers: betti,
    chosen: adjacency === request.adjacency,
    choose: () => chooseAdjacency(adjacency),
  }));
  const why =
    "Voxels that share only an edge or a corner are joined under 26, apart under 6, and joined in some directions under 14.";
  return alternatives("adjacency", why, bettiColumns(3), rows);
}
