import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import { expectNumbers, openTorus, press, shareOf, sharesOf } from "./page.ts";

test.use({ viewport: { width: 900, height: 620 }, contextOptions: { reducedMotion: "reduce" } });

const title = (page: Page) => page.locator(".lesson h2");
const factsOf = (page: Page) => page.getByTestId("facts").locator("p");
/** The texts that stand in the picture. */
const captions = (page: Page) => page.locator("canvas[data-drawn=true] + div span");

async function begin(page: Page, lesson: string) {
  await press(page, "Lessons");
  await page.getByRole("button", { name: lesson }).click();
  await expect(title(page)).toBeVisible();
}

async function turnTo(page: Page, key: string, heading: string) {
  await page.keyboard.press(key);
  await expect(title(page)).toHaveText(heading);
}

test("a clicker runs through Torus or wedge?, and a reload keeps the step", async ({ page }) => {
  const facts = factsOf(page);
  await openTorus(page);
  await begin(page, "Torus or wedge?");
  await turnTo(page, "PageDown", "Count the holes");
  await expect(facts).toContainText(["1 piece, 2 tunnels, 1 cavity", "1 piece, 2 tunnels, 1 cavity"]);
  await turnTo(page, "Space", "Keep only what matters");
  await turnTo(page, "ArrowRight", "A cycle for each tunnel");
  const colour = generatorColour(1, 1, "light");
  await expect.poll(() => shareOf(page, colour)).toBeGreaterThan(0.0005);
  const channels = colour.match(/\w\w/g)?.map((hex) => Number.parseInt(hex, 16));
  await expect(page.locator(".words .name").nth(1)).toHaveCSS("color", `rgb(${channels?.join(", ")})`);

  await turnTo(page, "ArrowRight", "A fence for each cycle");
  const dual = "α₁(a₁) = 1 α₂(a₁) = 0 α₁(a₂) = 0 α₂(a₂) = 1";
  await expect(facts).toContainText([dual, dual]);
  await expect(captions(page)).toHaveText(["α₁", "α₂", "a₁", "a₂", "α₁", "α₂", "a₁", "a₂"]);
  for (const [heading, ...stated] of [
    ["On the torus, the fences cross", "1 crossing: odd α₁ ⌣ α₂ = β₁"],
    ["Crossings come and go in pairs", "3 crossings: odd α₁ ⌣ α₂ = β₁"],
    ["On the wedge, they need not meet", "0 crossings: even α₁ ⌣ α₂ = 0"],
    ["And if they do, it is in pairs", "2 crossings: even α₁ ⌣ α₂ = 0"],
    ["So the answer is no", "odd HB₁ = 1", "even HB₁ = 0"],
  ]) {
    await turnTo(page, "ArrowRight", heading);
    await expect(facts).toContainText(stated);
  }
  await turnTo(page, "End", "The crossing falls through the hole");
  await expect(facts).toContainText(["0 crossings, no cavity α₁ ⌣ α₂ = 0"]);
  await turnTo(page, "PageUp", "Now puncture the torus");
  await press(page, "Step 7: Crossings come and go in pairs");
  await expect(page).toHaveURL(/example=torus(?!.*wedge&).*stage=cup.*lesson=torus-or-wedge,8/);
  await page.reload();
  await expect(facts).toContainText(["3 crossings"]);
  await expect.poll(() => shareOf(page, COLOURS.light.product)).toBeGreaterThan(0);
  expect(
    (await new AxeBuilder({ page }).include([".lesson"]).include([".handles"]).analyze()).violations,
  ).toEqual([]);

  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("betti")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
});

test("a click punctures the torus, the product vanishes, and the step says why", async ({ page }) => {
  await page.goto("./#lesson=torus-or-wedge,10");
  await expect(factsOf(page)).toContainText(["1 crossing: odd α₁ ⌣ α₂ = β₁"]);
  const canvas = page.locator("canvas[data-drawn=true]");
  const box = await canvas.boundingBox();
  await canvas.click({ position: { x: 0.58 * (box?.width ?? 0), y: 0.72 * (box?.height ?? 0) } });
  await expect(factsOf(page)).toContainText(["no cavity α₁ ⌣ α₂ = 0"]);
  await expect(page.locator(".words")).toContainText("with no closed wall");
  await expect.poll(() => shareOf(page, COLOURS.light.cut)).toBeGreaterThan(0.001);
  await press(page, "Mend it");
  await expect(factsOf(page)).toContainText(["= β₁"]);
  await press(page, "Puncture it");
  await expect(factsOf(page)).toContainText(["no cavity"]);
  await press(page, "Leave the lesson");
  await expectNumbers(page, [1, 2, 0], 0);
});

test("the linking lesson shows what to count, finds the double link over Z only, and gives the picture back", async ({
  page,
}) => {
  const facts = page.getByTestId("facts");
  await openTorus(page);
  await page.locator("input[type=file]").setInputFiles({
    name: "two.xyz",
    mimeType: "text/plain",
    buffer: Buffer.from("0 0 0\n5 0 0\n"),
  });
  await expectNumbers(page, [2, 0, 0], 0);
  await begin(page, "The cup product sees linking");
  await press(page, "Step 4: The product is the linking number");
  await expect(facts).toContainText("= β₁ + β₂");
  await press(page, "Next step");
  await expect(facts).toContainText("s₁ over s₂: +1 + 1 = 2");
  await expect(captions(page)).toHaveText(["s₁", "s₂", "+1", "+1"]);
  // Only what is opaque has so much of its colour.
  const rings = await sharesOf(
    page,
    [0, 1].map((index) => generatorColour(2, index, "light")),
  );
  expect(Math.min(...rings)).toBeGreaterThan(0.005);
  await press(page, "Step 6: The link goes unseen");
  await expect(facts).toContainText("= 0 over ℤ/2");
  await press(page, "Next step");
  await expect(facts).toContainText(/2β₁ . 2β₂ over ℤ, invariant factor 2/);
  await expect(captions(page).filter({ hasText: /^[+−]1$/ })).toHaveText(["+1", "+1", "−1", "−1"]);
  await press(page, "Next step");
  await expect(facts).toContainText(/(over s.: (\+1 − 1|−1 \+ 1) = 0.*){3}/);
  await press(page, "Leave the lesson");
  await expectNumbers(page, [2, 0, 0], 0);
});

test("a released link opens the step that it named, and a step can be shared", async ({ page }) => {
  for (const [step, heading] of [
    [5, "On the torus, the fences cross"],
    [6, "On the wedge"],
    [7, "So the answer is no"],
  ] as const) {
    await page.goto(`./#lesson=torus-or-wedge,${step}`);
    await expect(title(page)).toContainText(heading);
  }
  await press(page, "Share this step");
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(
    /lesson=torus-or-wedge,7/,
  );
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(title(page)).toHaveText("So the answer is no");
});

test("a link to the collapsing step plays it", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto("./#lesson=torus-or-wedge,2");
  const cells = page.getByTestId("cells");
  const first = await cells.innerText();
  await expect.poll(() => cells.innerText()).not.toBe(first);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the hint speaks of swipes, and a swipe turns the page either way", async ({ page }) => {
    await page.goto("./#lesson=torus-or-wedge");
    await expect(page.locator(".lesson .hint")).toHaveText(/^Swipe(?!.*keys)/);
    const touch = await page.context().newCDPSession(page);
    const y = ((await title(page).boundingBox())?.y ?? 0) + 40;
    const swipe = async (from: number, to: number) => {
      await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: from, y }] });
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: to, y }] });
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe(300, 100);
    await expect(title(page)).toHaveText("Count the holes");
    await swipe(100, 300);
    await expect(title(page)).toHaveText("Torus or wedge?");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
