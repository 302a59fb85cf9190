import { expect, test } from "@playwright/test";
import { drop, expectNumbers, openTorus, press } from "./page.ts";

// These read only the numbers, which must not need WebGL.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
      apply: (real, canvas, args) => (args[0].startsWith("webgl") ? null : Reflect.apply(real, canvas, args)),
    });
  }),
);

test("without WebGL the page says so and writes the ring out", async ({ page }) => {
  await openTorus(page);
  await expect(page.getByText("no WebGL 2")).toBeVisible();
  await expect(page.getByTestId("ring")).toHaveText("α₁ ⌣ α₂ = β₁");
});

test("linking number 2 shows over every ring but Z/2", async ({ page }) => {
  await page.goto("./#example=link-2");
  await expectNumbers(page, [1, 2, 2], 0);
  await press(page, "over ℚ");
  await expectNumbers(page, [1, 2, 2], 1);
  await press(page, "ℤ");
  await expect(page.getByTestId("factors")).toHaveText("2");

  const product = (name: string) => page.getByRole("cell", { name: new RegExp(`^${name} =`) }).textContent();
  const both = [await product("α₁ ⌣ α₂"), await product("α₂ ⌣ α₁")];
  expect(both.map((sum) => sum?.startsWith("−")).sort()).toEqual([false, true]);

  await press(page, "ℤ/p");
  const prime = page.getByLabel("Prime p");
  await prime.fill("91");
  await prime.press("Enter");
  await expect(page.getByText("91 is not prime: it is 7 × 13.")).toBeVisible();
  await prime.fill("2147483647");
  await prime.press("Enter");
  await expectNumbers(page, [1, 2, 2], 1);
  await expect(page.getByTestId("ring")).toHaveText(/^α₁ ⌣ α₂ = −?2β/);
});

test("Betti numbers that depend on the adjacency are shown for all three", async ({ page }) => {
  await openTorus(page);
  // Of the two diagonals of a square, 14-adjacency joins only one.
  await drop(page, [{ name: "diagonals.xyz", buffer: Buffer.from("0 0 0\n1 1 0\n5 1 0\n6 0 0\n") }]);
  await expectNumbers(page, [3, 0, 0], 0);
  const rows = page.getByRole("table", { name: "The adjacency matters here" }).locator("tbody tr");
  await expect(rows).toHaveText(["6 neighbours400", "14 neighbours300", "26 neighbours200"]);
  await press(page, "26 neighbours");
  await expectNumbers(page, [2, 0, 0], 0);
  await press(page, "6");
  await expectNumbers(page, [4, 0, 0], 0);
});

test("the projective plane has a square over Z/2 and nothing over Q", async ({ page }) => {
  await page.goto("./#example=projective-plane");
  await expectNumbers(page, [1, 1, 1], 1);
  await expect(page.getByTestId("ring")).toHaveText("α₁ ⌣ α₁ = β₁");
  await press(page, "over ℚ");
  await expectNumbers(page, [1, 0, 0], 0);
});

test("a product of three circles multiplies into degree 3", async ({ page }) => {
  const orders = [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ];
  const facets = [...Array(27).keys()].flatMap((corner) =>
    orders.map((axes) => {
      const point = [corner % 3, Math.floor(corner / 3) % 3, Math.floor(corner / 9)];
      const steps = axes.map((axis) => {
        point[axis] = (point[axis] + 1) % 3;
        return point[0] + 3 * point[1] + 9 * point[2];
      });
      return [corner, ...steps];
    }),
  );
  await openTorus(page);
  await drop(page, [{ name: "three-torus.json", buffer: Buffer.from(JSON.stringify({ facets })) }]);
  await expectNumbers(page, [1, 3, 3, 1], 3);
  await press(page, "Previous products");
  await expect(page.getByTestId("ring")).toContainText(/α. ⌣ β. = γ₁/);
});

test("long lists are paged", async ({ page }) => {
  await openTorus(page);
  const dust = Array.from({ length: 1200 }, (_, i) => `${2 * (i % 40)} ${2 * Math.floor(i / 40)} 0`);
  await drop(page, [{ name: "dust.xyz", buffer: Buffer.from(dust.join("\n")) }]);
  await expectNumbers(page, [1200, 0, 0], 0);
  const chips = page.locator(".chip");
  await expect(chips).toHaveText(["p₁", "p₂"]);
  await press(page, "Next pieces");
  await expect(chips).toHaveText(["p₃", "p₄"]);
  await page.getByLabel("Show pieces from number").fill("1200");
  await page.keyboard.press("Enter");
  await expect(chips).toHaveText(["p₁₁₉₉", "p₁₂₀₀"]);
});
