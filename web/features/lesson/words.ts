// A step's text, with names in their objects' colours.
import { type Child, h } from "../../ui/dom.ts";
import { withTerms } from "../../ui/glossary.ts";
import { type Kind, name, tint } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";

const LETTERS: Record<string, [Kind, number]> = {
  a: ["cycle", 1],
  s: ["cycle", 2],
  α: ["cocycle", 1],
  β: ["cocycle", 2],
};

function marked(piece: string): Child {
  const inner = piece.slice(1, -1);
  if (piece.startsWith("*")) return h("em", {}, inner);
  if (!piece.startsWith("{")) return withTerms(piece);
  const [words, light, dark] = inner.split(/[|/](?=#)/);
  if (light) return tint(h("span", { class: "name" }, words), (theme) => (theme === "light" ? light : dark));
  if (!/^[asαβ]\d$/.test(inner))
    return tint(h("span", { class: "name" }, inner), (theme) => COLOURS[theme].product);
  const [kind, degree] = LETTERS[inner[0]];
  return name(kind, { degree, index: Number(inner[1]) - 1 });
}

export function sentence(text: string): Child {
  return text.split(/(\{.*?\}|\*.*?\*)/).map(marked);
}
