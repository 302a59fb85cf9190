// The product in words, the linking graph, and the loops that a link lights.
import { expect, test } from "@playwright/test";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import { carvedChain } from "../chain.ts";
import { npy } from "../samples.ts";
import { expectNumbers, openTorus, pick, press, shareOf, sharesOf } from "./page.ts";

test.use({ viewport: { width: 900, height: 600 }, contextOptions: { reducedMotion: "reduce" } });

const OUTSIDE = COLOURS.light.product;

test("a click on a link lights a loop on each side, until another stage is chosen", async ({ page }) => {
  await openTorus(page);
  const linking = page.getByTestId("linking");
  await expect(linking).toContainText("The cavity s₁ is linked with the outside, with linking number 1.");
  expect(await shareOf(page, OUTSIDE)).toBe(0);

  const link = linking.getByRole("button", { name: "Link between outside and s₁, with number 1" });
  await link.click();
  await expect(link).toHaveAttribute("aria-pressed", "true");
  const both = [OUTSIDE, generatorColour(2, 0, "light")];
  await expect.poll(async () => Math.min(...(await sharesOf(page, both)))).toBeGreaterThan(0.001);

  await page.getByText("Complex", { exact: true }).click();
  await expect(link).toHaveAttribute("aria-pressed", "false");
  await expect.poll(() => shareOf(page, OUTSIDE)).toBe(0);
});

test("a link says when its number is zero in the ring, and an unlink has none", async ({ page }) => {
  await page.goto("./#example=link-2");
  const linking = page.getByTestId("linking");
  await expect(linking).toContainText("s₁ and s₂ are linked, with linking number 2, which is 0 in ℤ/2.");
  await press(page, "ℚ");
  await expect(linking).toContainText("s₁ and s₂ are linked, with linking number 2.");
  await page.goto("./#example=unlink");
  await expectNumbers(page, [1, 2, 2], 0);
  await expect(linking).toHaveCount(0);
});

test("a large graph is shown around one link at a time", async ({ page }) => {
  await openTorus(page);
  await pick(page, "chain.npy", npy(carvedChain(20)));
  await expectNumbers(page, [1, 20, 20], 19);
  const linking = page.getByTestId("linking");
  await expect(linking).toContainText("19 links join 20 cavities.");
  await expect(linking.getByRole("button", { name: /^Link between/ })).toHaveCount(4);
  await press(page, "Previous link");
  await expect(linking).toContainText("19 of 19");
  await expect(linking).toContainText("s₁₀ and s₂₀ are linked");
});
