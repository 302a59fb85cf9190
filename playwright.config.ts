import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.ts";

const port = process.env.PORT ?? "4179";
const baseURL = `http://127.0.0.1:${port}/`;
const built = process.env.VOXCUP_SITE === "built";

export default defineConfig({
  testDir: "web/test/browser",
  // These need dist/ and lib/, which the development server does not make.
  testIgnore: built ? [] : ["**/*.built.spec.ts"],
  // Software WebGL takes every core it finds, and is slow even so.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL,
    serviceWorkers: "block",
    launchOptions: {
      executablePath: findChromium(),
      args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
    },
  },
  webServer: {
    command: built ? "node lib/command/main.js" : "node node_modules/vite/bin/vite.js",
    env: { PORT: port },
    url: baseURL,
    reuseExistingServer: !built,
  },
});
