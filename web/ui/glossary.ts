// Words that explain themselves on hover, focus or tap.
import { type Child, h } from "./dom.ts";

const MEANINGS = {
  "HB₁":
    "How many independent products the tunnels’ cocycles have: the rank of the table. Deforming a shape keeps it.",
  "f(c)":
    "The class of the loop c: how many times it goes round each tunnel. It is 0 if the loop can be filled.",
  "φ(c)": "A surface whose edge is the loop c. There is one exactly when the class of c is 0.",
  black:
    "The voxels that belong to the shape, in whatever colour they are drawn. All others are called white.",
  white: "The voxels that do not belong to the shape: the space around it and inside its cavities.",
  voxel: "A small cube of a 3D picture, as a pixel is a small square of a flat one.",
  piece: "A connected part. The Betti number b₀ counts them.",
  tunnel:
    "A way through the shape, found by a loop that no surface in the shape fills. b₁ counts independent ones.",
  cavity: "Empty space that the shape encloses. The Betti number b₂ counts them.",
  "closed surface":
    "A surface with no edge that nothing in the complex fills; b₂ counts them. It need not enclose any space: a Klein bottle has no inside.",
  cocycle:
    "A rule that counts how often a loop crosses a fence, and gives the same count when the loop is deformed.",
  "cup product": "It multiplies two cocycles, by counting where their fences cross.",
  "linking number":
    "How many times one loop winds round another. Between two cavities, every such count is a multiple of it. The cup product of a picture is made of these.",
  "invariant factors":
    "The table, made diagonal over the integers. For two linked rings, the one factor is their linking number.",
  adjacency:
    "Which voxels count as touching: those that share a face (6), those that share even a corner (26), or the paper’s 14.",
  torsion:
    "Cycles that bound nothing, though a multiple of them does. ℤ/2 in H₁ is a loop that can be filled once it is run twice.",
  coefficients: "The numbers that crossings are counted in. In ℤ/2, 1 + 1 = 0.",
};

export type Word = keyof typeof MEANINGS;

const MARGIN = 8;

const tip = h("p", { id: "meaning", class: "meaning", role: "tooltip" });
let explained: HTMLElement | undefined;

function hide(): void {
  explained?.removeAttribute("aria-describedby");
  explained = undefined;
  tip.remove();
}

function show(element: HTMLElement, word: Word): void {
  hide();
  explained = element;
  element.setAttribute("aria-describedby", tip.id);
  tip.textContent = MEANINGS[word];
  (element.closest("dialog") ?? document.body).append(tip);
  const [at, { width, height }] = [element.getBoundingClientRect(), tip.getBoundingClientRect()];
  const left = Math.min(at.x + (at.width - width) / 2, innerWidth - width - MARGIN);
  tip.style.left = `${Math.max(left, MARGIN)}px`;
  tip.style.top = `${at.top > height + 2 * MARGIN ? at.top - height - MARGIN : at.bottom + MARGIN}px`;
}

/** The word, or `shown` in its place, marked as having a meaning. */
export function term(word: Word, ...shown: Child[]): HTMLElement {
  const open = (): void => show(element, word);
  const attributes = { class: "term", tabindex: 0, "data-key": `term ${word}`, "data-term": word };
  const events = { onmouseenter: open, onfocus: open, onclick: open, onmouseleave: hide, onblur: hide };
  const element: HTMLElement = h("span", { ...attributes, ...events }, shown.length > 0 ? shown : word);
  return element;
}

/** A sentence in which the first of each of the least familiar words has its meaning. */
export function withTerms(text: string): Child {
  const seen = new Set<string>();
  return text.split(/(HB₁|\b(?:black|white)\b)/).map((piece, n) => {
    if (n % 2 === 0 || seen.has(piece)) return piece;
    seen.add(piece);
    return term(piece as Word);
  });
}

addEventListener("keydown", ({ key }) => key === "Escape" && hide());
addEventListener("pointerdown", ({ target }) => explained?.contains(target as Node) || hide());
addEventListener("wheel", hide, { passive: true });
addEventListener("touchmove", hide, { passive: true });
// A word that is redrawn under the pointer is never left.
addEventListener("pointermove", () => explained?.isConnected === false && hide());
