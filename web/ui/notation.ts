// How generators, sums and counts are written. A name has the colour of the object it names.

import { type Kind, letter, subscript } from "../library/letters.ts";
import type { Generator } from "../model/state.ts";
import type { Summand } from "../worker/answer.ts";
import { type Child, h } from "./dom.ts";
import { generatorColour, type Theme } from "./view/palette.ts";

export { type Kind, subscript };

const FEATURES = [
  ["piece", "pieces"],
  ["tunnel", "tunnels"],
  ["cavity", "cavities"],
];

/** α₁ for the first 1-cocycle, a₁ for its dual cycle; β and s in degree 2; ε and p in degree 0. */
export function plainName(kind: Kind, { degree, index }: Generator): string {
  return letter(kind, degree) + subscript(index + 1);
}

/** Gives `element` the custom property --tint, which follows the theme. */
export function tint<E extends HTMLElement>(element: E, colour: (theme: Theme) => string): E {
  element.classList.add("tinted");
  element.style.setProperty("--tint-light", colour("light"));
  element.style.setProperty("--tint-dark", colour("dark"));
  return element;
}

/** The palette repeats, so a generator shown `beside` another of its colour takes the next one. */
export function colourOf({ degree, index }: Generator, theme: Theme, beside?: Generator): string {
  const own = generatorColour(degree, index, theme);
  const clash = beside && beside.index !== index && colourOf(beside, theme) === own;
  return clash ? generatorColour(degree, index + 1, theme) : own;
}

export function name(kind: Kind, generator: Generator, beside?: Generator): HTMLElement {
  const { degree, index } = generator;
  const element = h("span", { class: "math name" }, h("i", {}, letter(kind, degree)), subscript(index + 1));
  return tint(element, (theme) => colourOf(generator, theme, beside));
}

export function math(...children: Child[]): HTMLElement {
  return h("span", { class: "math" }, children);
}

export function cup(left: Generator, right: Generator): HTMLElement {
  return math(name("cocycle", left), " ⌣ ", name("cocycle", right, left));
}

/** A linear combination, cut short after `most` terms. */
export function sum(kind: Kind, terms: Summand[], most: number = 3): HTMLElement {
  if (terms.length === 0) return math("0");
  const written = terms.slice(0, most).map((term, position) => {
    const negative = term.coefficient < 0;
    const size = Math.abs(term.coefficient);
    const sign = position === 0 ? negative && "−" : negative ? " − " : " + ";
    return [sign, size !== 1 && size, name(kind, term)];
  });
  return math(written, terms.length > most && " + ⋯");
}

/** What a Betti number counts, in plain words. An abstract complex lies in no space, so it has no cavities. */
export function feature(degree: number, count: number, abstract: boolean = false): string {
  if (abstract && degree === 2) return count === 1 ? "closed surface" : "closed surfaces";
  return (FEATURES[degree] ?? ["higher hole", "higher holes"])[count === 1 ? 0 : 1] ?? "";
}

export function grouped(n: number): string {
  return n.toLocaleString("en");
}

export function counted(n: number, one: string, many: string = `${one}s`): string {
  return `${grouped(n)} ${n === 1 ? one : many}`;
}

export function listed(items: Child[]): Child[] {
  return items.map((item, i) => [i > 0 && (i === items.length - 1 ? " and " : ", "), item]);
}
