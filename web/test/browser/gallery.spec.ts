import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { expectNumbers, openTorus, press } from "./page.ts";

test.use({ viewport: { width: 900, height: 620 }, contextOptions: { reducedMotion: "reduce" } });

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
