// Fences, loops and rings as the marks and handles of a pane.
import { type FenceOptions, fenceScenes, ringScenes } from "../../model/fences.ts";
import type { Result } from "../../model/results.ts";
import type { Generator, Product, Side } from "../../model/state.ts";
import type { Camera, Handle, Highlight, Scene, Theme } from "../../model/view.ts";
import type { Overpasses } from "../../wasm/analysis/analysis.js";
import { colourOf, plainName } from "../notation.ts";
import { COLOURS } from "../view/palette.ts";
import { eyeOf } from "../view/projection.ts";
import { pulling } from "./pulling.ts";

export interface FenceMarks {
  fences: Highlight[];
  handles: Handle[];
  crossings: Highlight;
  loops: Highlight[];
  /** Where the loops pass the fences. */
  gates: Highlight[];
  isShell: boolean;
}

const lit = (scene: Scene, colour: string, label?: string): Highlight => ({
  mark: { kind: "scene", scene },
  colour,
  label,
});

export async function fenceMarks(
  side: Side,
  found: Result,
  product: Product,
  theme: Theme,
  options: FenceOptions = {},
): Promise<FenceMarks> {
  const scenes = await fenceScenes(side, found, product, options);
  const factors = [product.left, product.right];
  const isSquare = product.left.index === product.right.index;
  const colours = [
    colourOf(product.left, theme),
    isSquare ? COLOURS[theme].loop : colourOf(product.right, theme, product.left),
  ];
  const names = factors.map((factor, n) => plainName("cocycle", factor) + (isSquare && n === 1 ? "′" : ""));
  const handle = (n: 0 | 1): Handle[] => {
    const line = scenes.lines[n];
    const knob = line[scenes.knobs[n] ?? -1]?.[0];
    const { radius } = scenes.fences[n].extent;
    return knob
      ? [
          {
            name: `Move the fence ${names[n]}`,
            colour: colours[n],
            knob,
            line,
            ...pulling(side, n, knob, radius),
          },
        ]
      : [];
  };
  return {
    fences: scenes.fences.map((scene, n) => lit(scene, colours[n], names[n])),
    handles: [...handle(0), ...handle(1)],
    crossings: lit(scenes.crossings, COLOURS[theme].product),
    loops: scenes.loops.map((scene, n) => lit(scene, colours[n], plainName("cycle", factors[n]))),
    gates: scenes.gates.map((scene, n) => lit(scene, colours[n])),
    isShell: scenes.isShell,
  };
}

/** A picture's cavities as smooth rings. With a camera, they have arrows, and signs where it sees them cross. */
export async function ringMarks(
  found: Result,
  theme: Theme,
  camera?: Camera,
): Promise<{ highlights: Highlight[]; pairs: Overpasses[] }> {
  if (!("data" in found.space)) return { highlights: [], pairs: [] };
  const plain = await ringScenes(found, found.space);
  const { rings, crossings, pairs } = camera
    ? await ringScenes(found, found.space, eyeOf(camera, plain.crossings.extent))
    : plain;
  const ring = (scene: Scene, index: number): Highlight => {
    const wall: Generator = { degree: 2, index };
    return lit(scene, colourOf(wall, theme), plainName("cycle", wall));
  };
  return {
    highlights: [...rings.map(ring), { ...lit(crossings, COLOURS[theme].product), through: true }],
    pairs,
  };
}
