// The thresholds that a volume offers, and the order in which to try them.
import type { Histogram, Label } from "../../wasm/readers/readers.js";

/** The curves have this many segments. */
const SEGMENTS = 48;

/** Evenly spaced thresholds. Between whole numbers they fall on halves, where no voxel is in doubt. */
export class Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;

  /** The values at either end of the histogram. */
  readonly ends: [number, number];

  /** The distinct values, if they are few enough to list. */
  readonly values: number[];

  constructor(histogram: Histogram, labels: Label[]) {
    this.values = labels.map(({ value }) => value);
    const { integer, start, width, counts } = histogram;
    const inset = integer ? 0.5 : 0;
    const min = Math.max(histogram.min, start + inset);
    const max = Math.min(histogram.max, start + width * counts.length - inset);
    this.ends = [min, max];
    this.step = integer || max === min ? 1 : Number(`1e${Math.floor(Math.log10(max / 200 - min / 200))}`);
    this.min = integer ? min - 0.5 : tidy(Math.floor(min / this.step) * this.step);
    this.max = integer ? max + 0.5 : tidy(Math.ceil(max / this.step) * this.step);
  }

  /** Where a value lies, from 0 to 1. */
  share(value: number): number {
    return Math.min(1, Math.max(0, (value - this.min) / (this.max - this.min) || 0));
  }

  /** The threshold nearest to a share of the way along. */
  at(share: number): number {
    const steps = Math.round((share * (this.max - this.min)) / this.step);
    return Number((this.min + steps * this.step).toFixed(this.#decimals()));
  }

  /** The shares of the way along between which a threshold could move and pass no value. */
  span(threshold: number): number[] {
    if (this.values.length === 0 || this.values.includes(threshold)) return [this.share(threshold)];
    const next = this.values.filter((value) => value < threshold).length;
    return [this.values[next - 1] ?? this.min, this.values[next] ?? this.max].map((end) => this.share(end));
  }

  #decimals(): number {
    return Math.min(100, Math.max(1, Math.round(-Math.log10(this.step))));
  }
}

/** Drops the noise that binary arithmetic leaves in a decimal. */
function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** Thresholds for the curves, coarse before fine. Few values get one in each gap, so that none is missed. */
export function sweepOrder(scale: Scale): number[] {
  const { values } = scale;
  const gaps = values.slice(1).map((value, index) => (value + (values[index] ?? value)) / 2);
  const even = Array.from({ length: SEGMENTS + 1 }, (_, index) => scale.at(index / SEGMENTS));
  const few = values.length > 0 && values.length <= SEGMENTS;
  const thresholds = [...new Set(few ? [scale.min, ...gaps, scale.max] : even)];
  // An index is the coarser the more often 2 divides it.
  const coarseness = (index: number): number =>
    index === 0 || index === thresholds.length - 1 ? thresholds.length : index & -index;
  const order = [...thresholds.entries()].sort(([i], [j]) => coarseness(j) - coarseness(i));
  return order.map(([, threshold]) => threshold);
}
