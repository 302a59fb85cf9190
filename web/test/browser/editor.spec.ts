import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { noise, npy } from "../samples.ts";
import { drop, expectNumbers, openTorus, press } from "./page.ts";

test.use({ viewport: { width: 1100, height: 700 }, contextOptions: { reducedMotion: "reduce" } });

/** The point at these fractions of an element's width and height. */
async function spot(page: Page, selector: string, across: number, down: number) {
  const element = page.locator(selector);
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  if (!box) throw new Error(`${selector} is not shown`);
  return { x: box.x + across * box.width, y: box.y + down * box.height };
}

const DRAWN = "[data-slot=canvas] canvas[data-drawn=true]";
const SQUARE = [
  [0.2, 0.2],
  [0.8, 0.2],
  [0.8, 0.8],
  [0.2, 0.8],
  [0.2, 0.2],
];

function expectSize(page: Page, text: string | RegExp) {
  return expect(page.locator("[data-slot=first-heading]")).toContainText(text);
}

/** Leaving the page asks first until the edits are stored. */
async function reloadOnceSaved(page: Page) {
  const free = () => dispatchEvent(new Event("beforeunload", { cancelable: true }));
  await expect.poll(() => page.evaluate(free)).toBe(true);
  await page.reload();
}

async function blankGrid(page: Page) {
  await openTorus(page);
  await press(page, "Edit");
  await press(page, "New…");
  await press(page, "Create");
  await expectNumbers(page, [0, 0, 0], 0);
}

test("puncturing the torus kills its product, and neither a bad drop nor a reload mends it", async ({
  page,
}) => {
  await openTorus(page);
  await press(page, "Edit");
  await press(page, "Erase");
  await page.getByRole("group", { name: "Brush" }).getByText("5").click();
  await page.locator(DRAWN).waitFor();
  const { x, y } = await spot(page, DRAWN, 0.5, 0.58);
  await page.mouse.click(x, y);
  await expectNumbers(page, [1, 2, 0], 0);

  await page.keyboard.press("Control+z");
  await expectNumbers(page, [1, 2, 1], 1);
  await press(page, "Redo");
  await expectNumbers(page, [1, 2, 0], 0);
  expect((await new AxeBuilder({ page }).include(".editor").analyze()).violations).toEqual([]);

  await drop(page, [{ name: "broken.npy", buffer: Buffer.from("\x93NUMPY", "latin1") }]);
  await expect(page.getByRole("alert")).toBeVisible();
  await expectNumbers(page, [1, 2, 0], 0);
  await reloadOnceSaved(page);
  await expectNumbers(page, [1, 2, 0], 0);
  await expect(page.locator(".slice")).toBeVisible();
});

test("a blank grid takes a stroke, a click in 3D and the keyboard, and can be resumed", async ({ page }) => {
  await blankGrid(page);
  for (const [k, [across, down]] of SQUARE.entries()) {
    const { x, y } = await spot(page, ".slice", across, down);
    await page.mouse.move(x, y);
    if (k === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await expectNumbers(page, [1, 1, 0], 0);
  await expectSize(page, "36 voxels");

  const { x, y } = await spot(page, DRAWN, 0.5, 0.66);
  await page.mouse.click(x, y);
  await expectSize(page, "37 voxels");
  for (const key of ["PageUp", "PageUp", "PageUp", "ArrowLeft", "Space"])
    await page.locator(".slice").press(key);
  await expectSize(page, "38 voxels");

  await page.goto("about:blank");
  await openTorus(page);
  await press(page, "Edit");
  await press(page, "New…");
  await press(page, "Drawing");
  await expectSize(page, "38 voxels");
});

test("edits to a picture too big for a link survive a reload", async ({ page }) => {
  const picture = noise([64, 64, 64], 0.5, 1);
  const voxels = picture.data.reduce((sum, black) => sum + black);
  await openTorus(page);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "dust.npy", mimeType: "", buffer: npy(picture) });
  await expectSize(page, `${voxels.toLocaleString("en")} voxels`);
  await expect(page).toHaveURL(/absent=/);
  await press(page, "Edit");
  const centre = picture.data[32 * (1 + 64 + 64 * 64)];
  if (centre) await press(page, "Erase");
  await page.locator(".slice").press("Space");
  const edited = `${(voxels + (centre ? -1 : 1)).toLocaleString("en")} voxels`;
  await expectSize(page, edited);
  await press(page, "Done");
  await reloadOnceSaved(page);
  await expectSize(page, edited);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("a finger paints on the slice and adds in 3D", async ({ page }) => {
    await blankGrid(page);
    const touch = await page.context().newCDPSession(page);
    for (const [k, [across, down]] of SQUARE.entries()) {
      const touchPoints = [await spot(page, ".slice", across, down)];
      await touch.send("Input.dispatchTouchEvent", {
        type: k === 0 ? "touchStart" : "touchMove",
        touchPoints,
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectNumbers(page, [1, 1, 0], 0);
    const { x, y } = await spot(page, DRAWN, 0.5, 0.75);
    await page.touchscreen.tap(x, y);
    // A finger gets the close-up of 9 × 9, in which the square has 24 voxels.
    await expectSize(page, "25 voxels");
  });
});
