// A frame as a PNG.
import { type Label, paintLabels } from "./labels.ts";

/** A capture is laid out as if it had this many CSS pixels along its shorter side. */
export const CAPTURE_SIDE = 720;

/** Copies the canvas at once, so it may be drawn on again before the promise settles. */
export function photograph(
  canvas: HTMLCanvasElement,
  size: { width: number; height: number },
  labels: Label[],
  background: string,
): Promise<Blob> {
  const copy = Object.assign(document.createElement("canvas"), size);
  const context = copy.getContext("2d");
  if (context) {
    const ratio = Math.min(size.width, size.height) / CAPTURE_SIDE;
    context.fillStyle = background;
    context.fillRect(0, 0, size.width, size.height);
    context.drawImage(canvas, 0, 0, size.width, size.height);
    context.scale(ratio, ratio);
    paintLabels(context, labels, background);
  }
  return new Promise((resolve, reject) => {
    copy.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The image is too large for this browser.")),
    );
  });
}
