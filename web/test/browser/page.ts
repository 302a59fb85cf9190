// What the specs of the page share.
import { expect, type Page } from "@playwright/test";

export interface Upload {
  name: string;
  buffer: Buffer;
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function expectNumbers(page: Page, betti: number[], hb1: number) {
  await expect(page.getByTestId("betti")).toHaveText(new RegExp(`^\\D*${betti.join("\\D+")}\\D*$`));
  await expect(page.getByTestId("hb1")).toHaveText(String(hb1));
}

export async function openTorus(page: Page) {
  await page.goto("./");
  await expectNumbers(page, [1, 2, 1], 1);
}

/** A point list of the voxels in a box for which `black` holds. */
export function pointList(name: string, side: number, black: (x: number, y: number, z: number) => boolean) {
  const range = [...Array(side).keys()];
  const lines = range.flatMap((x) =>
    range.flatMap((y) => range.filter((z) => black(x, y, z)).map((z) => `${x} ${y} ${z}`)),
  );
  return { name, buffer: Buffer.from(lines.join("\n")) };
}

/** A thick square frame: a solid torus. */
export const FRAME = pointList(
  "frame.xyz",
  15,
  (x, y, z) => z < 5 && Math.max(Math.abs(x - 7), Math.abs(y - 7)) > 2,
);

export async function drop(page: Page, files: Upload[], at = { clientX: 300, clientY: 300 }) {
  const sent = files.map(({ name, buffer }) => ({ name, bytes: [...buffer] }));
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, sent);
  await page.dispatchEvent("body", "drop", { dataTransfer, ...at });
}

export function pick(page: Page, name: string, buffer: Buffer) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

/** The canvas alone, once it is at rest. */
export async function canvasShot(page: Page) {
  const canvas = page.locator("[data-slot=canvas] canvas[data-drawn=true]");
  return canvas.screenshot({
    style: "body * { visibility: hidden } canvas { visibility: visible !important }",
  });
}

/** The share of the canvas whose hue is that of each CSS colour. Shading changes brightness, not hue. */
export async function sharesOf(page: Page, colours: string[]) {
  const png = (await canvasShot(page)).toString("base64");
  return page.evaluate(
    async ({ png, colours }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      if (!context) throw new Error("No 2D context");
      context.drawImage(image, 0, 0);
      return colours.map((colour) => {
        context.fillStyle = colour;
        context.fillRect(0, 0, 1, 1);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        const chroma = (i: number) => [
          2 * data[i] - data[i + 1] - data[i + 2],
          Math.sqrt(3) * (data[i + 1] - data[i + 2]),
        ];
        const [u, v] = chroma(0);
        let count = 0;
        for (let i = 4; i < data.length; i += 4) {
          const [x, y] = chroma(i);
          const strength = Math.hypot(x, y) / Math.hypot(u, v);
          if (strength > 0.5 && x * u + y * v > 0.99 * Math.hypot(x, y) * Math.hypot(u, v)) count++;
        }
        return (4 * count) / data.length;
      });
    },
    { png, colours },
  );
}

export async function shareOf(page: Page, colour: string) {
  return (await sharesOf(page, [colour]))[0];
}
