// Holes, barcodes and comparisons, on the analysis module. It keeps the last picture's holes, to locate them.
import { transfer } from "comlink";
import type { Adjacency, Picture, Point } from "../library/types.ts";
import { typeName } from "../library/validate.ts";
import init, {
  type Comparison,
  type Curves,
  comparePictures,
  type Direction,
  HeldBars,
  HeldHoles,
  type Whereabouts,
} from "../wasm/analysis/analysis.js";
import { serve } from "./serve.ts";

type Listener = (share: number) => void;

/** Each call of a listener is a message to the page, so only whole percents are passed on. */
function sparing(listener: Listener): Listener {
  let told = 0;
  return (share: number): void => {
    if (share < told + 0.01) return;
    told = share;
    listener(share);
  };
}

const buffers = (arrays: ArrayBufferView[]): ArrayBufferLike[] => arrays.map((array) => array.buffer);

let held: HeldHoles | undefined;

const service = {
  async start(): Promise<void> {
    await init();
  },

  holes(picture: Picture, adjacency: Adjacency, listener: Listener): Float64Array[] {
    held?.free();
    held = undefined;
    held = new HeldHoles(picture, adjacency, sparing(listener));
    const rows = held.rows();
    return transfer(rows, buffers(rows));
  },

  locate(degree: number, index: number): Whereabouts {
    if (!held) throw new Error("No holes have been measured.");
    return held.locate(degree, index);
  },

  bars(
    { size, data }: { size: Point; data: ArrayBufferView },
    direction: Direction,
    adjacency: Adjacency,
    listener: Listener,
  ): Curves & { rows: Float64Array[] } {
    const bars = new HeldBars(data, { size, kind: typeName(data), direction, adjacency }, sparing(listener));
    const [rows, curves] = [bars.rows(), bars.curves()];
    bars.free();
    return transfer({ rows, ...curves }, buffers([...rows, curves.levels, curves.betti]));
  },

  compare(a: Picture, b: Picture, adjacency: Adjacency, listener: Listener): Comparison {
    return comparePictures(a, b, adjacency, sparing(listener));
  },
};

export type HolesService = typeof service;

serve(service);
