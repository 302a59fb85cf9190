import { from, type Lesson } from "./step.ts";

const GLASS = { ghost: true, cocycles: "membrane" } as const;
const PAIR = from(-24, 34, 1.1);
const ABOVE = from(-20, 72, 1.4);
const TUNNELS = [0, 1].map((index) => ({ degree: 1, index }));

export const LINKING: Lesson = {
  name: "linking",
  title: "The cup product sees linking",
  summary:
    "Carve two rings out of a block. The product is their linking number, if the coefficients can hold it.",
  cover: "hopf",
  steps: [
    {
      title: "Two rings, carved out of a block",
      text: "The cavities {s1} and {s2} lie apart in one block. In the other they are linked: one passes over the other {once}. The Betti numbers do not notice.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cycles", generators: [], camera: PAIR },
      look: GLASS,
      draw: ["rings", "signs"],
      fact: "betti",
    },
    {
      title: "Each ring makes a tunnel",
      text: "The loops {a1} and {a2} run through the solid, each round one ring. Neither can shrink to a point.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cycles", generators: TUNNELS, camera: from(-24, 52, 1.1) },
      look: GLASS,
      draw: ["rings", "stage"],
    },
    {
      title: "Span each ring with a membrane",
      text: "The cocycles {α1} and {α2} are like soap films. If the rings are linked, each pierces the other’s film, and the films must meet.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cocycles", camera: PAIR },
      look: GLASS,
      draw: ["rings", "fences"],
    },
    {
      title: "The product is the linking number",
      text: "The films meet in {an arc} from one ring to the other. The product counts its {ends} on each wall: one.",
      pictures: ["hopf"],
      show: { stage: "cup", camera: from(-24, 30, 1.9) },
      portraitZoom: 1.7,
      look: GLASS,
      draw: ["rings", "fences", "crossings"],
      fact: "product",
    },
    {
      title: "Link them twice",
      text: "Where {s1} passes over {s2}, count {+1} if {s2} runs from its right to its left, and {−1} if not. From any side, the sum is their *linking number*.",
      pictures: ["link-2"],
      show: { stage: "cycles", generators: [], camera: ABOVE },
      look: GLASS,
      draw: ["rings", "signs"],
      fact: "overpasses",
    },
    {
      title: "The link goes unseen",
      text: "The films meet in {two arcs}, so each wall has two ends. But we have been counting modulo 2, where 1 + 1 = 0.",
      pictures: ["link-2"],
      show: { stage: "cup", camera: ABOVE },
      look: GLASS,
      draw: ["rings", "fences", "crossings"],
      fact: "product",
    },
    {
      title: "Count with integers",
      text: "Over ℤ {the arcs} have a direction. Each counts {+1} on the wall that it leaves and {−1} on the wall that it reaches: 2 and −2 in all.",
      pictures: ["link-2"],
      show: { stage: "cup", ring: "Z", camera: ABOVE },
      look: GLASS,
      draw: ["rings", "fences", "crossings"],
      fact: "factors",
    },
    {
      title: "What it cannot see",
      text: "The Borromean rings hold together, yet for any two the signs cancel, so every product is zero. It takes a *Massey product*, of three classes, to see them.",
      pictures: ["borromean"],
      show: { stage: "cycles", ring: "Z", generators: [], camera: from(-45, 35, 2.05) },
      portraitZoom: 1.9,
      look: GLASS,
      draw: ["rings", "signs"],
      fact: "overpasses",
    },
  ],
};
