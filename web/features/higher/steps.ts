// The end of the linking lesson: the triple product of the Borromean rings, drawn.
import "./steps.css";
import type { Higher } from "../../library/types.ts";
import { displayed } from "../../model/displayed.ts";
import { range } from "../../model/examples/geometry.ts";
import { THIN_LINKS } from "../../model/examples/knots.ts";
import { higherOf } from "../../model/higher.ts";
import type { Step } from "../../model/lessons/step.ts";
import { current, type Result, settled } from "../../model/results.ts";
import { setSpotlight } from "../../model/spotlight.ts";
import { type Camera, SIDES, type Side, type TripleStep } from "../../model/state.ts";
import type { Highlight, Pane, Point, Theme } from "../../model/view.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { cup, math, plainName } from "../../ui/notation.ts";
import { cochainMarks, filmMarks, PRIMITIVE_COLOURS, tripleMarks } from "./marks.ts";
import { equation } from "./notation.ts";

const FACTORS = [0, 1, 2];
const PAIR = ["Loose", "Borromean"];
const CAMERA: Camera = { yaw: 38, pitch: 24, zoom: 1.75, pan: [0, 0, 0] };
const SETTING: Pick<Step, "pictures" | "show" | "look"> = {
  pictures: ["thin-borromean"],
  show: { ring: "Z", camera: CAMERA },
  look: { ghost: true, cocycles: "membrane" },
};

/** Grey, which leaves the colours to what lies between them. */
const RING_COLOUR: Record<Theme, string> = { light: "#667085", dark: "#aab2c3" };

/** Words in the colour of u, of v and of the rings. */
const [first, second, grey] = [...PRIMITIVE_COLOURS, RING_COLOUR].map(
  ({ light, dark }) =>
    (words: string): string =>
      `{${words}|${light}/${dark}}`,
);

type Draw = (found: Result, theme: Theme) => Promise<Highlight[]>;

function stage(step: TripleStep): Draw {
  return (found, theme) => tripleMarks(found, FACTORS, step, theme);
}

async function outcome(found: Result, theme: Theme): Promise<Highlight[]> {
  return [...filmMarks(FACTORS, theme, true), (await cochainMarks(found, FACTORS, theme)).left];
}

type Fact = (found: Result, higher: Higher) => Child;

function products({ analysis }: Result): Child {
  const [a, b, c] = FACTORS.map((index) => ({ degree: 1, index }));
  return analysis?.hb1 === 0 && math(cup(a, b), " = ", cup(b, c), " = 0");
}

function triple(_: Result, { massey = [] }: Higher): Child {
  return equation(
    FACTORS,
    massey.filter(({ factors }) => factors.join() === FACTORS.join()),
  );
}

/** The rings as smooth tubes. */
function rings({ request }: Result, theme: Theme, labelled: number[]): Highlight[] {
  const { size, curves } = THIN_LINKS[request.subject.source.name];
  return curves.map((curve, index) => {
    const points = range(96).map((n) => curve(n / 96).map((x, axis) => x + (size[axis] - 1) / 2) as Point);
    const label = labelled.includes(index) ? plainName("cycle", { degree: 2, index }) : undefined;
    return { mark: { kind: "path", points, closed: true, weight: 1.7 }, colour: RING_COLOUR[theme], label };
  });
}

/** Draws the rings and a step of their triple product, and states a fact under each picture. */
function exhibit(draw: Draw, fact?: Fact, labelled: number[] = []): Step["exhibit"] {
  return (host, signal) => {
    setSpotlight({
      async pane(_: Side, found: Result, theme: Theme): Promise<Partial<Pane>> {
        // The last step's picture stays until this one's is built.
        if (!Object.hasOwn(THIN_LINKS, found.request.subject.source.name)) return {};
        const marks = await draw(found, theme);
        return { cavities: false, highlights: [...rings(found, theme, labelled), ...marks] };
      },
    });
    if (fact) stateFact(host, signal, fact);
  };
}

function stateFact(host: HTMLElement, signal: AbortSignal, fact: Fact): void {
  const facts = host.appendChild(h("div", { class: "facts triple-facts", "data-testid": "triple-facts" }));
  const line = async (found: Result, n: number, all: Result[]): Promise<Child> =>
    h(
      "p",
      {},
      all.length > 1 && h("span", { class: "whose" }, `${PAIR[n]}: `),
      fact(found, await higherOf(found)),
    );
  const write = (): void => {
    if (!settled()) return;
    // A failure is reported with the drawing.
    Promise.all(SIDES.flatMap((side) => current(side) ?? []).map(line)).then(
      (lines) => fill(facts, lines),
      () => undefined,
    );
  };
  signal.addEventListener("abort", displayed.subscribe(write));
  write();
}

export const STEPS: Step[] = [
  {
    title: "Three films",
    text: "Span the rings with the films {α1}, {α2} and {α3}. Each film is pierced twice by another ring, once each way.",
    ...SETTING,
    exhibit: exhibit(stage("films")),
  },
  {
    title: "The films meet in arcs",
    text: `{α1} meets {α2} in ${first("one arc")}, and {α2} meets {α3} in ${second("another")}. Each arc returns to the ring that it left, so its two ends cancel.`,
    ...SETTING,
    exhibit: exhibit(stage("arcs"), products),
  },
  {
    title: "Cancel the arcs",
    text: `Such an arc is the edge of a surface: ${first("u")} for the first, and ${second("v")} for the second. They are the *reasons* why the two products are zero.`,
    ...SETTING,
    exhibit: exhibit(stage("surfaces"), products),
  },
  {
    title: "What is left on the wall",
    text: `Now ${first("u")} meets {α3}, and ${second("v")} meets {α1}. The pieces join in {one path} between ${grey("s₁")} and ${grey("s₂")}. Its ends do not cancel: this is the *Massey product*.`,
    ...SETTING,
    exhibit: exhibit(stage("left"), triple, [0, 1]),
  },
  {
    title: "So the rings hold together",
    text: "The films of loose rings need not meet, so {no path} is left. Deforming a shape keeps its triple products: the Borromean rings *cannot be pulled apart*.",
    ...SETTING,
    pictures: ["three-rings", "thin-borromean"],
    show: { ring: "Z", camera: { ...CAMERA, yaw: 28, zoom: 1.3 } },
    exhibit: exhibit(outcome, triple),
  },
];
