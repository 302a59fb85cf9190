// Thumbnails in the page: drawn when they scroll into view, one at a time, and kept.
import { h } from "../page/dom.ts";
import type { Theme } from "../view/palette.ts";
import type { Example } from "./examples.ts";

// Larger than it is shown: scaling down smooths the edges.
const [WIDTH, HEIGHT] = [540, 360];
const THEMES: Theme[] = ["light", "dark"];

const drawn = new Map<string, ImageData>();
let queue: Promise<void> = Promise.resolve();

async function draw(canvas: HTMLCanvasElement, example: Example, theme: Theme): Promise<void> {
  const key = `${example.name} ${theme}`;
  let image = drawn.get(key);
  if (!image) {
    const { thumbnail } = await import("./thumbnail.ts");
    await new Promise((resolve) => setTimeout(resolve));
    if (!canvas.isConnected) return;
    image = new ImageData(thumbnail(example, theme, WIDTH, HEIGHT).pixels, WIDTH, HEIGHT);
    drawn.set(key, image);
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  canvas.dataset.painted = "";
}

/** One canvas for each theme. The style sheet hides the other, which is then never in view. */
export function preview(example: Example): HTMLElement {
  const canvases = THEMES.map((theme) => {
    const canvas = h("canvas", { class: theme, width: WIDTH, height: HEIGHT });
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      // A card works without its thumbnail, so one that fails must not stop the rest.
      queue = queue.then(() => draw(canvas, example, theme)).catch(console.warn);
    });
    observer.observe(canvas);
    return canvas;
  });
  return h("span", { class: "preview", "aria-hidden": true }, canvases);
}
