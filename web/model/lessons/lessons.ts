import type { Camera } from "../state.ts";
import type { Lesson } from "./step.ts";

function from(yaw: number, pitch: number, zoom: number = 1): Camera {
  return { yaw, pitch, zoom, pan: [0, 0, 0] };
}

const WALLS = [0, 1, 2].map((index) => ({ degree: 2, index }));
const GLASS = { ghost: true, cocycles: "membrane" } as const;
const ABOVE = from(-20, 72, 1.28);
const TUNNELS = [0, 1].map((index) => ({ degree: 1, index }));

const TORUS_OR_WEDGE: Lesson = {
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
      text: "The loops {a1} and {a2} bound no piece of surface. On the torus they meet. Is that an accident of how we drew them?",
      pictures: ["torus", "wedge"],
      show: { stage: "cycles" },
    },
    {
      title: "A fence for each cycle",
      text: "A *cocycle* is a fence that counts the loops that cross it. {α1} stops {a1} once and lets {a2} go by; {α2} does the opposite.",
      pictures: ["torus", "wedge"],
      show: { stage: "cocycles" },
    },
    {
      title: "On the torus, the fences cross",
      text: "The *cup product* counts their {crossings} on the cavity’s wall, modulo 2. Move the fences as you like: the count stays odd.",
      pictures: ["torus"],
      show: { stage: "cup" },
      fact: "product",
    },
    {
      title: "On the wedge, they never meet",
      text: "{α1} and {α2} are gates, each on its own loop and away from the sphere. There is no crossing to count.",
      pictures: ["wedge"],
      show: { stage: "cup", camera: from(-14, 22, 1.5) },
      fact: "product",
    },
    {
      title: "So the answer is no",
      text: "Deforming a shape keeps its products, and so their rank, HB₁. The torus and the wedge are *not homotopy equivalent*.",
      pictures: ["torus", "wedge"],
      show: { stage: "cup" },
      fact: "hb1",
    },
  ],
};

const LINKING: Lesson = {
  name: "linking",
  title: "The cup product sees linking",
  summary:
    "Carve two rings out of a block. The product is their linking number, if the coefficients can hold it.",
  cover: "hopf",
  steps: [
    {
      title: "Two rings, carved out of a block",
      text: "The cavities {s1} and {s2} lie apart in one block and are linked in the other. The Betti numbers do not notice.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cycles", generators: WALLS.slice(0, 2) },
      look: GLASS,
      fact: "betti",
    },
    {
      title: "Each ring makes a tunnel",
      text: "The loops {a1} and {a2} run through the solid, each round one ring. Neither can shrink to a point.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cycles", generators: TUNNELS },
      look: GLASS,
    },
    {
      title: "Span each ring with a membrane",
      text: "The cocycles {α1} and {α2} are like soap films. If the rings are linked, each pierces the other’s film, and the films must meet.",
      pictures: ["unlink", "hopf"],
      show: { stage: "cocycles" },
      look: GLASS,
    },
    {
      title: "The product is the linking number",
      text: "The films meet in {an arc} from one ring to the other. The product counts its ends on each wall: one.",
      pictures: ["hopf"],
      show: { stage: "cup", camera: from(-24, 30, 1.5) },
      look: GLASS,
      fact: "product",
    },
    {
      title: "Link them twice",
      text: "Now {s1} passes through {s2} twice in the same direction: their *linking number* is 2. What will the product be?",
      pictures: ["link-2"],
      show: { stage: "cycles", generators: WALLS.slice(0, 2), camera: ABOVE },
      look: GLASS,
      fact: "betti",
    },
    {
      title: "The link goes unseen",
      text: "The films meet in {two arcs}. But we have been counting modulo 2, where 1 + 1 = 0.",
      pictures: ["link-2"],
      show: { stage: "cup", camera: ABOVE },
      look: GLASS,
      fact: "product",
    },
    {
      title: "Count with integers",
      text: "Over ℤ {the arcs} have a direction. Both leave one wall and reach the other, so the product is 2 on one and −2 on the other.",
      pictures: ["link-2"],
      show: { stage: "cup", ring: "Z", camera: ABOVE },
      look: GLASS,
      fact: "factors",
    },
    {
      title: "What it cannot see",
      text: "The Borromean rings hold together, yet no two are linked, so every product is zero. It takes a *Massey product*, of three classes, to see them.",
      pictures: ["borromean"],
      show: { stage: "cycles", ring: "Z", generators: WALLS, camera: from(-35, 28, 1.3) },
      look: GLASS,
      fact: "hb1",
    },
  ],
};

export const LESSONS: Lesson[] = [TORUS_OR_WEDGE, LINKING];
