// Files that need a choice: their parts, their layout, their labels, and what their links say.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { seal } from "../../model/link/fragment.ts";
import { hollowTorus, npy, solidTorus } from "../samples.ts";
import { drop, expectNumbers, openTorus, press } from "./page.ts";

test.use({ viewport: { width: 1000, height: 700 }, contextOptions: { reducedMotion: "reduce" } });

const fixture = (path: string, name = basename(path)) => ({
  name,
  buffer: readFileSync(`crates/formats/tests/fixtures/${path}`),
});
const row = (...values: number[]) => npy({ size: [values.length, 1, 1], data: Uint8Array.from(values) });
const number = (page: Page, name: string) => page.getByRole("spinbutton", { name, exact: true });

test("raw data ask for their layout, and show a slice as it is typed", async ({ page }) => {
  await openTorus(page);
  const words = Uint16Array.from(hollowTorus(32).data.subarray(32 * 32 * 2), (black) => 900 * black);
  await drop(page, [{ name: "rock.raw", buffer: Buffer.from(words.buffer) }]);
  const dialog = page.getByRole("dialog", { name: "Raw data" });
  await dialog.getByRole("combobox", { name: "Type" }).selectOption("uint16");
  await number(page, "Height").fill("32");
  await number(page, "Width").fill("31");
  await expect(dialog.getByRole("button", { name: "Open" })).toBeDisabled();
  await number(page, "Width").fill("32");
  await expect(number(page, "Slices")).toHaveValue("30");
  const drawn = () =>
    dialog
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) =>
        [...(canvas.getContext("2d")?.getImageData(0, 0, 32, 32).data ?? [])].filter((_, at) => at % 4 === 0),
      );
  await expect.poll(drawn).toEqual([...words.subarray(1024 * 15, 1024 * 16)].map((word) => word && 255));
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(page.getByText("32 × 32 × 30 values of uint16")).toBeVisible();
  await expectNumbers(page, [1, 2, 1], 1);

  await press(page, "Change the size or type…");
  await expect(number(page, "Slices")).toHaveValue("30");
});

test("several pictures ask for a part, which can then be changed", async ({ page }) => {
  await openTorus(page);
  await drop(page, [
    { name: "solid.npy", buffer: npy(solidTorus(24)) },
    { name: "shell.npy", buffer: npy(hollowTorus(32)) },
  ]);
  await page.getByRole("dialog", { name: "Which part?" }).getByRole("button", { name: "solid" }).click();
  await expectNumbers(page, [1, 1, 0], 0);
  await expect(page.getByRole("alert")).toBeHidden();
  await page.getByRole("combobox", { name: "Part" }).selectOption("shell");
  await expectNumbers(page, [1, 2, 1], 1);
});

test("labels combine, a band lies between two values, and the guess is said", async ({ page }) => {
  await openTorus(page);
  await drop(page, [{ name: "labels.npy", buffer: row(1, 2, 3, 0, 3, 0, 3, 0, 2) }]);
  await expect(page.getByText("they are taken for labels")).toBeVisible();
  const label = (value: number) =>
    page.getByRole("group", { name: "Labels" }).getByRole("button", { name: new RegExp(`^${value} `) });
  await label(1).click();
  await expectNumbers(page, [1, 0, 0], 0);
  await page.getByRole("checkbox", { name: "Combine" }).check();
  await label(2).click();
  await expectNumbers(page, [2, 0, 0], 0);
  await expect(label(1)).toHaveAttribute("aria-pressed", "true");

  await press(page, "Band");
  for (const [end, value] of [
    ["Upper end", "4"],
    ["Lower end", "2"],
  ]) {
    await number(page, end).fill(value);
    await number(page, end).press("Enter");
  }
  await expectNumbers(page, [3, 0, 0], 0);
});

test("a mesh can be its own triangles, and rows that are no points can be facets", async ({ page }) => {
  await openTorus(page);
  const off = "OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 0.2\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n";
  await drop(page, [{ name: "tetrahedron.off", buffer: Buffer.from(off) }]);
  await expectNumbers(page, [1, 0, 0], 0);
  await press(page, "Its own triangles");
  await expectNumbers(page, [1, 0, 1], 0);

  await drop(page, [{ name: "rows.txt", buffer: Buffer.from("1 2 3 4\n4 5\n5 1\n") }]);
  await press(page, "Read as a complex");
  await expectNumbers(page, [1, 1, 0], 0);
});

test("a DICOM's name reaches neither the title nor the link, and its decoders come only when needed", async ({
  page,
}) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await openTorus(page);
  await drop(page, [fixture("spaced/dicom-series.zip", "Doe.zip")]);
  await expect(page.getByRole("heading", { name: "DICOM series" })).toBeVisible();
  await expect(page.getByText("Black was guessed to be the values above")).toBeVisible();
  await expect(page).toHaveURL(/name=DICOM/);
  expect(page.url() + (await page.title())).not.toContain("Doe");
  expect(fetched.join()).not.toMatch(/codecs_bg[\w-]*\.wasm/);

  await drop(page, [fixture("coded/2000-signed.dcm")]);
  await expect(number(page, "Threshold value")).toHaveValue(/^-?[01]\.5$/);
  expect(fetched.join()).toMatch(/codecs_bg[\w-]*\.wasm/);
});

test("a new link states its rule, and a sealed one without a rule keeps the plain default", async ({
  page,
  baseURL,
}) => {
  // In Perseus's format the low values are the shape, and the plain default takes the high ones.
  await page.route("**/low.txt", (route) => route.fulfill({ body: "1\n5\n0.5\n9.5\n0.5\n9.5\n0.5\n" }));
  await page.goto(`./#url=${baseURL}low.txt`);
  await expectNumbers(page, [3, 0, 0], 0);
  await press(page, "Invert");
  await expect(page).toHaveURL(/below=5/);

  await page.goto("about:blank");
  await page.goto(`./#${seal([["url", `${baseURL}low.txt`]])}`);
  await expectNumbers(page, [2, 0, 0], 0);
});
