import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { drop, expectNumbers, openTorus, press } from "./page.ts";

const STAGES = ["Picture", "Complex", "Collapse", "Cycles", "Cocycles", "Cup product"];

test.use({ contextOptions: { reducedMotion: "reduce" } });

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
}

for (const [colorScheme, viewport] of [
  ["light", { width: 1000, height: 700 }],
  ["dark", { width: 360, height: 740 }],
] as const) {
  test(`axe finds nothing serious and nothing overflows: ${colorScheme}, ${viewport.width} wide`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await openTorus(page);
    for (const stage of STAGES) {
      await press(page, stage);
      await expectAccessible(page);
    }
    await press(page, "Compare");
    await expectAccessible(page);
    await page.locator("[data-example=link-2]").click();
    await expect(page.getByRole("table", { name: "The coefficients matter here" })).toBeVisible();
    await drop(page, [{ name: "empty.npy", buffer: Buffer.alloc(0) }]);
    await expect(page.getByRole("alert")).toBeVisible();
    await expectAccessible(page);
  });
}

test("the keyboard alone chooses stages, generators and products, and keeps its place", async ({ page }) => {
  await openTorus(page);
  const control = (name: string) => page.getByRole("button", { name, exact: true }).first();
  const activate = async (name: string) => {
    for (let tabs = 0; !(await control(name).evaluate((element) => element.matches(":focus"))); tabs++) {
      expect(tabs).toBeLessThan(60);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await expect(control(name)).toHaveAttribute("aria-pressed", "true");
    await expect(control(name)).toBeFocused();
  };

  await page.keyboard.press("2");
  await expect(control("Complex")).toHaveAttribute("aria-pressed", "true");
  await activate("Cocycles");
  await activate("β₁");
  await activate("α₂ ⌣ α₁ = β₁");
  await expect(control("Cup product")).toHaveAttribute("aria-pressed", "true");
  await activate("ℚ");
  await expectNumbers(page, [1, 2, 1], 1);
  await expect(control("ℚ")).toBeFocused();
});
