// What is drawn and said of one bar.
import type { Bar, Generator, Point } from "../../library/types.ts";
import type { Highlight, Theme } from "../../model/view.ts";
import { h } from "../../ui/dom.ts";
import { feature, grouped } from "../../ui/notation.ts";
import { around, cutOpen, isSparse, voxelSide } from "./framing.ts";
import { coloured, END, START } from "./hole.ts";
import type { Place } from "./place.ts";
import { brief, type Shown, written } from "./view.ts";

/** By degree: what the voxels of the birth and of the death do. */
const EVENTS = [
  ["appears alone", "joins it to an older piece"],
  ["closes its loop", "plugs it"],
  ["seals it", "fills the last of it"],
];

export function placeOfBar(
  found: Shown,
  { degree, index }: Generator,
  { birth, death, birthAt, deathAt }: Bar,
): Place {
  const [{ origin = [0, 0, 0] }, side] = [found.space, voxelSide(found.space)];
  const events = [
    { name: "Birth", value: birth, at: birthAt, colour: START },
    ...(deathAt ? [{ name: "Death", value: death ?? 0, at: deathAt, colour: END }] : []),
  ].map((event) => ({ ...event, centre: event.at.map((n, axis) => n - origin[axis]) as Point }));
  const focus = around(
    found.space,
    events.map(({ centre }) => ({ centre, radius: 10 * side })),
  );
  const marks = (theme: Theme): Highlight[] =>
    events.map(({ name, centre, colour }) => ({
      mark: { kind: "ball", centre, radius: Math.max(side, focus.radius / 20) },
      colour: colour(theme),
      label: name.toLowerCase(),
      through: true,
    }));
  const sentences = events.map(({ name, value, at, colour }, n) => [
    n > 0 && h("br"),
    coloured(colour, `${name} at ${brief(value, 4)}`),
    `: the voxel (${written(at)}) ${EVENTS[degree][n]}. `,
  ]);
  return {
    title: `Bar ${grouped(index + 1)} of the ${feature(degree, 2)}`,
    words: [sentences, !deathAt && "It never dies."],
    light: {
      body: "voxels",
      focus:
        degree === 2 || !isSparse(found.space, focus)
          ? cutOpen(found.space, focus, events[events.length - 1].centre, events[0].centre)
          : focus,
      marks: (own, theme) => (own === "first" ? marks(theme) : []),
    },
    slices: {
      found,
      through: events.map(({ name, centre }) => [name, centre]),
      reach: 20 * side,
      balls: events.map(({ centre, colour }) => ({ centre, radius: 1.5 * side, colour: colour("dark") })),
    },
  };
}
