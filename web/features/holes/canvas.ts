// Canvases that stay sharp and keep to the page's theme.
import { h } from "../../ui/dom.ts";
import type { Theme } from "../../ui/view/palette.ts";

export interface Sheet {
  pen: CanvasRenderingContext2D;
  /** In CSS pixels. */
  width: number;
  height: number;
  theme: Theme;
  /** The value of a colour of the style sheet, such as "muted". */
  token(name: string): string;
}

const dark = matchMedia("(prefers-color-scheme: dark)");
const painters = new WeakMap<Element, () => void>();

dark.addEventListener("change", () => {
  for (const canvas of document.querySelectorAll("canvas")) painters.get(canvas)?.();
});

/** `paint` is called by `repaint`, and whenever the canvas's size or the theme changes. */
export function liveCanvas(
  label: string,
  paint: (sheet: Sheet) => void,
): { canvas: HTMLCanvasElement; repaint(): void } {
  const canvas = h("canvas", { role: "img", "aria-label": label });
  const repaint = (): void => {
    const [pen, { clientWidth: width, clientHeight: height }] = [canvas.getContext("2d"), canvas];
    if (!pen || width === 0) return;
    [canvas.width, canvas.height] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    pen.scale(canvas.width / width, canvas.height / height);
    const style = getComputedStyle(canvas);
    pen.font = `${style.fontSize} ${style.fontFamily}`;
    const token = (name: string): string => style.getPropertyValue(`--${name}`);
    paint({ pen, width, height, token, theme: dark.matches ? "dark" : "light" });
  };
  painters.set(canvas, repaint);
  new ResizeObserver(repaint).observe(canvas);
  return { canvas, repaint };
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most `length`. */
export function roundBelow(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return Number((power * ([5, 2].find((factor) => factor * power <= length) ?? 1)).toPrecision(1));
}
