// The histogram, the curves over it, and the mark of the threshold. Both vertical scales are logarithmic.
import type { Barcode } from "../../model/barcode.ts";
import { fill, h } from "../../ui/dom.ts";
import { math, tint } from "../../ui/notation.ts";
import { COLOURS, generatorColour, type Theme } from "../../ui/view/palette.ts";
import type { Histogram } from "../../wasm/readers/readers.js";
import type { Scale } from "./scale.ts";
import type { Sample, Samples } from "./sweep.ts";

interface Curve {
  name: string;
  symbol: string;
  meaning: string;
  colour: (theme: Theme) => string;
  of: (sample: Sample) => number | undefined;
  /** Of a Betti number. */
  degree?: number;
}

const CURVES: Curve[] = [
  ...["pieces", "tunnels", "cavities"].map((meaning, degree) => ({
    name: `b${degree}`,
    symbol: `b${"₀₁₂"[degree]}`,
    meaning,
    degree,
    colour: (theme: Theme): string => generatorColour(degree, 0, theme),
    of: ({ betti }: Sample): number | undefined => betti?.[degree],
  })),
  {
    name: "hb1",
    symbol: "HB₁",
    meaning: "",
    colour: (theme: Theme): string => COLOURS[theme].product,
    of: ({ hb1 }: Sample): number | undefined => hb1,
  },
];

function svg(tag: string, attributes: Record<string, string>, ...children: Element[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** A drawing in a square of side 100, which is stretched to fit. */
function layer(name: string, ...children: Element[]): SVGElement {
  const frame = { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" };
  return svg("svg", { class: name, ...frame }, ...children);
}

/** How far down a count lies, in hundredths, with `top` at the top and 0 at the bottom. */
function depth(count: number, top: number): number {
  return 100 - (100 * Math.log1p(count)) / Math.log1p(top);
}

function bars({ start, width, counts }: Histogram, scale: Scale): SVGElement {
  const top = Math.max(1, ...counts);
  const edge = (bin: number): string => (100 * scale.share(start + bin * width)).toFixed(2);
  const outline = counts.map((count, bin) => `V${depth(count, top).toFixed(2)}H${edge(bin + 1)}`);
  return svg("path", { d: `M${edge(0)} 100${outline.join("")}V100z` });
}

/** The chart is no more than this many steps wide. */
const COLUMNS = 1000;

/** A Betti number's steps from left to right, as shares of the way along and counts. A column keeps its extremes. */
function steps({ levels, betti, direction }: Barcode, degree: number, scale: Scale): [number, number][] {
  const column = (n: number): number => Math.round(COLUMNS * scale.share(levels[n])) / COLUMNS;
  const corners: [number, number][] = [[direction === "below" ? 0 : 1, 0]];
  let count = 0;
  for (let n = 0; n < levels.length; ) {
    const [share, before] = [column(n), count];
    let [least, most] = [count, count];
    do {
      count = betti[3 * n + degree];
      [least, most] = [Math.min(least, count), Math.max(most, count)];
    } while (++n < levels.length && column(n) === share);
    if (least < most) corners.push([share, before], [share, least], [share, most], [share, count]);
  }
  return direction === "below" ? [...corners, [1, count]] : [[0, count], ...corners.reverse()];
}

const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

const brief = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(4))).replace("-", "−");

export function legend(): HTMLElement {
  const entry = ({ name, symbol, meaning, colour }: Curve): HTMLElement =>
    tint(h("li", { "data-key": name }, math(symbol), meaning && ` ${meaning}`), colour);
  return h("ul", { class: "curve-key", "aria-label": "Curves" }, CURVES.map(entry));
}

export class Chart {
  readonly element: HTMLElement;
  readonly #scale: Scale;
  readonly #curves: Map<Curve, SVGElement>;
  /** By degree, for the last barcode plotted. */
  #exact: { barcode?: Barcode; steps: [number, number][][] } = { steps: [] };
  readonly #ticks = h("div", { class: "ticks", "aria-hidden": true });

  /** `slider` lies over the chart, unseen, and takes the pointer and the keys. */
  constructor(histogram: Histogram, scale: Scale, slider: HTMLInputElement) {
    this.#scale = scale;
    this.#curves = new Map(CURVES.map((curve) => [curve, svg("path", { "data-curve": curve.name })]));
    const curves = [...this.#curves].map(([{ colour }, path]) =>
      tint(h("div", {}, layer("curve", path)), colour),
    );
    this.element = h(
      "div",
      { class: "chart" },
      h(
        "div",
        { class: "plot" },
        layer("bars", bars(histogram, scale)),
        layer("bars chosen", bars(histogram, scale)),
        this.#ticks,
        // The thickest goes underneath, where it hides no other.
        curves.reverse(),
        slider,
        h("div", { class: "mark" }),
      ),
      h(
        "p",
        { class: "ends caption" },
        h("span", {}, scale.min > histogram.min && "… ", brief(scale.ends[0])),
        h("span", {}, brief(scale.ends[1]), scale.max < histogram.max && " …"),
      ),
    );
  }

  /** Moves the mark, and tints the values that are in the picture: those above it or those below. */
  mark(threshold: number, above: boolean): void {
    this.element.style.setProperty("--at", `${100 * this.#scale.share(threshold)}%`);
    this.element.classList.toggle("below", !above);
  }

  plot({ at, barcode }: Samples, done: boolean): void {
    if (barcode !== this.#exact.barcode) {
      this.#exact = {
        barcode,
        steps: barcode ? [0, 1, 2].map((degree) => steps(barcode, degree, this.#scale)) : [],
      };
    }
    const sorted = [...at].sort(([a], [b]) => a - b);
    const sampled = ({ of }: Curve): [number, number][] =>
      sorted.flatMap(([threshold, sample]) => {
        const count = of(sample);
        return count === undefined
          ? []
          : this.#scale.span(threshold).map((share): [number, number] => [share, count]);
      });
    const lines = [...this.#curves].map(([curve, path]) => ({
      path,
      corners: this.#exact.steps[curve.degree ?? -1] ?? sampled(curve),
    }));
    const most = Math.max(1, ...lines.flatMap(({ corners }) => corners.map(([, count]) => count)));
    const decades = Math.max(1, Math.ceil(Math.log10(most)));
    const top = 10 ** decades;
    for (const { path, corners } of lines) {
      const points = corners.map(
        ([share, count]) => `${(100 * share).toFixed(2)} ${depth(count, top).toFixed(2)}`,
      );
      path.setAttribute("d", points.length > 0 ? `M${points.join("L")}` : "");
    }
    this.element.dataset.curves = barcode ? "exact" : "sampled";
    const tick = (count: number): HTMLElement =>
      h("span", { style: `top: ${depth(count, top)}%`, "data-count": count }, COMPACT.format(count));
    const powers = Array.from({ length: decades + 1 }, (_, power) => power);
    const spaced = powers.filter((power) => decades < 5 || (decades - power) % 2 === 0);
    fill(
      this.#ticks,
      spaced.map((power) => tick(10 ** power)),
    );
    this.element.ariaBusy = String(!done);
  }
}
