import { readFile } from "node:fs/promises";
import { expect, type Page, test } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { buildExample } from "../../../scripts/examples.ts";
import { analyze, read } from "../../library/index.ts";
import { npy, sample } from "../samples.ts";
import { expectNumbers, openTorus, press } from "./page.ts";

test.use({ viewport: { width: 900, height: 620 }, contextOptions: { reducedMotion: "reduce" } });

async function download(page: Page, format: string, name: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, format)]);
  expect(file.suggestedFilename()).toBe(name);
  return readFile(await file.path());
}

test("every export of the torus reads back", async ({ page }) => {
  await openTorus(page);
  await press(page, "Export");
  const text = async (format: string, name: string) => (await download(page, format, name)).toString();
  const torus = await buildExample("torus");
  const origin = expect.stringMatching(/^Voxcup [\d.]+; adjacency 14; ring Z2; Torus$/);
  const analysis = await analyze(torus, { generators: true });

  expect(JSON.parse(await text("JSON", "torus-result.json"))).toEqual({ origin, ...(await analyze(torus)) });
  expect(JSON.parse(await text("With generators", "torus-generators.json"))).toEqual({ origin, ...analysis });
  expect(await text("LaTeX", "torus-table.tex")).toContain("\\alpha_{1} & 0 & \\beta_{1}");
  expect(parse(await text("CSV", "torus-table.csv")).slice(1)).toEqual([
    ["alpha1", "alpha2", "beta1", "1", ""],
  ]);

  for (const [format, name] of [
    ["NumPy", "torus.npy"],
    ["MagicaVoxel", "torus.vox"],
  ]) {
    const { space } = await read(await download(page, format, name));
    expect("data" in space && [space.size, space.data.join("")]).toEqual([torus.size, torus.data.join("")]);
  }

  const terms = [analysis.cycles, analysis.cocycles].flat(3).length;
  const cells = analysis.cells.reduce((sum, count) => sum + count, terms);
  expect(await text("VTK", "torus.vtk")).toContain(`\nCELL_TYPES ${cells}\n`);

  const png = (await download(page, "PNG", "torus.png")).toString("base64");
  expect(atob(png)).toMatch(/iTXtDescription\0{5}Voxcup [\d.]+; adjacency 14; ring Z2; Torus/);
  const { size, covered } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(192, 108).getContext("2d") as OffscreenCanvasRenderingContext2D;
    context.drawImage(image, 0, 0, 192, 108);
    const pixels = new Uint32Array(context.getImageData(0, 0, 192, 108).data.buffer);
    const covered = pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
    return { size: [image.width, image.height], covered };
  }, png);
  expect(size).toEqual([1920, 1080]);
  expect(covered).toBeGreaterThan(0.15);
});

test("a comparison exports either side, and a complex too big for VTK is refused", async ({ page }) => {
  await openTorus(page);
  const block = npy(sample([52, 52, 52], () => true));
  await page.locator("input[type=file]").setInputFiles({ name: "block.npy", mimeType: "", buffer: block });
  await expectNumbers(page, [1, 0, 0], 0);
  await press(page, "Compare");
  await page.locator("[data-example=paper-torus]").click();
  await expect(page.getByTestId("second-hb1")).toHaveText("1");

  await press(page, "Export");
  await press(page, "VTK");
  await expect(page.getByRole("alert")).toContainText(/VTK file would pass the limit/);
  await press(page, "Nine-vertex torus");
  await expect(page.getByRole("button", { name: "NumPy" })).toHaveCount(0);
  expect((await download(page, "VTK", "nine-vertex-torus.vtk")).toString()).toContain("POINTS 9 ");
});
