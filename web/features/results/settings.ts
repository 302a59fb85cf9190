// The adjacency and the coefficients that the numbers hold for.

import { displayed } from "../../model/displayed.ts";
import { isCubic, shown } from "../../model/results.ts";
import { leastFactor, MAX_PRIME, ringName } from "../../model/rings.ts";
import { type Adjacency, NOTHING_CHOSEN, state } from "../../model/state.ts";
import { button, openDialog, segmented } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { term } from "../../ui/glossary.ts";
import { slot } from "../../ui/layout.ts";
import { grouped } from "../../ui/notation.ts";

export type Setting = "adjacency" | "ring";

const ADJACENCIES = [
  [6, "6"],
  [14, "14"],
  [26, "26"],
] as const;
const ANY_PRIME = "Zp";

export function chooseAdjacency(adjacency: Adjacency): void {
  if (adjacency !== state.get().adjacency) state.set({ adjacency, ...NOTHING_CHOSEN });
}

async function objection(text: string): Promise<string | null> {
  const p = Number(text);
  if (!/^\d+$/.test(text) || p < 2) return "Type a whole number, 2 or more.";
  if (p > MAX_PRIME) return `The largest prime allowed is ${grouped(MAX_PRIME)}.`;
  const factor = (await leastFactor(p)) ?? p;
  return factor === p ? null : `${p} is not prime: it is ${factor} × ${p / factor}.`;
}

function askForPrime(): void {
  const input = h("input", { type: "text", inputmode: "numeric", value: 3, size: 12, autofocus: true });
  const complaint = h("p", { class: "caption", role: "status" }, "Any prime that fits in 31 bits.");
  const onsubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const text = input.value.trim();
    complaint.textContent = await objection(text).catch((error: Error) => error.message);
    if (complaint.textContent || !dialog.open) return;
    dialog.close();
    state.set({ ring: `Z${Number(text)}` });
  };
  const use = button("Use it", () => undefined, { type: "submit", class: "button primary" });
  const row = h("div", { class: "row" }, h("label", { class: "field" }, "Prime p", input), use);
  const dialog = openDialog("Coefficients in ℤ/p", h("form", { class: "stack", onsubmit }, row, complaint));
  input.select();
}

/** Points to the setting's hint, if the results have one: it may be scrolled out of sight. */
function caption(setting: Setting, name: string, pointer: string): HTMLElement {
  const hint = (): Element | null => document.querySelector(`[data-hint=${setting}]`);
  const reveal = (): void => hint()?.scrollIntoView({ block: "center" });
  return h(
    "span",
    { class: "caption setting" },
    term(setting === "ring" ? "coefficients" : setting, name),
    hint() && button(pointer, reveal, { class: "link" }),
  );
}

function drawSettings(): void {
  const { adjacency, ring } = state.get();
  const usual = ["Z2", "Q", "Z"];
  const other = usual.includes(ring) ? ANY_PRIME : ring;
  const rings = ["Z2", other, "Q", "Z"].map((ring) => [ring, ringName(ring)] as const);
  const chooseRing = (ring: string): void => (ring === other ? askForPrime() : state.set({ ring }));
  const fixed = shown().length > 0 && !shown().some(({ found }) => isCubic(found.space));
  const onBcc = shown().some(({ found }) => "data" in found.space);
  fill(
    slot("settings"),
    (!fixed || onBcc) && [
      caption("adjacency", "Adjacency", "matters here"),
      fixed
        ? h("span", { class: "caption" }, "14, on the BCC grid")
        : segmented("Adjacency", ADJACENCIES, adjacency, chooseAdjacency),
    ],
    caption("ring", "Coefficients", "matter here"),
    segmented("Coefficients", rings, ring, chooseRing),
  );
}

export function mountSettings(): void {
  displayed.subscribe(drawSettings);
  drawSettings();
}
