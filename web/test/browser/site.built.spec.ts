// dist/ on a static host.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { writeServiceWorker } from "../../../scripts/site.ts";
import { respond } from "../../command/serve.ts";
import { npy, solidTorus } from "../samples.ts";
import { host } from "./host.ts";
import { expectNumbers, pick } from "./page.ts";

const SUB_PATH = "/some/where/";

async function publish(root: string) {
  cpSync("dist", join(root, SUB_PATH), { recursive: true });
  const asked = new Set<string>();
  const site = await host((request, response) => {
    asked.add(request.url ?? "");
    void respond(root, request, response);
  });
  return { ...site, asked, url: site.origin + SUB_PATH };
}

test("from a sub-path, the first example takes at most 500 kB and nothing from elsewhere", async ({
  page,
}, info) => {
  const site = await publish(info.outputPath());
  const elsewhere: string[] = [];
  page
    .context()
    .on("request", (request) => request.url().startsWith(site.url) || elsewhere.push(request.url()));
  await page.goto(site.url);
  await expectNumbers(page, [1, 2, 1], 1);
  await expect(page.locator("canvas[data-drawn=true]")).toBeVisible();
  site.close();

  const files = [...site.asked].map((path) => join(info.outputPath(), path.replace(/\/$/, "/index.html")));
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  console.log(`The first example takes ${Math.round(bytes / 1000)} kB gzipped.`);
  expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(2);
  expect(bytes).toBeLessThanOrEqual(500_000);
  expect(elsewhere).toEqual([]);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("one visit is enough to work offline, and a new release is picked up", async ({ page }, info) => {
    const site = await publish(info.outputPath());
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    // A release whose page differs.
    const folder = join(info.outputPath(), SUB_PATH);
    const html = readFileSync(join(folder, "index.html"), "utf8");
    writeFileSync(join(folder, "index.html"), html.replace("<body", '<body data-release="next"'));
    await writeServiceWorker(folder);
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-release", "next");
    await expect
      .poll(() =>
        page.evaluate(async () => {
          const registration = await navigator.serviceWorker.ready;
          await registration.update();
          return (await caches.keys()).length === 2 && !registration.installing && !registration.waiting;
        }),
      )
      .toBe(true);

    site.close();
    await page.goto("about:blank");
    await page.goto(`${site.url}#example=wedge`);
    await expect(page.locator("body")).toHaveAttribute("data-release", "next");
    await expectNumbers(page, [1, 2, 1], 0);
    await pick(page, "solid.npy", npy(solidTorus(16)));
    await expectNumbers(page, [1, 1, 0], 0);
  });
});
