// Usage: node build-playground.js PACKAGE_DIRECTORY PAGE
// Writes the playground as one file, with its script inside.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vite";

const [packageDirectory, page] = process.argv.slice(2);
const source = resolve(import.meta.dirname, "../playground");
const [{ output }] = await build({
  configFile: false,
  logLevel: "warn",
  resolve: { alias: { synhull: resolve(packageDirectory, "dist/index.js") } },
  build: { write: false, lib: { entry: resolve(source, "main.ts"), formats: ["iife"], name: "playground" } },
});
const template = readFileSync(resolve(source, "index.html"), "utf8");
writeFileSync(
  page,
  template.replace("<script></script>", () => `<script>${output[0].code}</script>`),
);
