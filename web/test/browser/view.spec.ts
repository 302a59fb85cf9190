// What the canvas shows, read from its pixels.
import { expect, type Page, test } from "@playwright/test";
import { COLOURS, cellColour, generatorColour } from "../../ui/view/palette.ts";
import { canvasShot, drop, pointList, press, shareOf, sharesOf } from "./page.ts";

test.use({ viewport: { width: 960, height: 640 }, reducedMotion: "reduce" });

const LIGHT = COLOURS.light;
const cell = (dimension: number) => cellColour(dimension, "paper", "light");
const generator = (degree: number, index: number) => generatorColour(degree, index, "light");
const canvasOf = (page: Page) => page.locator("canvas[data-drawn]");
const visit = (page: Page, fragment: string) => page.goto(`./#${fragment}`);

/** Waits for one frame that has some of each colour of `lit`, and none of `unlit`. */
async function expectColours(page: Page, lit: string[], unlit: string[] = []) {
  const colours = [...lit, ...unlit];
  const seen = async () =>
    (await sharesOf(page, colours)).map((share, n) => [colours[n], share > (n < lit.length ? 1e-4 : 1e-5)]);
  await expect.poll(seen).toEqual(colours.map((colour, n) => [colour, n < lit.length]));
}

/** Yaw, pitch, zoom and pan, as the address bar has them. */
function cameraOf(page: Page) {
  const text = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("camera");
  const [yaw, pitch, zoom, ...pan] = text?.split(",").map(Number) ?? [];
  return { yaw, pitch, zoom, moved: Math.hypot(...pan) > 0.01 };
}

async function centreOf(page: Page) {
  const box = await page.locator("canvas[data-drawn=true]").boundingBox();
  if (!box) throw new Error("The canvas is hidden");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test("a cut and a ghost show the cavity that the picture hides", async ({ page }) => {
  await visit(page, "example=torus");
  await expectColours(page, [LIGHT.voxel], [LIGHT.cut]);
  await visit(page, "example=torus&clip=z,0.5");
  await expectColours(page, [LIGHT.cut]);
  const wall = await shareOf(page, LIGHT.cut);
  await visit(page, "example=torus&ghost=1");
  await expect.poll(() => shareOf(page, LIGHT.cut)).toBeGreaterThan(2 * wall);
});

test("the wedge collapses pair by pair, from tetrahedra to a sphere and two loops", async ({ page }) => {
  await visit(page, "example=wedge&stage=complex");
  await expectColours(page, [cell(3)], [LIGHT.coface]);
  await visit(page, "example=wedge&stage=collapse&collapse=1");
  await expectColours(page, [cell(2), cell(1)], [cell(3), LIGHT.coface]);
  await visit(page, "example=paper-l1&stage=collapse");
  await expectColours(page, [LIGHT.freeFace, LIGHT.coface]);
});

test("each generator is lit in its colour, and alone", async ({ page }) => {
  const all = [generator(1, 0), generator(1, 1), generator(2, 0)];
  for (const [fragment, lit] of [
    ["stage=cycles&generators=1.0,1.1", [0, 1]],
    ["stage=cycles&generators=1.1&backdrop=thinned", [1]],
    ["stage=cycles&generators=2.0", [2]],
    ["stage=cocycles&generators=1.0&cocycles=fence&backdrop=complex", [0]],
    ["stage=cocycles&generators=1.1&cocycles=membrane", [1]],
    ["stage=cocycles&generators=2.0", [2]],
  ] as [string, number[]][]) {
    await visit(page, `example=torus&${fragment}`);
    const colours = (wanted: boolean) => all.filter((_, n) => lit.includes(n) === wanted);
    await expectColours(page, colours(true), colours(false));
  }
  await visit(page, "example=wedge&stage=cycles&generators=0.0");
  await expectColours(page, [generator(0, 0)], all);
});

test("the fences cross on the torus and not on the wedge", async ({ page }) => {
  const fences = [generator(1, 0), generator(1, 1)];
  await visit(page, "example=torus&stage=cup");
  await expectColours(page, [...fences, LIGHT.product]);
  await visit(page, "example=wedge&stage=cup&product=1.0,1.1");
  await expectColours(page, fences, [LIGHT.product]);
  // Here the product is one large triangle, with no ring to stand in for it.
  await visit(page, "example=paper-torus&stage=cup");
  await press(page, "Move the fences");
  await expectColours(page, [...fences, LIGHT.product]);
});

test("what is behind the body is drawn as behind", async ({ page }) => {
  await visit(page, "example=torus&stage=cup&camera=-24,40,1,0,0,0");
  await expectColours(page, [generator(1, 0)]);
  const inFront = await shareOf(page, generator(1, 0));
  await visit(page, "example=torus&stage=cup&camera=-24,-80,1,0,0,0");
  await expect.poll(() => shareOf(page, generator(1, 0))).toBeLessThan(inFront / 4);
});

test("a drawn loop leaves the cocycles lit", async ({ page }) => {
  await visit(page, "example=torus&stage=cycles&loop=first,5,19,11;19,5,11;33,19,11");
  await expectColours(page, [LIGHT.loop], [generator(1, 0)]);
  await press(page, "Cocycles");
  await expectColours(page, [generator(1, 0), generator(1, 1)]);
});

test("a complement shows what was taken out of its block", async ({ page }) => {
  await visit(page, "example=trefoil");
  await press(page, "Complement");
  await expect.poll(() => shareOf(page, LIGHT.cut)).toBeGreaterThan(0.01);
});

test("the legend has no colours while a big picture peels in one", async ({ page }) => {
  await visit(page, "example=paper-j&stage=collapse");
  const tinted = page.getByTestId("cells").locator(".tinted");
  await expect(tinted).toHaveCount(4);
  await drop(page, [pointList("block.xyz", 28, (x, y) => Math.hypot(x - 14, y - 14) > 3)]);
  await press(page, "Collapse");
  await expect(page.getByTestId("step")).toContainText("Layer 0");
  await expect(tinted).toHaveCount(0);
  await page.getByRole("slider", { name: "Position in the collapse" }).press("End");
  await expect(tinted).toHaveCount(4);
});

test("a card with small textures draws the same picture, or says that it cannot", async ({ context }) => {
  const limited = async (most: number) => {
    const page = await context.newPage();
    await page.addInitScript((most) => {
      const gl = WebGL2RenderingContext.prototype;
      const { getParameter, texStorage2D } = gl;
      gl.getParameter = function (name) {
        return name === this.MAX_TEXTURE_SIZE ? most : getParameter.call(this, name);
      };
      gl.texStorage2D = function (target, levels, format, width, height) {
        if (Math.max(width, height) <= most) texStorage2D.call(this, target, levels, format, width, height);
      };
    }, most);
    await visit(page, "example=sphere");
    return page;
  };
  const usual = await canvasShot(await limited(8192));
  expect((await canvasShot(await limited(200))).equals(usual)).toBe(true);
  await expect((await limited(16)).locator(".notice")).toContainText("graphics card cannot hold");
});

test("mouse, keyboard and touch move the camera", async ({ page }) => {
  await visit(page, "example=paper-j&camera=0,0,1,0,0,0");
  const { x, y } = await centreOf(page);
  const before = await canvasShot(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 100, y + 50);
  await page.mouse.up();
  await expect.poll(() => cameraOf(page)).toEqual({ yaw: 40, pitch: 20, zoom: 1, moved: false });
  expect((await canvasShot(page)).equals(before)).toBe(false);

  for (const key of ["ArrowLeft", "ArrowLeft", "+", "Shift+ArrowUp"]) await canvasOf(page).press(key);
  await expect.poll(() => cameraOf(page)).toEqual({ yaw: 55, pitch: 20, zoom: 1.2, moved: true });

  const touch = await page.context().newCDPSession(page);
  const fingers = (gap: number) => [0, 1].map((id) => ({ id, x: x + (id - 0.5) * gap, y }));
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(80) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(160) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => cameraOf(page)).toMatchObject({ yaw: 55, zoom: 2.4 });

  await page.mouse.wheel(0, 100);
  await expect.poll(() => cameraOf(page).zoom).toBeLessThan(2.4);
  await canvasOf(page).press("0");
  await expect.poll(() => cameraOf(page).zoom).toBe(1);
  await page.mouse.dblclick(x, y);
  await expect.poll(() => cameraOf(page)).toMatchObject({ zoom: 2, moved: true });
});

test.describe("at a pixel ratio of 1.5, in the dark", () => {
  test.use({ deviceScaleFactor: 1.5, colorScheme: "dark" });

  test("a lost context comes back with what was chosen meanwhile", async ({ page }) => {
    await visit(page, "example=wedge");
    await expectColours(page, [COLOURS.dark.voxel]);
    const ratio = await canvasOf(page).evaluate(
      (canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth,
    );
    expect(ratio).toBeCloseTo(1.5, 2);

    const loser = await canvasOf(page).evaluateHandle(async (canvas: HTMLCanvasElement) => {
      const loser = canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context");
      const lost = new Promise((resolve) => canvas.addEventListener("webglcontextlost", resolve));
      loser?.loseContext();
      await lost;
      return loser;
    });
    await expect(canvasOf(page)).toHaveAttribute("data-drawn", "false");
    await press(page, "Cycles");
    await loser.evaluate((loser) => loser?.restoreContext());
    await expectColours(
      page,
      [0, 1].map((index) => generatorColour(1, index, "dark")),
    );
  });
});
