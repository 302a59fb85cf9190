// Algebraic thinning, a cell at a time: each makes a class or destroys one.
import type { Result } from "../../model/results.ts";
import type { Highlight, Theme } from "../../model/view.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { counted, feature, math } from "../../ui/notation.ts";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import type { AlgebraicStep, Corners } from "../../wasm/analysis/analysis.js";
import type { Showing } from "./ask.ts";
import { lend, openBoard } from "./board.ts";
import {
  type Colour,
  captionsOf,
  cellMark,
  chainMark,
  coloured,
  type Sum,
  shapeOf,
  written,
  writtenSum,
} from "./cells.ts";
import { mapsTable } from "./maps.ts";
import { closely, focusOn, outline, SMALL } from "./near.ts";
import { Stepper } from "./stepper.ts";

export interface Plan {
  /** The simplices to add. Left out, the cells of the thinned complex. */
  order?: number[][];
  /** The step to begin at, from 0. */
  at?: number;
  play?: boolean;
}

const NEW: Colour = (theme) => COLOURS[theme].coface;
const CYCLE: Colour = (theme) => generatorColour(1, 0, theme);
const ADDED: Colour = (theme) => generatorColour(1, 1, theme);

/** The camera closes in on a step whose cycle has no more cells than this. */
const SHORT = 12;

const CYCLES = ["piece", "loop", "closed surface"];

function sentence(step: AlgebraicStep, cell: Corners, cells: Corners[], isNamed: boolean): Child {
  const isListed = step.images.length > 0 && typeof cell.names[0] === "number";
  const cycle = (degree: number, sum: Sum): Child =>
    coloured(CYCLE, CYCLES[degree] ?? `${degree}-cycle`, isListed && [" ", writtenSum(sum, cells, 5)]);
  const subject = ["The ", coloured(NEW, shapeOf(cell), isNamed && [" ", math(written(cell))])];
  if (step.destroys !== undefined) {
    const deed =
      cell.dimension === 1
        ? [" joins ", coloured(CYCLE, "two pieces")]
        : [" fills the ", cycle(cell.dimension - 1, step.rim)];
    const victim = isListed ? ["the class ", math(written(cells[step.destroys]))] : "a class";
    return [subject, deed, ", so it ", h("b", {}, "destroys"), " ", victim, "."];
  }
  if (step.class.length > 0)
    return [
      subject,
      " fills only a multiple of a class, which cannot be divided here. Both stay, and may be torsion.",
    ];
  const deed = cell.dimension === 0 ? " is a new piece" : [" closes the ", cycle(cell.dimension, step.chain)];
  return [subject, deed, ", so it ", h("b", {}, "makes"), " a class."];
}

function classesAlive({ alive }: AlgebraicStep, { space }: Result): Child {
  const each = alive.map((count, degree) => {
    const [one, many] = [1, 2].map((n) => feature(degree, n, "facets" in space));
    return counted(count, one, many);
  });
  return h("span", { class: "alive", "data-testid": "alive" }, `Alive: ${each.join(", ")}.`);
}

/** The rest of the cycle that the new cell closes, or the one that it fills. */
function cycleOf(step: AlgebraicStep, at: number): Sum {
  return (step.class.length > 0 ? step.rim : step.chain).filter(([n]) => n !== at);
}

function lit(sum: Sum, cells: Corners[], colour: string, through: boolean = false): Highlight[] {
  return sum.length > 0 ? [{ mark: chainMark(sum, cells), colour, through }] : [];
}

/** The cells before `at`, but for the cycle. Of a big complex with any that are flat, only those. */
function added(cells: Corners[], at: number, cycle: Sum, theme: Theme): Highlight[] {
  const inCycle = new Set(cycle.map(([n]) => n));
  const isFlat = cells.length > SMALL && cells.some(({ dimension }) => dimension === 2);
  return (isFlat ? [2] : [0, 1, 2]).flatMap((dimension) => {
    const earlier = cells
      .slice(0, at)
      .flatMap((cell, n): Sum => (cell.dimension === dimension && !inCycle.has(n) ? [[n, 1]] : []));
    return lit(earlier, cells, ADDED(theme));
  });
}

function inView(
  cells: Corners[],
  at: number,
  cycle: Sum,
  isNear: boolean,
  vertices: number,
  theme: Theme,
): Highlight[] {
  const cell = cells[at];
  const [first, ...rest] = isNear
    ? [...closely(cell, NEW(theme), 0.1), ...cycle.flatMap(([n]) => outline(cells[n], CYCLE(theme), 0.14))]
    : [{ mark: cellMark(cell), colour: NEW(theme), through: true }, ...lit(cycle, cells, CYCLE(theme), true)];
  const captions = isNear || cells.length <= SMALL ? captionsOf(cell, vertices) : [];
  return [...added(cells, at, cycle, theme), ...rest, { ...first, captions }];
}

export async function algebra(
  showing: Showing,
  host: HTMLElement,
  plan: Plan,
  ...tools: Child[]
): Promise<void> {
  const { found, signal, ask, light, repeatable } = showing;
  const words = h("p", { class: "sentence", "data-testid": "method-words" });
  const controls = h("div", { class: "tools" }, tools);
  lend(host, signal, "panel method", words, controls);
  const cells = await ask((api) => api.startThinning(plan.order)).catch((error: Error) => {
    signal.throwIfAborted();
    fill(words, `This cannot be followed cell by cell: ${error.message}.`);
  });
  if (!cells) return;
  if (cells.length === 0) return fill(words, "There is no cell to add.");
  const stepper = new Stepper("Cell", cells.length, plan.at ?? 0, signal);
  controls.prepend(stepper.element);
  let board: HTMLElement | undefined;
  const redraw = repeatable(async () => {
    const { at, stepped } = stepper.get();
    const step = await ask((api) => api.thinningStep(at));
    if (!step) return;
    const cycle = cycleOf(step, at);
    const isNear = stepped && cells.length > SMALL && cycle.length <= SHORT;
    const isNamed = isNear || cells.length <= SMALL;
    fill(words, sentence(step, cells[at], cells, isNamed), " ", classesAlive(step, found));
    light({
      body: plan.order ? "complex" : "thinned",
      focus: isNear ? focusOn([cells[at], ...cycle.map(([n]) => cells[n])], found) : undefined,
      marks: (_, theme) => inView(cells, at, cycle, isNear, found.counts.cells[0], theme),
    });
    if (step.images.length === 0 || !("facets" in found.space)) return;
    board ??= openBoard(signal);
    fill(board, mapsTable(step, cells));
    const row = board.querySelector<HTMLElement>("[aria-current=step]");
    board.scrollTo(0, row ? row.offsetTop + 2 * row.offsetHeight - board.clientHeight : 0);
  });
  stepper.watch(["at", "stepped"], redraw);
  if (!plan.play) return;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) stepper.go(Infinity);
  else stepper.play();
}
