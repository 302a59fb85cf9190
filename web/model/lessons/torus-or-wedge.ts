import type { Pull } from "../state.ts";
import type { Point } from "../view.ts";
import { from, type Layer, type Lesson } from "./step.ts";

const PAIR = from(-24, 38, 0.97, [0, 0, 0.03]);
const TORUS = from(-24, 42, 1.04, [0, 0, -0.08]);
const WEDGE = from(-14, 24, 1.6);
const MOVABLE: Layer[] = ["fences", "crossings", "knobs"];
/** Where the torus's fences cross before they are dragged. */
const CROSSING: Point = [6.5, 9.5, 10];

const pull = (fence: 0 | 1, ...trail: Point[]): Pull => ({ side: "first", fence, trail });

export const TORUS_OR_WEDGE: Lesson = {
  name: "torus-or-wedge",
  title: "Torus or wedge?",
  summary: "Two shapes have the same holes. Multiplying the holes tells them apart.",
  cover: "torus",
  steps: [
    {
      title: "Torus or wedge?",
      text: "An inner tube, and a sphere with two loops. You may stretch and squash, but not tear. Can one become the other?",
      pictures: ["torus", "wedge"],
    },
    {
      title: "Count the holes",
      text: "Cut them open: both are hollow. They have the same *Betti numbers*, so counting cannot tell them apart.",
      pictures: ["torus", "wedge"],
      look: { clip: { axis: 1, at: 0.5, flip: true } },
      fact: "betti",
    },
    {
      title: "Keep only what matters",
      text: "Join neighbouring voxels into a *complex*, then collapse it from its free faces. It grows thin, and no hole is gained or lost.",
      pictures: ["torus", "wedge"],
      show: { stage: "collapse" },
      play: true,
    },
    {
      title: "A cycle for each tunnel",
      text: "The loops {a1} and {a2} cannot shrink to a point. On the torus they {meet}. Is that an accident of how we drew them?",
      pictures: ["torus", "wedge"],
      show: { stage: "cycles", camera: PAIR },
      draw: ["loops"],
    },
    {
      title: "A fence for each cycle",
      text: "A *cocycle* is a fence that counts the loops that pass it. {a1} passes the fence {α1} once, in the circle, and never {α2}. {a2} does the opposite.",
      pictures: ["torus", "wedge"],
      show: { stage: "cocycles", camera: PAIR },
      draw: ["loops", "fences"],
      fact: "passes",
    },
    {
      title: "On the torus, the fences cross",
      text: "The *cup product* asks whether the {crossings} are odd or even in number. Drag a fence by its knob. Can you get rid of this one?",
      pictures: ["torus"],
      show: { stage: "cup", camera: TORUS },
      draw: MOVABLE,
      fact: ["crossings", "product"],
    },
    {
      title: "On the wedge, they need not meet",
      text: "Here each fence is a collar on a loop of its own, so there is no crossing to count. Drag them onto the sphere, and make some.",
      pictures: ["wedge"],
      show: { stage: "cup", camera: from(-36, 24, 1.6) },
      portraitZoom: 1.15,
      draw: MOVABLE,
      fact: ["crossings", "product"],
    },
    {
      title: "So the answer is no",
      text: "Stretching a shape only moves its fences, and odd never turns even. The torus and the wedge are *not homotopy equivalent*.",
      pictures: ["torus", "wedge"],
      show: { stage: "cup", camera: PAIR },
      draw: MOVABLE,
      fact: ["crossings", "hb1"],
    },
    {
      after: 5,
      title: "Crossings come and go in pairs",
      text: "Pull {α2} over {α1}, and it has to come back: {1\u00a0crossing} becomes {3}. Pull the knob back, and two go together. The count stays odd.",
      pictures: ["torus"],
      show: {
        stage: "cup",
        camera: TORUS,
        pulls: [
          pull(1, [4, 8, 4.5], [7.5, 4, 4.5], [12, 1.5, 5.5], [16, 1.5, 8.5], [18, 4.5, 11], [19, 8.5, 10]),
        ],
      },
      portraitZoom: 1.1,
      draw: MOVABLE,
      fact: ["crossings", "product"],
    },
    {
      after: 6,
      title: "And if they do, it is in pairs",
      text: "On a sphere, a fence that goes into another must come out again. Drag as you like: the count of {crossings} stays even.",
      pictures: ["wedge"],
      show: {
        stage: "cup",
        camera: WEDGE,
        pulls: [
          pull(0, [7.5, 9, 17], [12, 9, 14.5], [16, 6, 14], [21, 2, 15], [27, 1.5, 15]),
          pull(1, [41.5, 9, 17], [37, 9, 14.5], [33, 6, 14], [29, 1.5, 14.5], [22, 1.5, 15]),
        ],
      },
      portraitZoom: 1.1,
      draw: MOVABLE,
      fact: ["crossings", "product"],
    },
    {
      after: 7,
      title: "Now puncture the torus",
      text: "So far nothing was torn. Click or tap anywhere on the torus to cut a hole in it, and watch the product.",
      pictures: ["torus"],
      show: { stage: "cup", camera: TORUS },
      draw: MOVABLE,
      fact: ["crossings", "product"],
      puncture: {},
    },
    {
      title: "The crossing falls through the hole",
      text: "A fence may end at {the hole’s rim|#8a6a00/#e8b65f}, so a crossing can leave alone. With no closed wall left to count on, every product is zero.",
      pictures: ["torus"],
      show: { stage: "cup", camera: TORUS },
      draw: MOVABLE,
      fact: ["crossings", "product"],
      puncture: { at: CROSSING },
    },
  ],
};
