import { defineConfig } from "vite";
import { linkPreview, offline } from "./scripts/site.ts";

export default defineConfig({
  // Relative addresses, so that dist/ works from any sub-path.
  base: "./",
  publicDir: "web/public",
  plugins: [offline(), linkPreview(process.env.SITE_URL)],
  worker: { format: "es" },
  build: { target: "es2022", modulePreload: { polyfill: false } },
  optimizeDeps: { entries: ["index.html", "web/worker/*.ts"] },
  server: {
    host: "127.0.0.1",
    port: Number(process.env.PORT ?? 5173),
    strictPort: true,
    watch: { ignored: ["**/target/**", "**/lib/**", "**/test-results/**"] },
  },
});
