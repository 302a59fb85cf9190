import { expect, type Page, test } from "@playwright/test";
import { COLOURS, cellColour, generatorColour } from "../../ui/view/palette.ts";
import { canvasShot, drop, expectNumbers, FRAME, openTorus, press, shareOf } from "./page.ts";

test.use({ viewport: { width: 1000, height: 700 }, contextOptions: { reducedMotion: "reduce" } });

const VISIBLE = 0.0003;
const FIRST = generatorColour(1, 0, "light");
const SECOND = generatorColour(1, 1, "light");

async function expectRedraw(page: Page, change: () => Promise<unknown>) {
  const before = await canvasShot(page);
  await change();
  await expect.poll(async () => (await canvasShot(page)).equals(before)).toBe(false);
}

test("the complex is drawn in its legend's colours, and shrinks, ghosts and cuts", async ({ page }) => {
  await openTorus(page);
  await drop(page, [FRAME]);
  await expectNumbers(page, [1, 1, 0], 0);
  await expectRedraw(page, () => press(page, "Ghost"));
  await expectRedraw(page, () => press(page, "Ghost"));
  await expectRedraw(page, () => press(page, "Cut"));
  await press(page, "Complex");
  await expect(page.getByTestId("cells")).toContainText("1,000 vertices");
  expect(await shareOf(page, cellColour(3, "paper", "light"))).toBeGreaterThan(0.02);
  await press(page, "Colour-blind safe");
  expect(await shareOf(page, cellColour(3, "paper", "light"))).toBeLessThan(VISIBLE);
  await expectRedraw(page, () => page.getByLabel("Shrink the cells").fill("0.8"));
});

test("the collapse steps, scrubs and plays, with live counts", async ({ page }) => {
  await page.goto("./#example=paper-l1");
  await press(page, "Collapse");
  const step = page.getByTestId("step");
  const cells = page.getByTestId("cells");
  await expect(step).toHaveText("Step 0 of 2");
  await expect(cells).toContainText("7 edges2 triangles");
  await expectRedraw(page, () => press(page, "Step forward"));
  await expect(cells).toContainText("6 edges1 triangle");
  await press(page, "Step back");
  await expect(step).toHaveText("Step 0 of 2");
  await press(page, "Play");
  await expect(page.getByText("No free face is left")).toBeVisible();
  await expect(cells).toContainText("5 edges0 triangles");
  await page.getByLabel("Position in the collapse").fill("0.5");
  await expect(step).toHaveText("Step 1 of 2");
});

test("a click lights a generator or a product", async ({ page }) => {
  await openTorus(page);
  await press(page, "a₁");
  expect(await shareOf(page, FIRST)).toBeGreaterThan(VISIBLE);
  const one = await shareOf(page, SECOND);
  await press(page, "a₂");
  expect(await shareOf(page, SECOND)).toBeGreaterThan(one + VISIBLE);
  await press(page, "a₁");
  expect(await shareOf(page, FIRST)).toBeLessThan(VISIBLE);

  await press(page, "Cocycles");
  await expectRedraw(page, () => press(page, "fence"));
  await expectRedraw(page, () => press(page, "thinned"));
  await press(page, "voxels");
  expect(await shareOf(page, COLOURS.light.product)).toBe(0);
  await page.getByRole("cell", { name: "α₁ ⌣ α₂ = β₁" }).click();
  await expect(page.locator(".panel > .sentence")).toContainText("On the wall s₁ these add up to 1");
  expect(await shareOf(page, COLOURS.light.product)).toBeGreaterThan(0);
  expect(await shareOf(page, FIRST)).toBeGreaterThan(VISIBLE);
});

test("a drawn loop gets its class, and its filling when it bounds", async ({ page }) => {
  await openTorus(page);
  await press(page, "Cycles");
  await press(page, "Draw a loop");
  const canvas = page.locator("[data-slot=canvas] canvas");
  await canvas.focus();
  for (let turns = 0; turns < 12; turns++) await page.keyboard.press("ArrowDown");
  await canvasShot(page);
  const { width, height } = await canvas.evaluate((element) => element.getBoundingClientRect());
  const clickAt = (radius: number, degrees: number) => {
    const angle = (degrees * Math.PI) / 180;
    const position = {
      x: width / 2 + radius * height * Math.cos(angle),
      y: height * (0.5 + radius * Math.sin(angle)),
    };
    return canvas.click({ position });
  };

  for (const degrees of [0, 120, 240]) await clickAt(0.3, degrees);
  await expect(page.getByTestId("loop-class")).toHaveText(/^f\(c\) = a[₁₂]$/);
  expect(await shareOf(page, COLOURS.light.loop)).toBeGreaterThan(VISIBLE);

  await press(page, "Clear");
  for (const [radius, degrees] of [
    [0.26, 0],
    [0.34, 20],
    [0.26, 40],
  ])
    await clickAt(radius, degrees);
  await expect(page.getByTestId("loop-class")).toHaveText("f(c) = 0");
  await expect(page.locator(".panel > .sentence")).toContainText("φ(c) fills it");
});
