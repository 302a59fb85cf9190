import { mkdirSync, writeFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { COLOURS } from "../../ui/view/palette.ts";
import { canvasShot, drop, expectNumbers, FRAME, openTorus, pointList, press, shareOf } from "./page.ts";

test.use({ viewport: { width: 1000, height: 700 }, contextOptions: { reducedMotion: "reduce" } });
test.beforeEach(({ page }) => openTorus(page));

const SHELL = pointList("shell.xyz", 3, (x, y, z) => x !== 1 || y !== 1 || z !== 1);

/** Makes the engine's worker hang, or die, when it is next handed a picture. */
async function breakEngine(page: Page, how: "hang" | "die") {
  await canvasShot(page);
  const worker = page.workers().findLast((worker) => worker.url().includes("engine"));
  if (!worker) throw new Error("The engine has no worker");
  await worker.evaluate((how) => {
    addEventListener("message", ({ data }) => {
      if (data.path?.[0] !== "load") return;
      while (how === "hang");
      close();
    });
  }, how);
}

test("a dropped file is analysed and drawn, and its skin has a product", async ({ page }) => {
  const torus = await canvasShot(page);
  await drop(page, [FRAME]);
  await expectNumbers(page, [1, 1, 0], 0);
  await expect(page.getByRole("heading", { name: "frame.xyz" })).toBeVisible();
  expect(await shareOf(page, COLOURS.light.voxel)).toBeGreaterThan(0.05);
  expect((await canvasShot(page)).equals(torus)).toBe(false);

  await expect(page.getByText("With no cavity, every product is zero")).toBeVisible();
  await press(page, "Hollow");
  await expectNumbers(page, [1, 2, 1], 1);
  await press(page, "Undo");
  await press(page, "Complement");
  await expectNumbers(page, [1, 1, 1], 0);
});

test("a folder can be dropped, and an image pasted", async ({ page, context }, info) => {
  // Three slices: a disc, a ring and a disc, which close a cavity only in natural order.
  const slices = await page.evaluate(() =>
    [0, 3, 0].map((hole) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 11, height: 11 });
      const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
      for (const [colour, side] of [
        ["black", 11],
        ["white", 7],
        ["black", hole],
      ] as const) {
        pen.fillStyle = colour;
        pen.fillRect((11 - side) / 2, (11 - side) / 2, side, side);
      }
      return canvas.toDataURL().split(",")[1];
    }),
  );
  const folder = info.outputPath("stack");
  mkdirSync(folder, { recursive: true });
  for (const [z, png] of slices.entries()) writeFileSync(`${folder}/z${z + 8}.png`, png, "base64");
  const devtools = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await devtools.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
  await expectNumbers(page, [1, 0, 1], 0);
  await expect(page.getByRole("heading", { name: "stack" })).toBeVisible();

  await page.evaluate((png) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))], "image.png"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, slices[1]);
  await expectNumbers(page, [1, 1, 0], 0);
});

test("an unreadable file gets a message, and the last picture stays", async ({ page }) => {
  const before = await canvasShot(page);
  const input = page.locator("input[type=file]");
  await input.setInputFiles({ name: "bad.xyz", mimeType: "", buffer: Buffer.from("0 0 0\n1 0 0\n2 x 0\n") });
  await expect(page.getByRole("alert")).toContainText(/line 3/i);
  await expectNumbers(page, [1, 2, 1], 1);
  expect((await canvasShot(page)).equals(before)).toBe(true);

  await input.setInputFiles({ ...SHELL, mimeType: "" });
  await expectNumbers(page, [1, 0, 1], 0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("endless work shows progress and no stale result, and can be cancelled or superseded", async ({
  page,
}) => {
  await breakEngine(page, "hang");
  await drop(page, [FRAME]);
  await expect(page.getByText("Counting pieces")).toBeVisible();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.getByTestId("betti")).toHaveCount(0);
  await expect(page.getByTestId("hb1")).toHaveCount(0);
  await press(page, "Cancel");
  await expectNumbers(page, [1, 2, 1], 1);
  await expect(page.getByRole("progressbar")).toBeHidden();
  await press(page, "ℚ");
  await expectNumbers(page, [1, 2, 1], 1);

  await breakEngine(page, "hang");
  await drop(page, [FRAME]);
  await expect(page.getByText("Counting pieces")).toBeVisible();
  await drop(page, [SHELL]);
  await expectNumbers(page, [1, 0, 1], 0);
  await expect(page.locator("[role=alert], .notice")).toHaveCount(0);
});

test("when the worker dies, the page says so and recovers", async ({ page }) => {
  await breakEngine(page, "die");
  await drop(page, [FRAME]);
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await expectNumbers(page, [1, 2, 1], 1);
  await drop(page, [FRAME]);
  await expectNumbers(page, [1, 1, 0], 0);
});

test("two pictures are compared, dropped ones too", async ({ page }) => {
  const verdict = page.getByTestId("verdict");
  await press(page, "Compare");
  await page.locator("[data-example=wedge]").click();
  await expect(verdict).toContainText(
    "Same Betti numbers, different HB₁ (1 and 0), so not homotopy equivalent",
  );

  await canvasShot(page);
  await drop(page, [FRAME], { clientX: 600, clientY: 500 });
  await expect(verdict).toContainText("Different Betti numbers");
  await expectNumbers(page, [1, 2, 1], 1);
  await page.getByRole("button", { name: "Hollow" }).last().click();
  await expect(verdict).toContainText("Not told apart");

  await press(page, "Close Torus");
  await expect(verdict).toHaveCount(0);
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["frame.xyz, hollowed"]);
});
