import { readFile } from "node:fs/promises";
import { expect, type Page, test } from "@playwright/test";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import { pick, press, sharesOf } from "./page.ts";

const OPEN = "Where are the holes, and how big?";

function nrrd(size: number[], value: (x: number, y: number, z: number) => number) {
  const [nx, ny, nz] = size;
  const data = new Uint8Array(nx * ny * nz).map((_, n) =>
    value(n % nx, Math.floor(n / nx) % ny, Math.floor(n / nx / ny)),
  );
  const header = `NRRD0004\ntype: uint8\ndimension: 3\nsizes: ${size.join(" ")}\nencoding: raw\n\n`;
  return Buffer.concat([Buffer.from(header), data]);
}

/** A plate with a wide window at x = 10 and a pinhole at x = 24. */
const plate = (x: number, y: number) => Number(Math.hypot(x - 10, y - 10) > 4.5 && (x !== 24 || y !== 10));

const rows = (page: Page) => page.getByRole("grid").locator(".rows > *");
const place = (page: Page) => page.locator("[data-slot=place]");

test("holes are listed, sorted, hidden, saved and flown to", async ({ page }) => {
  await page.goto("./");
  await pick(page, "plate.nrrd", nrrd([31, 21, 5], plate));
  await expect(page.getByRole("heading", { name: "plate.nrrd" })).toBeVisible();
  await press(page, OPEN);
  await expect(rows(page)).toHaveText([/^134\.4710, 10, \d$|^135/, /24, 10, \d$/]);
  await press(page, "#");
  await press(page, "#");
  await expect(rows(page).first()).toContainText("24, 10");

  await page.getByRole("slider", { name: "Least size" }).press("End");
  await expect(page.getByTestId("holes-left")).toContainText("1 of 2 tunnels left");
  await rows(page).click();
  await expect(place(page)).toContainText(/Tunnel 1.*Breadth 5 voxels.*\(10, 10, \d\)/);
  await expect(place(page).locator("figcaption")).toHaveText([/z = \d/, "y = 10", "x = 10"]);
  const colours = [generatorColour(1, 0, "light"), COLOURS.light.product];
  await expect.poll(async () => Math.min(...(await sharesOf(page, colours)))).toBeGreaterThan(0.0002);

  const download = page.waitForEvent("download");
  await press(page, "CSV");
  expect(await readFile(await (await download).path(), "utf8")).toMatch(
    /^kind,.*\npiece,0,1,3,,.*\ntunnel,1,1,3,5,.*\ntunnel,1,2,3,1,.*\n$/,
  );
  await press(page, "Back to the numbers");
  await expect(page.getByTestId("betti")).toBeVisible();
});

test("a link keeps the threshold and the hole, and a bar moves the threshold", async ({ page }) => {
  await page.goto("./#example=bone&above=120&holes=sizes&hole=2.0");
  await expect(place(page)).toContainText(/Cavity 1.*mm/);
  await page.getByRole("grid").press("ArrowDown");
  await expect(page).toHaveURL(/above=120.*hole=2\.1/);

  await press(page, "Persistence");
  await expect(page.locator(".chart")).toHaveAttribute("data-curves", "exact");
  await page.getByRole("spinbutton", { name: "Threshold value" }).fill("250");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("bars-alive")).toContainText("250: 0 tunnels");
  await rows(page).first().click();
  await expect(rows(page).first().locator(".alive")).toHaveCount(1);
  await expect(place(page)).toContainText(/Birth at.*Death at/);
  // The barcode's count is the engine's.
  const alive = /: (\d+) tunnels/.exec(await page.getByTestId("bars-alive").innerText())?.[1];
  await expect(page.getByTestId("betti").locator("strong").nth(1)).toHaveText(String(alive));

  // The diagram's knob is the threshold, which is now near the middle of the values.
  const threshold = page.getByRole("spinbutton", { name: "Threshold value" });
  const before = Number(await threshold.inputValue());
  const box = await page.getByRole("img", { name: "Persistence diagram" }).boundingBox();
  if (!box) throw new Error("The diagram is not drawn.");
  await page.mouse.move(box.x + 0.56 * box.width, box.y + 0.4 * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.8 * box.width, box.y + 0.2 * box.height, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => Number(await threshold.inputValue())).toBeGreaterThan(before + 30);
});

test("a long table makes few rows, and the work can be cancelled", async ({ page }) => {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 2;
  };
  await page.goto("./");
  await pick(page, "noise.nrrd", nrrd([64, 64, 64], random));
  await expect(page.getByRole("heading", { name: "noise.nrrd" })).toBeVisible();
  // The module never arrives, so the work is still waiting when it is cancelled.
  await page.context().route(/analysis_bg.*\.wasm/, () => {});
  await press(page, OPEN);
  await press(page, "Cancel");
  await page.context().unrouteAll();
  await press(page, "Start again");
  const count = Number(await page.getByRole("grid").getAttribute("aria-rowcount")) - 1;
  expect(count).toBeGreaterThan(20_000);
  await page.getByRole("grid").press("End");
  await expect(page.getByRole("row", { selected: true })).toContainText(String(count));
  expect(await rows(page).count()).toBeLessThan(40);
});

test("two pictures of one size differ where one plugs a tunnel, or are identical", async ({ page }) => {
  const compareWith = async (name: string, buffer: Buffer) => {
    await press(page, "Compare");
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Choose a file");
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
    await expect(page.getByRole("heading", { name })).toBeVisible();
    await press(page, "Where do the voxels differ?");
  };
  await page.goto("./");
  await pick(page, "truth.nrrd", nrrd([31, 21, 5], plate));
  await expect(page.getByRole("heading", { name: "truth.nrrd" })).toBeVisible();
  await compareWith(
    "guess.nrrd",
    nrrd([31, 21, 5], (x, y, z) => Number(plate(x, y) || (x === 24 && z === 2))),
  );
  await expect(page.getByTestId("betti-errors").locator("td")).toHaveText(["0", "+1", "0", ""]);
  await expect(rows(page)).toHaveText([/second plugs a tunnel24, 10, 2/]);
  await rows(page).click();
  await expect(place(page)).toContainText("(24, 10, 2)");

  await press(page, "Back to the numbers");
  await compareWith("copy.nrrd", nrrd([31, 21, 5], plate));
  await expect(page.getByTestId("differences")).toContainText("Identical");
});
