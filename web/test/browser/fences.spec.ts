// Dragging fences, and the count of their crossings.
import { expect, type Page, test } from "@playwright/test";
import { press } from "./page.ts";

test.use({ viewport: { width: 960, height: 640 }, reducedMotion: "reduce" });

type Spot = [number, number];

const crossings = (page: Page) => page.getByTestId("crossings").filter({ visible: true });
const knob = (page: Page, name: string) => page.getByRole("button", { name: `Move the fence ${name}` });

/** Opens a link, and notes each count that is shown from then on. */
async function open(page: Page, fragment: string, count: string) {
  await page.goto(`./#${fragment}`);
  await expect(crossings(page)).toHaveText(count);
  await page.locator("canvas[data-drawn=true]").waitFor();
  const counts = await page.evaluateHandle(() => {
    const counts = new Set<number>();
    const note = () =>
      counts.add(Number.parseInt(document.querySelector("[data-testid=crossings]")?.textContent ?? "", 10));
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    return counts;
  });
  return () => counts.evaluate((counts) => [...new Set([...counts].map((count) => count % 2))]);
}

async function spotOf(page: Page, name: string): Promise<Spot> {
  const box = await knob(page, name).boundingBox();
  if (!box) throw new Error("The knob is hidden");
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** From the knob of α₂ along the torus, and then up over α₁. The knobs give the scale. */
async function overTheTop(page: Page): Promise<Spot[]> {
  const [[x, y], [, top]] = [await spotOf(page, "α₂"), await spotOf(page, "α₁")];
  const way = [
    [0, 0],
    [0.7, 0.25],
    [1.4, 0.2],
    [1.7, -0.3],
    [1.6, -0.9],
  ];
  return way.map(([right, down]) => [x + right * (y - top), y + down * (y - top)]);
}

test("the mouse takes the torus from 1 crossing to 3 and back, and a link keeps the drag", async ({
  page,
}) => {
  const parities = await open(page, "example=torus&stage=cup", "1 crossing");
  const way = await overTheTop(page);
  const drag = async ([start, ...rest]: Spot[]) => {
    await page.mouse.move(...start);
    await page.mouse.down();
    for (const spot of rest) await page.mouse.move(...spot, { steps: 2 });
    await page.mouse.up();
  };
  await drag(way);
  await expect(crossings(page)).toHaveText("3 crossings");
  await expect(page.locator(".sentence")).toContainText("odd. Here α₁ ⌣ α₂ = β₁");
  await expect(page).toHaveURL(/pulls=first,1,(?!.*camera)/);
  await page.locator("canvas[data-drawn=true]").waitFor();
  const link = page.url();
  await drag([await spotOf(page, "α₂"), ...way.toReversed()]);
  await expect(crossings(page)).toHaveText("1 crossing");
  expect(await parities()).toEqual([1]);

  await page.goto("about:blank");
  await page.goto(link);
  await expect(crossings(page)).toHaveText("3 crossings");
  await press(page, "Put the fences back");
  await expect(crossings(page)).toHaveText("1 crossing");
});

test("so do the arrow keys, which then do not turn the lesson's page", async ({ page }) => {
  const parities = await open(page, "lesson=torus-or-wedge,5", "1 crossing");
  const strike = async (key: string, times: number) => {
    for (let n = 0; n < times; n++) await page.keyboard.press(key);
  };
  await knob(page, "α₂").focus();
  await strike("ArrowRight", 11);
  await strike("ArrowUp", 7);
  await expect(crossings(page)).toHaveText("3 crossings");
  await strike("ArrowDown", 7);
  await expect(crossings(page)).toHaveText("1 crossing");
  expect(await parities()).toEqual([1]);
  await expect(page.locator(".lesson h2")).toHaveText("On the torus, the fences cross");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function slide(page: Page, way: Spot[]) {
    const touch = await page.context().newCDPSession(page);
    for (const [n, [x, y]] of way.entries())
      await touch.send("Input.dispatchTouchEvent", {
        type: n ? "touchMove" : "touchStart",
        touchPoints: [{ x, y }],
      });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("so does a finger", async ({ page }) => {
    const parities = await open(page, "lesson=torus-or-wedge,5", "1 crossing");
    await slide(page, await overTheTop(page));
    await expect(crossings(page)).toHaveText("3 crossings");
    expect(await parities()).toEqual([1]);
  });

  test("on the wedge the fences can be made to cross, an even number of times", async ({ page }) => {
    const parities = await open(page, "lesson=torus-or-wedge,6", "0 crossings");
    const [left, right] = [await spotOf(page, "α₁"), await spotOf(page, "α₂")];
    const between = (share: number): Spot => [
      left[0] + share * (right[0] - left[0]),
      left[1] + share * (right[1] - left[1]) + 25,
    ];
    await slide(page, [left, between(0.25), between(0.7)]);
    await slide(page, [right, between(0.8), between(0.4)]);
    await expect(crossings(page)).toHaveText(/^[24] crossings/);
    expect(await parities()).toEqual([0]);
  });
});

test("a fence of the Klein bottle crosses its own copy once", async ({ page }) => {
  await open(page, "example=klein-bottle&stage=cup", "1 crossing");
  await expect(knob(page, "α₁′")).toBeVisible();
});
