// The product in words: which cavities are linked with which, and by what number.

import { ringName } from "../../model/rings.ts";
import type { Child } from "../../ui/dom.ts";
import { term } from "../../ui/glossary.ts";
import { counted, grouped, name, plainName } from "../../ui/notation.ts";
import type { Link } from "../../wasm/engine/engine.js";

/** A cavity goes by the name of its wall. */
export function wallOf(component: number): { degree: 2; index: number } {
  return { degree: 2, index: component - 1 };
}

export function componentName(component: number): string {
  return component === 0 ? "outside" : plainName("cycle", wallOf(component));
}

export function aboutLink({ between: [first, second], number, vanishes }: Link, ring: string): Child {
  const later = name("cycle", wallOf(second));
  return [
    first === 0
      ? ["The cavity ", later, " is linked with the outside"]
      : ["The cavities ", name("cycle", wallOf(first)), " and ", later, " are linked"],
    ", with ",
    term("linking number"),
    ` ${grouped(number)}`,
    vanishes ? `, which is 0 in ${ringName(ring)}.` : ".",
  ];
}

export function aboutAll(links: Link[]): string {
  const components = new Set(links.flatMap(({ between }) => between));
  const outside = components.delete(0) ? " and the outside" : "";
  return `${grouped(links.length)} links join ${counted(components.size, "cavity", "cavities")}${outside}.`;
}
