// The histogram, the curves over it, and the mark of the threshold. Both vertical scales are logarithmic.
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
}

const CURVES: Curve[] = [
  ...["pieces", "tunnels", "cavities"].map((meaning, degree) => ({
    name: `b${degree}`,
    symbol: `b${"₀₁₂"[degree]}`,
    meaning,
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

  plot(samples: Samples, done: boolean): void {
    const places = [...samples]
      .sort(([a], [b]) => a - b)
      .flatMap(([threshold, sample]) =>
        this.#scale.span(threshold).map((share) => ({ x: 100 * share, sample })),
      );
    const most = Math.max(1, ...places.flatMap(({ sample }) => CURVES.map(({ of }) => of(sample) ?? 0)));
    const decades = Math.max(1, Math.ceil(Math.log10(most)));
    const top = 10 ** decades;
    for (const [{ of }, path] of this.#curves) {
      const points = places.flatMap(({ x, sample }) => {
        const count = of(sample);
        return count === undefined ? [] : `${x.toFixed(2)} ${depth(count, top).toFixed(2)}`;
      });
      path.setAttribute("d", points.length > 0 ? `M${points.join("L")}` : "");
    }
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
