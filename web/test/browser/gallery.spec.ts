import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import { expectNumbers, openTorus, press, shareOf } from "./page.ts";

test.use({ viewport: { width: 900, height: 620 }, contextOptions: { reducedMotion: "reduce" } });

async function begin(page: Page, lesson: string) {
  await press(page, "Lessons");
  await page.getByRole("button", { name: lesson }).click();
}

async function turnTo(page: Page, key: string, title: string) {
  await page.keyboard.press(key);
  await expect(page.locator(".lesson h2")).toHaveText(title);
}

test("the gallery has images in either theme, and opens an example as it suggests", async ({ page }) => {
  await openTorus(page);
  await press(page, "Gallery");
  const image = page.locator("[data-example=wedge] img");
  const loaded = () =>
    image.evaluate((image: HTMLImageElement) => image.naturalWidth > 400 && image.currentSrc);
  await expect.poll(loaded).toMatch(/wedge-light\.webp$/);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(loaded).toMatch(/wedge-dark\.webp$/);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);

  await page.locator("[data-example=hopf]").click();
  await expectNumbers(page, [1, 2, 2], 1);
  await expect(page.getByRole("button", { name: "Ghost" })).toHaveAttribute("aria-pressed", "true");
});

test("a clicker runs through Torus or wedge?, and a reload keeps the step", async ({ page }) => {
  const facts = page.getByTestId("facts").locator("p");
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

  await turnTo(page, "End", "So the answer is no");
  await expect(facts).toContainText(["HB₁ = 1", "HB₁ = 0"]);
  await turnTo(page, "PageUp", "On the wedge, they never meet");
  await expect(facts).toContainText(["α₁ ⌣ α₂ = 0"]);
  await turnTo(page, "ArrowLeft", "On the torus, the fences cross");
  await expect(page).toHaveURL(/example=torus(?!.*wedge&).*stage=cup/);
  await page.reload();
  await expect(facts).toContainText(["α₁ ⌣ α₂ = β₁"]);
  await expect.poll(() => shareOf(page, COLOURS.light.product)).toBeGreaterThan(0);
  expect((await new AxeBuilder({ page }).include(".lesson").analyze()).violations).toEqual([]);

  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("betti")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
});

test("the linking lesson finds the double link over Z only, and gives the user's picture back", async ({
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
  await press(page, "Step 6: The link goes unseen");
  await expect(facts).toContainText("= 0 over ℤ/2");
  await press(page, "Next step");
  await expect(facts).toContainText(/2β₁ . 2β₂ over ℤ, invariant factor 2/);
  await press(page, "Leave the lesson");
  await expectNumbers(page, [2, 0, 0], 0);
});
