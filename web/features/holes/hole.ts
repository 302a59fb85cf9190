// What is drawn and said of one hole.
import type { Generator, Hole } from "../../library/types.ts";
import type { Highlight, Theme } from "../../model/view.ts";
import { type Child, h } from "../../ui/dom.ts";
import { feature, grouped, tint } from "../../ui/notation.ts";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import type { Whereabouts } from "../../wasm/analysis/analysis.js";
import { around, type Ball, cutOpen, facing, isSparse } from "./framing.ts";
import type { Place } from "./place.ts";
import { brief, capital, type Shown, unitOf, written } from "./view.ts";

/** The colours of the two ends of a hole's or a bar's life. */
export const START = (theme: Theme): string => COLOURS[theme].product;
export const END = (theme: Theme): string => generatorColour(1, 2, theme);

export function coloured(colour: (theme: Theme) => string, ...words: Child[]): HTMLElement {
  return tint(h("strong", { class: "name" }, words), colour);
}

/** By degree: what taking out the one ball does, and what putting in the other does. */
const EFFECTS = [
  ["just fits inside it", "would join it to a thicker piece"],
  ["breaks its loop if taken out", "closes it if put in"],
  ["opens its wall if taken out", "just fits inside it"],
];

function words(degree: number, { thickness, breadth, thinAt, wideAt }: Hole, unit: string): Child {
  const ball = (colour: typeof START, name: string, radius: number, at: number[], effect: string): Child => [
    coloured(colour, `${name} ${brief(radius)} ${radius === 1 ? unit.replace(/s$/, "") : unit}`),
    `: the ball at (${written(at)}) ${effect}. `,
  ];
  return [
    wideAt && ball(END, "Breadth", breadth ?? 0, wideAt, EFFECTS[degree][1]),
    wideAt && h("br"),
    ball(START, "Thickness", thickness, thinAt, EFFECTS[degree][0]),
    !wideAt && "No piece is thicker, so it has no breadth.",
  ];
}

export function placeOfHole(
  found: Shown,
  { degree, index }: Generator,
  hole: Hole,
  where: Whereabouts,
): Place {
  const { thin, wide, path, voxels } = where;
  const balls: (Ball & { name: string; label: string; colour: typeof START })[] = [
    {
      centre: thin,
      radius: hole.thickness,
      name: degree === 0 ? "Core" : "Thinnest",
      label: "thickness",
      colour: START,
    },
  ];
  if (wide) {
    const ball = {
      centre: wide,
      radius: hole.breadth ?? 0,
      name: degree === 0 ? "Gap" : "Widest",
      label: "breadth",
      colour: END,
    };
    balls.splice(degree === 0 ? 1 : 0, 0, ball);
  }
  const { size, data, origin = [0, 0, 0] } = voxels ?? found.space;
  const corners = [0, 1].map(
    (end) => origin.map((start, axis) => start + end * (size[axis] - 1)) as typeof origin,
  );
  const outline = (path ?? corners).map((centre) => ({ centre, radius: 0 }));
  const whole = around(found.space, [...balls, ...outline]);
  const along = path && facing(found.space, path);
  // A cut would take away half of a loop that has little around it.
  const isHidden = degree === 2 || (degree === 1 && !isSparse(found.space, whole));
  const focus = isHidden && wide ? cutOpen(found.space, whole, wide, thin, along) : { ...whole, along };

  const marks = (theme: Theme): Highlight[] => [
    {
      mark: path
        ? { kind: "path", points: path, closed: true, weight: Math.min(1, 0.25 + path.length / 60) }
        : { kind: "mask", size, data, origin },
      colour: generatorColour(degree, 0, theme),
      faint: degree !== 1,
      through: degree === 1,
    },
    ...balls.map(
      ({ centre, radius, label, colour }): Highlight => ({
        mark: { kind: "ball", centre, radius },
        colour: colour(theme),
        label,
        through: true,
      }),
    ),
  ];
  return {
    title: `${capital(feature(degree, 1))} ${grouped(index + 1)}`,
    words: words(degree, hole, unitOf(found)),
    light: { body: "voxels", focus, marks: (side, theme) => (side === "first" ? marks(theme) : []) },
    slices: {
      found,
      through: balls.map(({ name, centre }) => [name, centre]),
      reach: Math.min(1.2 * focus.radius, 2.5 * around(found.space, [balls[0]]).radius),
      balls: balls.map((ball) => ({ ...ball, colour: ball.colour("dark") })),
    },
  };
}
