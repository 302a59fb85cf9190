// "Beyond the ring": the panel, what it lights, the verdicts that it gives, and the end of the linking lesson.
import { readFile } from "node:fs/promises";
import { expect, type Page, test } from "@playwright/test";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import { expectNumbers, pick, press, shareOf } from "./page.ts";

const SLOW = { timeout: 60_000 };
const [U, V] = ["#8a6a00", "#8a3fd1"];

function expectDrawn(page: Page, colour: string) {
  return expect.poll(() => shareOf(page, colour), SLOW).toBeGreaterThan(0.0002);
}

test("the panel loads when it is opened, and takes a solid knot to its complement", async ({ page }) => {
  const loaded: string[] = [];
  page.on("request", (request) => loaded.push(request.url()));
  await page.goto("./#example=trefoil");
  await expectNumbers(page, [1, 1, 0], 0);
  expect(loaded.filter((url) => /analysis_bg|higher\.worker/.test(url))).toEqual([]);

  await page.getByText("Beyond the ring").first().click();
  await expect(page.getByTestId("group")).toHaveText("It is ℤ, free on 1 generator.", SLOW);
  await press(page, "Take the complement");
  await expect(page.getByTestId("alexander")).toHaveText("t² − t + 1", SLOW);
  await expect(page.getByText("It has the polynomial of the trefoil, 3₁.")).toBeVisible();
  await expect(page.getByTestId("presentation")).toHaveText(/^⟨a, b \| .+⟩$/);

  for (const [label, text] of [
    ["GAP", "F := FreeGroup(2);;"],
    ["Sage", "F = FreeGroup(2)"],
  ]) {
    const download = page.waitForEvent("download");
    await press(page, label);
    expect(await readFile(await (await download).path(), "utf8")).toContain(text);
  }
});

test("a generator is lit as a loop, which a link keeps and another stage puts out", async ({ page }) => {
  const loop = page.getByRole("button", { name: "Loop b" });
  await page.goto("./#example=paper-torus&higher");
  await expect(page.getByTestId("group")).toHaveText("It is ℤ², free abelian.", SLOW);
  await expect(page.getByTestId("bar-ranks")).toHaveText("d₁ = 2 d₂ = 3 d₃ = 4 d₄ = 5");
  await expect(page.getByTestId("left-out")).toContainText("A product of two 1-cocycles is not zero");
  await loop.click();
  await expect(page).toHaveURL(/beyond=first,loops,0,1/);
  await page.reload();
  await expect(loop).toHaveAttribute("aria-pressed", "true", SLOW);
  await expectDrawn(page, generatorColour(1, 4, "light"));
  await page.getByText("Complex", { exact: true }).click();
  await expect(loop).toHaveAttribute("aria-pressed", "false");
  await expect.poll(() => shareOf(page, generatorColour(1, 4, "light")), SLOW).toBe(0);
});

test("each piece has its own group, the largest first", async ({ page }) => {
  await page.goto("./#example=paper-l1&higher");
  await expect(page.getByTestId("group")).toBeVisible(SLOW);
  const facets = [[1], [2, 3], [3, 4], [2, 4], [4, 5], [2, 5]];
  await pick(page, "two.json", Buffer.from(JSON.stringify({ facets })));
  await page
    .getByTestId("first-higher")
    .evaluate((panel: HTMLDetailsElement) => panel.open || panel.querySelector("summary")?.click());
  await expect(page.getByTestId("group")).toHaveText("It is free on 2 generators.", SLOW);
  await page.getByRole("spinbutton", { name: /^Piece/ }).fill("1");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("group")).toContainText("Trivial");
});

test("a triple product is listed, and drawn when it is chosen", async ({ page }) => {
  await page.goto("./#example=thin-borromean&higher");
  await expect(page.getByTestId("bar-ranks")).toHaveText("d₁ = 3 d₂ = 9 d₃ = 25 d₄ = 69", SLOW);
  const products = page.getByTestId("triples").getByRole("button");
  await expect(products).toHaveCount(6);
  await products.first().click();
  await expectDrawn(page, COLOURS.light.product);
});

for (const [first, second, reason] of [
  ["borromean", "three-rings", "different ranks of the triple Massey products (2 and 0)"],
  ["whitehead", "unlink", "different d₄ (15 and 16)"],
  ["minus-trefoil", "minus-figure-eight", "different Alexander polynomials (t² − t + 1 and t² − 3t + 1)"],
  ["minus-trefoil", "minus-ring", "different Alexander polynomials (t² − t + 1 and 1)"],
  ["borromean", "thin-borromean", "Not told apart"],
]) {
  test(`${first} beside ${second}: ${reason}`, async ({ page }) => {
    await page.goto(`./#example=${first}&example2=${second}`);
    await expect(page.getByTestId("verdict")).toContainText(reason, SLOW);
  });
}

test("the linking lesson ends by drawing the triple product", async ({ page }) => {
  test.slow();
  const facts = page.getByTestId("triple-facts");
  await page.goto("./#lesson=linking,10");
  await expect(facts).toHaveText("α₁ ⌣ α₂ = α₂ ⌣ α₃ = 0", SLOW);
  await expectDrawn(page, U);
  await expectDrawn(page, V);
  expect(await shareOf(page, COLOURS.light.product)).toBe(0);

  await page.keyboard.press("ArrowRight");
  await expect(facts).toHaveText("⟨α₁, α₂, α₃⟩ = −β₁ + β₂");
  await expectDrawn(page, COLOURS.light.product);

  await page.keyboard.press("ArrowRight");
  await expect(facts.locator("p")).toHaveText([/= 0$/, /= −β₁ \+ β₂$/], SLOW);
});
