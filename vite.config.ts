import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses, so that dist/ works from any sub-path.
  base: "./",
  publicDir: "web/public",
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
