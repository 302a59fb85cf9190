// A piece's fundamental group and its Alexander polynomial.
import {
  generatorName,
  groupName,
  groupSize,
  knotName,
  polynomial,
  presentation,
  type Token,
} from "../../library/groups.ts";
import type { Group } from "../../library/types.ts";
import type { Result } from "../../model/results.ts";
import { revise, type Side, setLook } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { tint } from "../../ui/notation.ts";
import { light, litOn } from "./light.ts";
import { loopColour } from "./marks.ts";

/** The most generators that each get a switch. More are chosen by number. */
const FEW = 8;

function coloured([text, index]: Token): Child {
  if (index === undefined) return text;
  return tint(h("span", { class: "name" }, h("i", {}, text[0]), text.slice(1)), (theme) =>
    loopColour(index, theme),
  );
}

/** A field for a number from 1 to `count`. It tells its index from 0. */
export function numberField(
  label: string,
  count: number,
  index: number | undefined,
  choose: (index: number) => void,
): Child {
  const input = h("input", {
    type: "number",
    min: 1,
    max: count,
    step: 1,
    value: index === undefined ? "" : index + 1,
    "data-key": label,
  });
  input.addEventListener(
    "change",
    () => input.value && input.reportValidity() && choose(input.valueAsNumber - 1),
  );
  return h("label", { class: "row caption" }, label, input, `of ${count.toLocaleString("en")}`);
}

function loopSwitches(side: Side, found: Result, group: Group, piece: number): Child {
  const beyond = litOn(side);
  const lit = beyond?.what === "loops" && beyond.indices[0] === piece ? beyond.indices.slice(1) : [];
  const show = (indices: number[]): void =>
    light(found, indices.length > 0 ? { side, what: "loops", indices: [piece, ...indices] } : null);
  if (group.generators > FEW)
    return numberField("Show loop", group.generators, lit[0], (index) => show([index]));

  const chip = (index: number): Child => {
    const [name, on] = [generatorName(group, index), lit.includes(index)];
    const onclick = (): void => show(on ? lit.filter((other) => other !== index) : [...lit, index]);
    const attributes = {
      type: "button",
      class: "chip math",
      "aria-pressed": on,
      "aria-label": `Loop ${name}`,
    };
    const element = h(
      "button",
      { ...attributes, "data-key": `loop ${name}`, onclick },
      coloured([name, index]),
    );
    return tint(element, (theme) => loopColour(index, theme));
  };
  const chips = Array.from({ length: group.generators }, (_, index) => chip(index));
  return (
    chips.length > 0 && h("div", { class: "row" }, h("span", { class: "caption" }, "Show as a loop"), chips)
  );
}

export function groupSection(side: Side, found: Result, group: Group, piece: number): Child {
  const [tokens, name] = [group.relatorCount > 0 ? presentation(group) : undefined, groupName(group)];
  const hasCommutator = tokens?.some(([text]) => text === "[");
  const sentence =
    group.kind === "trivial" ? "Trivial: every loop can shrink to a point." : name && `It is ${name}.`;
  return [
    tokens && h("p", { class: "formula", "data-testid": "presentation" }, tokens.map(coloured)),
    hasCommutator &&
      h(
        "p",
        { class: "caption" },
        h("span", { class: "math" }, "[x,y]"),
        " is ",
        h("span", { class: "math" }, "xyx⁻¹y⁻¹"),
        ".",
      ),
    (sentence || !tokens) && h("p", { "data-testid": "group" }, sentence ?? `${groupSize(group)}.`),
    loopSwitches(side, found, group, piece),
  ];
}

function complementOffer(side: Side, { request: { subject } }: Result): Child {
  const carve = (): void => {
    revise({ ...subject, operations: [...subject.operations, "complement"] }, side);
    setLook({ ghost: true });
  };
  return [
    h(
      "p",
      { class: "caption" },
      "A solid ring has this group however it is knotted. A knot shows in the space around it.",
    ),
    h("div", { class: "row" }, button("Take the complement", carve)),
  ];
}

export function polynomialSection(side: Side, found: Result, { alexander, polynomialOf }: Group): Child {
  if (!alexander) return null;
  const isOne = alexander.length === 1;
  const mayBeSolid = isOne && "data" in found.space;
  if (mayBeSolid && found.counts.betti[2] === 0) return complementOffer(side, found);
  const knot = polynomialOf ? knotName(polynomialOf) : isOne && "a plain ring";
  const remark = knot
    ? `It has the polynomial of ${knot}. Other knots have it too.`
    : "No prime knot of at most seven crossings has it.";
  return [
    h("h4", {}, "Alexander polynomial"),
    h("p", { class: "formula", "data-testid": "alexander" }, polynomial(alexander)),
    h("p", { class: "caption" }, remark),
    // A scanned knot may have bubbles in it.
    mayBeSolid &&
      found.file &&
      !found.request.subject.operations.includes("complement") &&
      complementOffer(side, found),
  ];
}
