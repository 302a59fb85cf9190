// The paper's own method, on screen.
import { expect, type Page, test } from "@playwright/test";
import { COLOURS } from "../../ui/view/palette.ts";
import { press, shareOf } from "./page.ts";

test.use({ reducedMotion: "reduce", viewport: { width: 1000, height: 600 } });

/** The names that the 3D view shows. */
function labels(page: Page) {
  return page.locator("[data-slot=canvas] [aria-hidden] span");
}

function row(page: Page, simplex: string) {
  return page
    .locator(".maps tr", { has: page.getByRole("rowheader", { name: simplex, exact: true }) })
    .locator("td");
}

test("a single step closes in on the free face and its coface, and names them", async ({ page }) => {
  await page.goto("./#example=torus&stage=collapse");
  await expect(page.getByTestId("step")).toContainText("Step 0 of");
  const fromAfar = await shareOf(page, COLOURS.light.freeFace);
  await press(page, "Step forward");
  const words = page.getByTestId("collapse-words");
  await expect(words).toContainText(/free triangle ⟨[A-D,]{5}⟩.* tetrahedron ⟨A,B,C,D⟩/);
  await expect(labels(page)).toHaveText(["A", "B", "C", "D"]);
  await expect
    .poll(() => shareOf(page, COLOURS.light.freeFace))
    .toBeGreaterThan(Math.max(10 * fromAfar, 0.003));

  await press(page, "Whole view");
  await expect(words).toContainText("Each step removes");
  await expect(labels(page)).toHaveCount(0);
});

test("where collapsing is stuck, algebra goes on to the homology", async ({ page }) => {
  await page.goto("./#example=bing-complex&stage=collapse");
  await press(page, "Go on by algebra");
  const words = page.getByTestId("method-words");
  await expect(words).toContainText("The vertex is a new piece, so it makes a class");
  await press(page, "Step forward");
  await press(page, "Step forward");
  await expect(words).toContainText("The edge ⟨0,1⟩ joins two pieces, so it destroys a class");
  await page.getByLabel("Position among the steps").press("End");
  await expect(page.getByTestId("method-step")).toHaveText("Cell 475 of 475");
  await expect(words).toContainText(
    "fills the loop, so it destroys a class. Alive: 1 piece, 0 tunnels, 0 closed",
  );
  await press(page, "Back to the collapse");
  await expect(page.getByTestId("collapse-words")).toContainText("Nothing collapses");
});

test("the nine-vertex torus has its labels, its flat square and its sum", async ({ page }) => {
  await page.goto("./#example=paper-torus");
  await expect(labels(page)).toHaveText([..."123456789"]);
  await expect(page.locator(".square .vertex")).toHaveText([..."1231467458951231"]);

  await press(page, "Cup product");
  const words = page.getByTestId("method-words");
  await expect(words).toContainText(`In all ${"0+".repeat(16)}1+0 = 1`);
  await press(page, "Step back");
  await expect(words).toContainText("On ⟨6,7,8⟩: α₁⟨6,7⟩ · α₂⟨7,8⟩ = 1 · 1 = 1");
  await press(page, "Step back");
  await expect(page.getByTestId("total")).toHaveText("0");

  await press(page, "ℤ");
  await expect(words).toContainText("In all");
  await expect(page.getByTestId("total")).toHaveText(/^−?1$/);
  await press(page, "Move the fences");
  await expect(page.locator(".square")).toHaveCount(0);
});

test("the lesson follows the paper's examples", async ({ page }) => {
  await page.goto("./#lesson=method");
  const words = page.getByTestId("method-words");
  const turn = async (pages: number) => {
    for (let n = 0; n < pages; n++) await press(page, "Next step");
  };
  await expect(words).toContainText("free edge ⟨1,2⟩ lies on nothing but its coface, the triangle ⟨1,2,3⟩");
  await press(page, "Collapse");
  await expect(words).toContainText("free edge ⟨2,3⟩");
  await press(page, "Collapse");
  await expect(words).toContainText("No face is free");

  await turn(2);
  await expect(words).toContainText("The edge ⟨2,3⟩ joins two pieces, so it destroys the class ⟨2⟩");
  await expect(row(page, "⟨2⟩")).toHaveText(["⟨3⟩", "", "⟨2,3⟩"]);
  await turn(2);
  await expect(words).toContainText("destroys the class ⟨2,4⟩");
  await expect(row(page, "⟨1,2⟩")).toHaveText(["⟨1,2⟩", "⟨2,3⟩ + ⟨3,4⟩ + ⟨1,4⟩ + ⟨1,2⟩", "0"]);
  await expect(row(page, "⟨2,4⟩")).toHaveText(["0", "", "⟨2,3,4⟩"]);

  await turn(4);
  await expect(words).toContainText("On ⟨6,7,8⟩");
  await turn(1);
  await expect(words).toContainText("In all");
  await expect(page.locator(".board")).toHaveCount(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
