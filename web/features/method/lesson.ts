// The lesson "How it is computed": the paper's own examples, a step at a time.
import type { Lesson, Step } from "../../model/lessons/step.ts";
import type { Camera } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import { step } from "../../ui/playback.ts";
import { COLOURS } from "../../ui/view/palette.ts";
import { algebra, type Plan } from "./algebra.ts";
import { present } from "./ask.ts";
import { lend } from "./board.ts";
import { closeUp } from "./close-up.ts";
import { cupSum } from "./cup-sum.ts";
import { torus } from "./torus.ts";

type Showcase = NonNullable<Step["exhibit"]>;

const FACE_ON: Camera = { yaw: 0, pitch: 0, zoom: 0.92, pan: [0, 0, 0] };
const FROM_ABOVE: Camera = { yaw: 24, pitch: 34, zoom: 1.15, pan: [0, 0, 0] };
const CUT_OPEN = { clip: { axis: 1, at: 0.4, flip: true }, shrink: 0 } as const;
const AS_FENCES = { cocycles: "membrane" } as const;

/** Of Bing's house. */
const ROOF_EDGE = [64, 71];

/** The order of the paper's table. */
const ORDER = "1 2 3 23 4 34 14 12 24 234".split(" ").map((word) => [...word].map(Number));

const collapsing: Showcase = (host, signal) =>
  present((showing) => {
    const words = h("p", { class: "sentence", "data-testid": "method-words" });
    const undo = button("Undo", () => step(-1), { class: "button quiet" });
    const collapse = button("Collapse", () => step(1), { class: "button primary" });
    lend(host, signal, "panel method", words, h("div", { class: "tools" }, undo, collapse));
    closeUp(showing, (said) =>
      fill(words, said ?? "No face is free any more. A circle of five edges is left."),
    );
  }, signal);

const sharedEdge: Showcase = (_, signal) =>
  present(({ found: { space }, light }) => {
    const onIt =
      "facets" in space ? space.facets.filter((facet) => ROOF_EDGE.every((v) => facet.includes(v))) : [];
    light({
      marks: (_side, theme) => [
        { mark: { kind: "chain", terms: onIt.map((facet) => [1, facet]) }, colour: COLOURS[theme].coface },
        { mark: { kind: "chain", terms: [[1, ROOF_EDGE]] }, colour: COLOURS[theme].freeFace },
      ],
    });
  }, signal);

function adding(plan: Plan): Showcase {
  return (host, signal) => present((showing) => algebra(showing, host, plan), signal);
}

function summing(start: Parameters<typeof cupSum>[2]): Showcase {
  return (host, signal) => present((showing) => cupSum(showing, host, start), signal);
}

const flat: Showcase = (_, signal) => present(torus, signal);

const ON_L: Pick<Step, "pictures" | "show"> = {
  pictures: ["paper-l2"],
  show: { stage: "complex", camera: FACE_ON },
};

export const LESSON: Lesson = {
  name: "method",
  title: "How it is computed",
  summary: "Collapse, thin by algebra, and multiply a triangle at a time, on the paper’s own examples.",
  cover: "paper-torus",
  steps: [
    {
      title: "Push in a free face",
      text: "A face is *free* if it lies on just one simplex. Removing the two is a *collapse*. Try it: the hole stays.",
      pictures: ["paper-l1"],
      show: { stage: "collapse", camera: FACE_ON },
      exhibit: collapsing,
    },
    {
      title: "Collapsing can get stuck",
      text: "Bing’s house has no hole, yet nothing collapses. It is cut open here; when whole, every edge lies on two triangles or more, as the yellow one does.",
      pictures: ["bing-complex"],
      show: { stage: "collapse" },
      look: CUT_OPEN,
      exhibit: sharedEdge,
    },
    {
      title: "Algebra goes on",
      text: "Add the simplices one at a time. Each vertex makes a *class*, a piece. An edge between two pieces destroys one of them.",
      ...ON_L,
      exhibit: adding({ order: ORDER, at: 3 }),
    },
    {
      title: "An edge closes a loop",
      text: "An edge whose ends are joined already makes a class: a tunnel. The table keeps its loop under *g*.",
      ...ON_L,
      exhibit: adding({ order: ORDER, at: 7 }),
    },
    {
      title: "A triangle fills a loop",
      text: "*f* gives each simplex’s class, *g* each class’s cycle, and *φ* what fills a loop. Two classes, in bold, are left.",
      ...ON_L,
      exhibit: adding({ order: ORDER, at: 9 }),
    },
    {
      title: "Algebra is never stuck",
      text: "In Bing’s house too, every simplex makes a class or destroys one. At the end only one piece is left, as for a point.",
      pictures: ["bing-complex"],
      show: { stage: "collapse" },
      look: CUT_OPEN,
      exhibit: adding({ play: true }),
    },
    {
      title: "A torus on nine vertices",
      text: "Cut it along the two coloured loops, and it lies flat as a square. Sides of one colour are glued, so their vertices repeat.",
      pictures: ["paper-torus"],
      show: { stage: "complex", camera: { ...FROM_ABOVE, yaw: 110, pitch: 50, zoom: 1 } },
      exhibit: flat,
    },
    {
      title: "Two cocycles",
      text: "From *f* come {α1} and {α2}. Each is 1 on the edges that bear its dots, and 0 on the rest. Joined up, the dots make a fence.",
      pictures: ["paper-torus"],
      show: { stage: "cocycles", camera: FROM_ABOVE },
      look: AS_FENCES,
      exhibit: flat,
    },
    {
      title: "Multiply on one triangle",
      text: "On ⟨v₀,v₁,v₂⟩, with its vertices in order, take {α1}⟨v₀,v₁⟩\u00a0·\u00a0{α2}⟨v₁,v₂⟩. It is 1 just where the fences cross.",
      pictures: ["paper-torus"],
      show: { stage: "cup", camera: FROM_ABOVE },
      look: AS_FENCES,
      exhibit: summing((terms) => terms.findIndex(({ term }) => term !== 0)),
    },
    {
      title: "Add up all eighteen",
      text: "Seventeen triangles give 0 and {one gives 1}. The sum is 1, so on the torus {α1} ⌣ {α2} is not zero.",
      pictures: ["paper-torus"],
      show: { stage: "cup", camera: FROM_ABOVE },
      look: AS_FENCES,
      exhibit: summing((terms) => terms.length - 1),
    },
  ],
};
