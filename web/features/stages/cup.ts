// The cup product stage: two cocycles, where they cross, and the cavity on which that is counted.

import { type ShownProduct, sameGenerator, shownProduct } from "../../model/choices.ts";
import { type Count, countOf, counts, hasFences } from "../../model/crossings.ts";
import { type Result, shown } from "../../model/results.ts";
import { type Side, state } from "../../model/state.ts";
import { field, segmented } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { crossings, putBack, tally } from "../../ui/fences/tally.ts";
import { cup, feature, math, name, sum, tint } from "../../ui/notation.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import { backdropChoice, cellName, cocycleChoice, live, panel } from "./panel.ts";

const MOST_CYCLES_OFFERED = 5;

function written({ left, right, value }: ShownProduct): Child {
  return math(cup(left, right), " = ", sum("cocycle", value));
}

function crossing(found: Result): Child {
  return tint(
    h("span", { class: "name" }, `marked ${cellName(found, 2)}`),
    (theme) => COLOURS[theme].product,
  );
}

/** Of fences that can be dragged. */
function aboutCount(found: Result, product: ShownProduct, count: Count): Child {
  const cycle = name("cycle", { degree: 2, index: product.on ?? 0 });
  return [
    [
      "On ",
      "facets" in found.space ? "" : "the wall ",
      cycle,
      " the fences have ",
      tally(count, found.request.ring),
    ],
    [". Here ", written(product), ". Drag a fence: that adds a coboundary, and "],
    found.request.ring === "Z2" ? "crossings come and go in pairs." : "the sum stays.",
  ];
}

function countedOn(side: Side, found: Result): Count | null {
  return hasFences(found) ? countOf(side, found) : null;
}

function aboutOne(found: Result): Child {
  const product = found.analysis && shownProduct(found.analysis);
  if (!product)
    return (
      found.analysis && "The cup product multiplies the cocycles of two tunnels, and here there is no tunnel."
    );
  const { left, right, on, value } = product;
  const degree = left.degree + right.degree;
  const total = String(value.find(({ index }) => index === on)?.coefficient ?? 0).replace("-", "−");
  if (on === undefined)
    return [
      `There is no ${degree === 2 ? feature(2, 1, "facets" in found.space) : `${degree}-cycle`} to evaluate the product on, so `,
      written(product),
      ".",
    ];
  const count = countedOn("first", found);
  if (count) return aboutCount(found, product, count);
  const cycle = name("cycle", { degree, index: on });
  if (degree > 2)
    return ["The product takes the value ", total, " on ", cycle, ", and ", written(product), "."];
  if (total === "0") {
    return [
      "On the wall ",
      cycle,
      " the fences never cross, or their crossings cancel. Here ",
      written(product),
      ".",
    ];
  }
  const meet = sameGenerator(left, right) ? "The fence crosses a shifted copy of itself" : "The fences cross";
  return [
    meet,
    " on the ",
    crossing(found),
    ". On the wall ",
    cycle,
    ` these add up to ${total}, and `,
    written(product),
    ".",
  ];
}

function sentence(first: Result): Child {
  if (shown().length < 2) return aboutOne(first);
  const each = shown().map(({ side, found }) => {
    const count = countedOn(side, found);
    const product = found.analysis && shownProduct(found.analysis);
    return [
      ` ${found.title}: `,
      count && [crossings(count), ", "],
      product ? written(product) : "no product",
      ".",
    ];
  });
  return ["The product counts where two fences cross on a closed surface.", each];
}

function cycleChoice({ analysis }: Result): Child {
  const product = analysis && shownProduct(analysis);
  if (!product || product.on === undefined) return null;
  const { left, right, on, value } = product;
  const degree = left.degree + right.degree;
  const count = analysis.betti[degree] ?? 0;
  const indices =
    count <= MOST_CYCLES_OFFERED
      ? [...Array(count).keys()]
      : value.slice(0, MOST_CYCLES_OFFERED).map(({ index }) => index);
  if (indices.length < 2) return null;
  const options = indices.map((index) => [index, name("cycle", { degree, index })] as const);
  return field(
    "Wall",
    segmented("Evaluate on", options, on, (on) => state.set({ product: { left, right, on } })),
  );
}

export function cupPanel(): HTMLElement {
  const choice = cocycleChoice();
  return panel(
    live(["product", "look"], sentence, counts),
    backdropChoice(),
    live(["product", "look"], (found) => !countedOn("first", found)?.isShell && choice, counts),
    live(["product"], cycleChoice),
    live(["pulls"], () => state.get().pulls.length > 0 && putBack()),
  );
}
