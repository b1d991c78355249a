import { defineConfig, type Plugin } from "vite";

/** Browsers refuse module scripts from file://, so the built page uses a classic one. */
const classicScript: Plugin = {
  name: "classic-script",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replaceAll(" crossorigin", "").replace('type="module"', "defer"),
};

export default defineConfig({
  base: "./",
  plugins: [classicScript],
  build: {
    target: ["chrome111", "firefox115", "safari16.4"],
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { output: { format: "iife" } },
  },
});
