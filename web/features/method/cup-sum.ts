// The cup product on the nine-vertex torus, written out a triangle at a time.
import { shownProduct } from "../../model/choices.ts";
import { ringName } from "../../model/rings.ts";
import type { Generator } from "../../model/state.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { cup, math, name } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import type { CupTerm } from "../../wasm/analysis/analysis.js";
import type { Showing } from "./ask.ts";
import { lend, openBoard } from "./board.ts";
import { bracketed, type Colour, cellMark, coloured, signed, written } from "./cells.ts";
import { type Figure, flatSquare } from "./square.ts";
import { Stepper } from "./stepper.ts";
import { edgesOf } from "./torus.ts";

const PRODUCT: Colour = (theme) => COLOURS[theme].product;
const CURRENT: Colour = (theme) => COLOURS[theme].freeFace;
const DONE: Colour = (theme) => COLOURS[theme].ink;

/** ⟨v₀,v₁⟩ and ⟨v₁,v₂⟩. */
function halves({ cell }: CupTerm): number[][] {
  return [0, 1].map((from) => cell.names.slice(from, from + 2) as number[]);
}

function oneTerm(term: CupTerm, factors: Generator[]): Child {
  const sign = term.sign < 0 && "−";
  const [front, back] = halves(term).map((edge, n) => [name("cocycle", factors[n]), bracketed(edge)]);
  const [a, b] = term.factors.map((n) => (n < 0 ? `(${signed(n)})` : n));
  const value = h("b", {}, term.term === 0 ? "0" : coloured(PRODUCT, signed(term.term)));
  const triangle = math(written(term.cell));
  return [
    "On ",
    triangle,
    ": ",
    math(sign, front, " · ", back),
    " ",
    math("= ", sign, a, " · ", b, " = ", value),
  ];
}

function runningSum(terms: CupTerm[], at: number): Child {
  const summands = terms.slice(0, at + 1).map(({ term }, n) => {
    const summand = [term < 0 ? "−" : n > 0 && "+", Math.abs(term)];
    return h("span", {}, term === 0 ? summand : coloured(PRODUCT, summand));
  });
  const total = h("b", { "data-testid": "total" }, signed(terms[at].total));
  return h(
    "span",
    { class: "running" },
    at < terms.length - 1 ? "So far " : "In all ",
    summands,
    " ",
    math("= ", total),
  );
}

function triangles(terms: CupTerm[], at: number): Figure["triangles"] {
  return terms.slice(0, at + 1).map(({ cell, term }, n) => ({
    vertices: cell.names as number[],
    colour: term !== 0 ? PRODUCT : n === at ? CURRENT : DONE,
    strong: term !== 0 || n === at,
    text: term === 0 ? "0" : undefined,
  }));
}

/** Begins at the triangle that `start` picks. */
export async function cupSum(
  showing: Showing,
  host: HTMLElement,
  start: (terms: CupTerm[]) => number,
  ...tools: Child[]
): Promise<void> {
  const { found, signal, ask, light } = showing;
  const product = found.analysis && shownProduct(found.analysis);
  if (product?.left.degree !== 1 || product.right.degree !== 1) return;
  const factors = [product.left, product.right];
  const terms = await ask((api) => api.cupTerms(product.left.index, product.right.index, 0));
  const fences = [await edgesOf(showing, product.left, true), await edgesOf(showing, product.right, true)];
  const stepper = new Stepper("Triangle", terms.length, start(terms), signal);
  const words = h("p", { class: "sentence", "data-testid": "method-words" });
  const title = h(
    "span",
    { class: "caption" },
    cup(product.left, product.right),
    ` over ${ringName(found.request.ring)}`,
  );
  lend(host, signal, "panel method", words, h("div", { class: "tools" }, title, stepper.element, tools));
  const board = openBoard(signal);
  stepper.watch(["at"], ({ at }) => {
    const term = terms[at];
    fill(words, h("span", {}, oneTerm(term, factors)), " ", runningSum(terms, at));
    const sides = halves(term).map((edge, n) => ({ edges: [edge], colour: fences[n].colour }));
    fill(board, flatSquare({ lines: [...fences, ...sides], triangles: triangles(terms, at) }));
    light({
      marks: (_side, theme, own) => [
        ...own.filter(({ mark }) => mark.kind === "cocycle"),
        ...terms
          .filter((other, n) => n === at || (n < at && other.term !== 0))
          .map(({ cell, term }) => ({
            mark: cellMark(cell),
            colour: (term === 0 ? CURRENT : PRODUCT)(theme),
            through: true,
          })),
      ],
    });
  });
}
