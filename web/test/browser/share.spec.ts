import { readFileSync } from "node:fs";
import { type Browser, expect, type Page, test } from "@playwright/test";
import { analyze } from "../../library/index.ts";
import { hollowTorus, noise, npy, solidTorus } from "../samples.ts";
import { host } from "./host.ts";
import { canvasShot, expectNumbers, pick, press } from "./page.ts";

const viewport = { width: 900, height: 600 };
test.use({
  viewport,
  contextOptions: { reducedMotion: "reduce" },
  permissions: ["clipboard-read", "clipboard-write"],
});

const drawn = (page: Page) => expect(page.locator("canvas[data-drawn=true]")).toBeVisible();

async function inFreshProfile(browser: Browser, url: string) {
  const page = await browser.newPage({ viewport, reducedMotion: "reduce", serviceWorkers: "block" });
  await page.goto(url);
  return page;
}

test("a copied link opens the same view in a fresh profile", async ({ page, browser }) => {
  await page.goto("./#adjacency=26&ring=Z3&stage=cocycles&generators=1.1");
  await expectNumbers(page, [1, 2, 1], 1);
  await pick(page, "mine.npy", npy(hollowTorus(32)));
  await expect(page).toHaveURL(/name=mine\.npy/);
  await drawn(page);
  await page.locator("canvas[data-drawn]").press("ArrowLeft");
  await expect(page).toHaveURL(/camera=/);
  await drawn(page);

  await press(page, "Share");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(link);
  expect(link.length).toBeLessThan(2000);

  const other = await inFreshProfile(browser, link);
  await expectNumbers(other, [1, 2, 1], 1);
  await drawn(other);
  const controls = (visit: Page) => visit.getByRole("button", { pressed: true }).allTextContents();
  expect(await controls(other)).toEqual(await controls(page));
  expect(await controls(other)).toContain("26");
  expect((await canvasShot(other)).equals(await canvasShot(page))).toBe(true);
  await expect(other).toHaveURL(link);

  await other.goto("about:blank");
  await other.goto(link.slice(0, link.indexOf("&camera=") + 11));
  await expect(other.getByRole("alert")).toContainText("lacks the camera");
  await expectNumbers(other, [1, 2, 1], 1);

  await other.goto("about:blank");
  await other.goto(link.slice(0, link.indexOf("&voxels=") + 30));
  await expect(other.getByRole("alert")).toContainText("cut short");
  await expect(other.getByTestId("betti")).toHaveCount(0);
  await other.close();
});

test("Back and Forward move between pictures, and skip a bad drop and changes of view", async ({ page }) => {
  await page.goto("./#example=wedge");
  await expectNumbers(page, [1, 2, 1], 0);
  await pick(page, "solid.npy", npy(solidTorus(16)));
  await expect(page).toHaveURL(/name=solid/);
  await page.getByRole("button", { name: /^26/ }).first().click();
  await expect(page).toHaveURL(/adjacency=26/);
  await pick(page, "bad.npy", npy(solidTorus(16)).subarray(0, 200));
  await expect(page.getByRole("alert")).toBeVisible();

  await page.goBack();
  await expect(page).toHaveURL(/#example=wedge$/);
  await expectNumbers(page, [1, 2, 1], 0);
  await page.goForward();
  await expectNumbers(page, [1, 1, 0], 0);
  await expect(page).toHaveURL(/name=solid.*adjacency=26/);

  await page.goto("./#example=tor");
  await expect(page.getByRole("alert")).toContainText("no example");
  await expectNumbers(page, [1, 1, 0], 0);
});

test("a picture too big for a link becomes a scene file that reopens by dropping", async ({ page }) => {
  const dust = noise([100, 100, 60], 0.06, 1);
  const { betti } = await analyze(dust, { adjacency: 6 });
  await page.goto("./#adjacency=6");
  await expectNumbers(page, [1, 2, 1], 1);
  await pick(page, "dust.npy", npy(dust));
  await expect(page).toHaveURL(/absent=dust\.npy/);
  await press(page, "Share");
  await expect(page.getByRole("dialog")).toContainText("dust.npy is too big for a link");
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save scene file" }).click();
  const scene = readFileSync(await (await saving).path());

  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("alert")).toContainText("dust.npy was too big");
  await page.goto("./#example=torus");
  await expectNumbers(page, [1, 2, 1], 1);
  await pick(page, "renamed.txt", scene);
  await expect(page).toHaveURL(/absent=dust\.npy&adjacency=6/);
  await expect
    .poll(async () => (await page.getByTestId("betti").textContent())?.replace(/\D/g, ""))
    .toBe(betti.join(""));
});

test("#url= loads a file without credentials, and explains a refusal", async ({ page, context }) => {
  const cookies: unknown[] = [];
  const files = await host((request, response) => {
    cookies.push(request.headers.cookie);
    if (request.url !== "/closed.npy") response.setHeader("access-control-allow-origin", "*");
    response.statusCode = request.url === "/gone.npy" ? 404 : 200;
    response.end(npy(solidTorus(24)));
  });
  await context.addCookies([{ name: "session", value: "private", url: files.origin }]);

  await page.goto(`./#url=${files.origin}/solid.npy&apply=hollow`);
  await expect(page.getByRole("heading", { name: /solid\.npy/ })).toBeVisible();
  await expectNumbers(page, [1, 2, 1], 1);
  await page.goto(`./#url=${files.origin}/gone.npy`);
  await expect(page.getByRole("alert")).toContainText("404");
  await page.goto(`./#url=${files.origin}/closed.npy`);
  await expect(page.getByRole("alert")).toContainText("CORS");
  await page.goto("./#url=data:text/plain,0 0 0");
  await expect(page.getByRole("alert")).toContainText("HTTP or HTTPS only");
  expect(cookies).toEqual([undefined, undefined, undefined]);
  files.close();
});

test("the embed snippet shows a comparison, and leaves scrolling to its host", async ({ page }) => {
  await page.goto("./#example=torus&example2=wedge");
  await press(page, "Share");
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const blog = await host((_, response) => {
    response.setHeader("content-type", "text/html");
    response.end(`<!doctype html>${snippet}<div style="height: 3000px"></div>`);
  });

  await page.goto(blog.origin);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("canvas[data-drawn=true]")).toBeVisible();
  await expect(frame.getByText("Wedge").first()).toBeVisible();
  await expect(frame.getByRole("button", { name: "Share" })).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open in Voxcup" })).toHaveAttribute(
    "href",
    /example2=wedge$/,
  );
  const products = (title: string) => frame.getByRole("region", { name: `Products of ${title}` });
  await expect(products("Torus").getByRole("button", { name: "α₁ ⌣ α₂ = β₁" })).toBeVisible();
  await expect(products("Wedge").getByRole("button", { name: "α₁ ⌣ α₂ = 0" })).toBeVisible();
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 400);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  blog.close();
});

test("a title and a caption travel as text, in a link that a sentence ends", async ({ page, browser }) => {
  await page.goto("./#example=wedge");
  await press(page, "Share");
  await expect(page.getByRole("dialog")).toContainText(/only on this computer.*--lan/);
  await page.getByRole("textbox", { name: "Title" }).fill("<b>No</b> product");
  await page.getByRole("textbox", { name: "Caption" }).fill("The fences never meet.");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/never/);
  const other = await inFreshProfile(browser, `${await link.inputValue()}).`);
  await expect(other.getByRole("heading", { name: "<b>No</b> product" })).toBeVisible();
  await expect(other.getByText("The fences never meet.")).toBeVisible();
  await expect(other).toHaveTitle("<b>No</b> product · Voxcup");
  await expect(other.getByRole("alert")).toHaveCount(0);
  await other.close();
});
