import { crc32, deflateSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { npy } from "../samples.ts";
import { canvasShot, drop, expectNumbers, openTorus, press } from "./page.ts";

const range = (length: number) => [...Array(length).keys()];

/** A square torus in a box of 15 × 15 × 7: air is 10, its wall 200 and its filling 130, plus up to 9. */
function grey(x: number, y: number, z: number) {
  const fromCore = Math.max(Math.abs(Math.max(Math.abs(x - 7), Math.abs(y - 7)) - 4), Math.abs(z - 3));
  return ([130, 130, 200][fromCore] ?? 10) + ((x + 3 * y + 7 * z) % 10);
}

function png(rows: number[][]) {
  const words = (...numbers: number[]) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([words(data.length), body, words(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([words(rows[0].length, rows.length), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

// In the order of the alphabet, these names would cut the torus in two.
const SLICES = range(7)
  .map((z) => ({
    name: `s${z + 7}.png`,
    buffer: png(range(15).map((y) => range(15).map((x) => grey(x, y, z)))),
  }))
  .reverse();

/** A triangular frame of triangular section: a torus of nine quadrilaterals. */
function frame() {
  const turn = (step: number) => [Math.cos((2 * Math.PI * step) / 3), Math.sin((2 * Math.PI * step) / 3)];
  const vertices = range(9).map((n) => {
    const [[x, y], [out, up]] = [turn(Math.floor(n / 3)), turn(n)];
    return `v ${x * (3 + out)} ${y * (3 + out)} ${up}`;
  });
  const at = (i: number, j: number) => 1 + 3 * (i % 3) + (j % 3);
  const faces = range(3).flatMap((i) =>
    range(3).map((j) => `f ${at(i, j)} ${at(i + 1, j)} ${at(i + 1, j + 1)} ${at(i, j + 1)}`),
  );
  return { name: "frame.obj", buffer: Buffer.from([...vertices, ...faces].join("\n")) };
}

/** The counts that the curves show at a share of the way along, read against the top tick. */
async function curvesAt(page: Page, share: number) {
  const top = Number(await page.locator(".chart .ticks span").last().getAttribute("data-count"));
  const read = async (name: string) => {
    const path = (await page.locator(`[data-curve=${name}]`).getAttribute("d")) ?? "";
    const points = path
      .slice(1)
      .split("L")
      .map((point) => point.split(" ").map(Number));
    const [, depth] = points.find(([x]) => x >= 100 * share) ?? [];
    return Math.round(Math.expm1((1 - depth / 100) * Math.log1p(top)));
  };
  return Promise.all(["b0", "b1", "b2", "hb1"].map(read));
}

test("a stack of slices follows its threshold, and the curves show where the product lives", async ({
  page,
}) => {
  await openTorus(page);
  await drop(page, SLICES);
  await expect(page.getByText("7 slices, from “s7.png” to “s13.png”.")).toBeVisible();
  await expectNumbers(page, [1, 1, 0], 0);
  const solid = await canvasShot(page);

  const box = await page.locator(".chart .plot").boundingBox();
  if (!box) throw new Error("The chart is not shown");
  await page.mouse.move(box.x + 0.25 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.8 * box.width, box.y + box.height / 2, { steps: 8 });
  await page.mouse.up();
  await expectNumbers(page, [1, 2, 1], 1);
  const threshold = await page.getByRole("spinbutton", { name: "Threshold value" }).inputValue();
  expect(Math.abs(Number(threshold) - 169.5)).toBeLessThan(2);

  await expect(page.locator(".chart")).toHaveAttribute("aria-busy", "false");
  expect(await curvesAt(page, 0.15)).toEqual([1, 1, 0, 0]);
  expect(await curvesAt(page, 0.85)).toEqual([1, 2, 1, 1]);
  expect(await curvesAt(page, 1)).toEqual([0, 0, 0, 0]);
  expect((await new AxeBuilder({ page }).include(".values").analyze()).violations).toEqual([]);

  // The air and the filling: a box less a torus, and a solid torus inside it.
  await press(page, "Invert");
  await expectNumbers(page, [2, 2, 1], 0);
  await expect.poll(async () => (await canvasShot(page)).equals(solid)).toBe(false);
});

test("the numbers follow a drag that never pauses", async ({ page }) => {
  await openTorus(page);
  await drop(page, SLICES);
  await expectNumbers(page, [1, 1, 0], 0);
  await page.getByRole("slider", { name: "Threshold" }).evaluate((slider: HTMLInputElement) => {
    // One move in every turn of the event loop, which no analysis can outrun.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: step }) => {
      slider.valueAsNumber = 160 + (step % 20);
      slider.dispatchEvent(new Event("input"));
      port2.postMessage(step + 1);
    };
    port2.postMessage(0);
  });
  await expect(page.getByRole("list", { name: "Betti numbers" })).toHaveText(/^\D*1\D+2\D+1\D*$/);
  await expect(page.locator(".hb1 strong")).toHaveText("1");
});

test("a label map offers its labels", async ({ page }) => {
  const label = (i: number) => grey(i % 15, Math.floor(i / 15) % 15, Math.floor(i / 225)) / 100;
  const data = Uint8Array.from(range(15 * 15 * 7), label);
  await openTorus(page);
  await drop(page, [{ name: "phases.npy", buffer: npy({ size: [15, 15, 7], data }) }]);
  await expectNumbers(page, [1, 1, 0], 0);
  await page.getByRole("group", { name: "Labels" }).getByRole("button", { name: /^2 / }).click();
  await expectNumbers(page, [1, 2, 1], 1);
});

test("a mesh is filled at the resolution chosen, and a bad one leaves it be", async ({ page }) => {
  await openTorus(page);
  await drop(page, [frame()]);
  await expect(page.getByText("closed surface of genus 1")).toBeVisible();
  const resolution = page.getByRole("spinbutton", { name: "Voxels along the longest side" });
  await resolution.fill("40");
  await resolution.press("Enter");
  await expect(page.getByText("35 × 40 × 10")).toBeVisible();
  await expectNumbers(page, [1, 1, 0], 0);

  await resolution.fill("9000");
  await resolution.press("Enter");
  await expect(page.getByRole("alert")).toContainText("limit");
  await expect(resolution).toHaveValue("40");
  await expectNumbers(page, [1, 1, 0], 0);
});

test("a list of points can be read on the BCC grid", async ({ page }) => {
  await openTorus(page);
  await drop(page, [{ name: "bcc.xyz", buffer: Buffer.from("0 0 0\n2 0 0\n4 0 0\n6 0 0\n") }]);
  await expectNumbers(page, [4, 0, 0], 0);
  await press(page, "Body-centred (BCC)");
  await expectNumbers(page, [1, 0, 0], 0);
});
