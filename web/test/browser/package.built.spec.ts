// The tarball of `npm pack`, installed and used outside the checkout.
import { type ChildProcess, execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { hollowTorus, npy } from "../samples.ts";

const APP = `
import { type Analysis, analyze, read } from "voxcup";

const points = await read(new TextEncoder().encode("0 0 0\\n1 0 0\\n5 0 0\\n"));
const result: Analysis = await analyze(points.space, { adjacency: 6, ring: "Q" });
// @ts-expect-error The types know the adjacencies.
await analyze([[0, 0, 0]], { adjacency: 7 }).catch(() => {});
document.body.textContent = result.betti.join(" ");
`;

let cwd: string;
let server: ChildProcess | undefined;

const COMMAND = "node_modules/voxcup/lib/command/main.js";

/** With no PATH there is no Rust. */
const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd, env: { PATH: "" }, encoding: "utf8" });

test.beforeAll(() => {
  cwd = realpathSync(mkdtempSync(join(tmpdir(), "voxcup-package-")));
  const files = {
    "package.json": '{ "type": "module" }',
    "index.html": '<body><script type="module" src="/app.ts"></script>',
    "app.ts": APP,
    "torus.npy": npy(hollowTorus(32)),
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
  const packed = execSync(`npm pack --ignore-scripts --json --pack-destination "${cwd}"`, {
    encoding: "utf8",
  });
  const [{ filename }] = Object.values<{ filename: string }>(JSON.parse(packed));
  execSync(`npm install --offline --prefix . ./${filename}`, { cwd });
});

test.afterAll(() => {
  server?.kill();
  rmSync(cwd, { recursive: true });
});

test("the command and the library analyse a file in Node", () => {
  const printed = execSync("npm exec --offline --prefix . -- voxcup torus.npy --json", {
    cwd,
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toMatchObject({ betti: [1, 2, 1], hb1: 1 });
  const script = `
    import { readFileSync } from "node:fs";
    import { analyze, read } from "voxcup";
    console.log(JSON.stringify(await analyze((await read(readFileSync("torus.npy"))).space)));`;
  expect(node("--input-type=module", "--eval", script)).toBe(printed);
});

test("the types check on their own", () => {
  const flags = "--noEmit --strict --module nodenext --target es2022".split(" ");
  expect(node(resolve("node_modules/typescript/bin/tsc"), ...flags, "app.ts")).toBe("");
});

test("the library works in a Vite app, in development and built", async ({ page }) => {
  const local = { host: "127.0.0.1", port: 0 };
  const config = { root: cwd, configFile: false, logLevel: "warn", server: local, preview: local } as const;
  await build(config);
  for (const site of [await (await createServer(config)).listen(), await preview(config)]) {
    await page.goto(site.resolvedUrls?.local[0] ?? "");
    await expect(page.locator("body")).toHaveText("2 0 0");
    await page.goto("about:blank");
    await site.close();
  }
});

test("the command serves the page", async ({ page }) => {
  const child = spawn(process.execPath, [COMMAND], { cwd, env: { PATH: "", PORT: "0" } });
  server = child;
  const [line] = await once(child.stdout, "data");
  await page.goto(/http\S+/.exec(String(line))?.[0] ?? "");
  await expect(page.getByTestId("hb1")).toHaveText("1");
});
