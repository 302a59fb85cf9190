// The verdict on two spaces, and torsion on the page.
import { expect, test } from "@playwright/test";
import { drop, expectNumbers, press } from "./page.ts";

test("the verdict names the invariant that differs", async ({ page }) => {
  const verdict = page.getByTestId("verdict");
  const compare = async (first: string, second: string) => {
    await page.goto("about:blank");
    await page.goto(`./#example=${first}`);
    await press(page, "Compare");
    await page.locator(`[data-example=${second}]`).click();
  };
  await compare("torus", "klein-bottle");
  await expect(verdict).toContainText("They differ");
  await expect(verdict).toContainText("ranks of squaring, α ↦ α ⌣ α (0 and 1)");

  await compare("link-2", "unlink");
  await expect(verdict).toContainText("Alike over ℤ/2, but over ℤ they have different HB₁ (1 and 0)");

  await compare("torus", "paper-torus");
  await expect(verdict).toContainText("Not told apart");
});

test("over ℤ a complex with torsion opens, with its free part", async ({ page }) => {
  await page.goto("./#example=klein-bottle");
  await expectNumbers(page, [1, 2, 1], 1);
  await expect(page.getByTestId("torsion")).toHaveCount(0);
  await press(page, "ℤ");
  await expectNumbers(page, [1, 1, 0], 0);
  await expect(page.getByTestId("torsion")).toContainText("ℤ/2 in H₁");

  await press(page, "Compare");
  const circle = { name: "circle.json", buffer: Buffer.from('{"facets": [[1, 2], [2, 3], [1, 3]]}') };
  await drop(page, [circle]);
  await expect(page.getByTestId("verdict")).toContainText("different torsion in H₁ (ℤ/2 and none)");
});
