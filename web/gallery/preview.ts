// Thumbnails in the page: drawn when they scroll into view, one at a time, and kept.
import { h } from "../page/dom.ts";
import type { Theme } from "../ui/view/palette.ts";
import { Channel } from "../worker/channel.ts";
import type { ThumbnailService } from "./thumbnail.worker.ts";

// Larger than it is shown: scaling down smooths the edges.
const [WIDTH, HEIGHT] = [540, 360];

const painter = new Channel<ThumbnailService>(
  () => new Worker(new URL("./thumbnail.worker.ts", import.meta.url), { type: "module" }),
);
const drawn = new Map<string, ImageData>();

async function paint(canvas: HTMLCanvasElement): Promise<void> {
  const { name = "", theme } = canvas.dataset;
  const key = `${name} ${theme}`;
  const image = drawn.get(key) ?? (await painter.run((api) => api.draw(name, theme as Theme, WIDTH, HEIGHT)));
  drawn.set(key, image);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  canvas.dataset.painted = "";
}

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting) continue;
    observer.unobserve(target);
    // A card works without its thumbnail.
    paint(target as HTMLCanvasElement).catch(console.warn);
  }
});

/** An example's thumbnail in each theme. The style sheet hides one, which is then never in view. */
export function preview(name: string): HTMLElement {
  const canvases = ["light", "dark"].map((theme) =>
    h("canvas", { "data-name": name, "data-theme": theme, width: WIDTH, height: HEIGHT }),
  );
  for (const canvas of canvases) observer.observe(canvas);
  return h("span", { class: "preview", "aria-hidden": true }, canvases);
}
