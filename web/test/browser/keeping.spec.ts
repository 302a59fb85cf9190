// What the user has must not be lost: to a reload, to an earlier drop, or to the Back button.
import { expect, test } from "@playwright/test";
import { writeScene } from "../../model/link/scene.ts";
import { packer } from "../../model/link/spaces.ts";
import { DEFAULT_STATE, example } from "../../model/state.ts";
import { drop, expectNumbers, FRAME, openTorus, pick, press } from "./page.ts";

test.use({ viewport: { width: 900, height: 600 }, contextOptions: { reducedMotion: "reduce" } });

/** A ring of 200 round a centre of 100, with a rim of every lower value. */
function greyRing() {
  const values = Array.from(
    { length: 49 },
    (_, n) => [100, 200, 200, n][Math.max(Math.abs((n % 7) - 3), Math.abs(Math.floor(n / 7) - 3))],
  );
  return Buffer.concat([
    Buffer.from("NRRD0004\ntype: uint8\ndimension: 3\nsizes: 7 7 1\nencoding: raw\n\n"),
    Buffer.from(values),
  ]);
}

test("a reload keeps a dropped scan, with its values and its threshold", async ({ page }) => {
  await openTorus(page);
  await pick(page, "ring.nrrd", greyRing());
  const threshold = page.getByRole("spinbutton", { name: "Threshold value" });
  await threshold.fill("150");
  await threshold.press("Enter");
  await press(page, "ℚ");
  await expectNumbers(page, [1, 1, 0], 0);

  await page.reload();
  await expectNumbers(page, [1, 1, 0], 0);
  await expect(threshold).toHaveValue("150");
  await expect(page.getByRole("button", { name: "ℚ", exact: true })).toHaveAttribute("aria-pressed", "true");
  await threshold.fill("90");
  await threshold.press("Enter");
  await expectNumbers(page, [1, 0, 0], 0);

  await press(page, "Gallery");
  await page.locator("[data-example=wedge]").click();
  await expect(page).toHaveURL(/example=wedge/);
  await page.reload();
  await expectNumbers(page, [1, 2, 1], 0);
});

test("a slow scene file does not replace a later drop", async ({ page }) => {
  await openTorus(page);
  await page.evaluate(() => {
    const held = new Promise((resolve) => Object.assign(window, { release: resolve }));
    File.prototype.text = async function () {
      await held;
      return new Response(this)
        .text()
        .finally(() => setTimeout(() => document.body.setAttribute("data-read", ""), 300));
    };
  });
  const scene = await writeScene({ ...DEFAULT_STATE, first: example("sphere") }, packer);
  await drop(page, [{ name: "slow.voxcup", buffer: Buffer.from(scene) }]);
  await drop(page, [FRAME]);
  await expectNumbers(page, [1, 1, 0], 0);
  await page.evaluate("release()");
  await expect(page.locator("body[data-read]")).toBeVisible();
  await expect(page.getByRole("heading", { name: FRAME.name })).toBeVisible();
  await expectNumbers(page, [1, 1, 0], 0);
});

test("terms explain themselves on hover and on focus, and a Klein bottle has no cavity", async ({ page }) => {
  await page.goto("./#example=klein-bottle");
  await expectNumbers(page, [1, 2, 1], 1);
  await expect(page.getByTestId("betti")).toContainText("closed surface");
  await press(page, "Cup product");
  await expect(page.locator("main")).not.toContainText(/cavit/);
  await page.locator(".hb1 .term").hover();
  await expect(page.getByRole("tooltip")).toContainText("independent products");
  await page.locator('[data-term="closed surface"]').first().focus();
  await expect(page.getByRole("tooltip")).toContainText("no inside");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("Back closes a dialog, and leaves no step of its own in the history", async ({ page }) => {
    await page.goto("./#example=sphere");
    await expectNumbers(page, [1, 0, 1], 0);
    await press(page, "Gallery");
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.goBack();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expectNumbers(page, [1, 0, 1], 0);

    await press(page, "Gallery");
    await page.locator("[data-example=wedge]").tap();
    await expect(page).toHaveURL(/example=wedge/);
    await page.goBack();
    await expectNumbers(page, [1, 0, 1], 0);
    await page.goBack();
    await expect(page).toHaveURL("about:blank");
  });

  test("a tap explains a term, and the numbers stay in sight of the threshold", async ({ page }) => {
    await openTorus(page);
    await page.locator(".hb1 .term").tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await pick(page, "ring.nrrd", greyRing());
    const slider = page.getByRole("slider", { name: "Threshold" });
    await slider.evaluate((slider) => slider.scrollIntoView({ block: "end" }));
    await slider.fill("150");
    await expect(page.locator(".label-numbers")).toContainText("1 piece, 1 tunnel");
    await expect(page.locator(".label-numbers")).toBeInViewport({ ratio: 1 });
  });

  test("the editor's slice is whole on screen, with cells that a finger can hit", async ({ page }) => {
    await openTorus(page);
    await press(page, "Edit");
    const slice = page.locator("canvas.slice");
    await expect(slice).toBeInViewport({ ratio: 1 });
    const { width } = await slice.boundingBox();
    expect(width / Number(await slice.getAttribute("data-columns"))).toBeGreaterThanOrEqual(28);
    const before = await slice.getAttribute("aria-label");
    await press(page, "Move left");
    await expect(slice).not.toHaveAttribute("aria-label", before);
    await slice.tap();
    await expect(page.getByRole("heading", { name: "Torus, edited" })).toBeAttached();
  });
});
