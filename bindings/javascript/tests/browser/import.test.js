// The same import in a browser: bare, through Vite's development server, and in Vite's build.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { build, createServer, preview } from "vite";
import { installed } from "../support.js";
import { visit } from "./chromium.js";

const pageThatImports = (name) => `<!doctype html><link rel="icon" href="data:,"><script type="module">
  import { convexHull } from "${name}";
  document.title = convexHull([[0, 0], [4, 0], [1, 1], [0, 3]]).join(" ");
</script>`;
writeFileSync(resolve(installed, "index.html"), pageThatImports("synhull"));

const loopback = { host: "127.0.0.1", port: 0 };
const settings = { root: installed, configFile: false, logLevel: "error", server: loopback, preview: loopback };

async function showsTheHull(server) {
  try {
    await visit(server.resolvedUrls.local[0], async (page) => assert.equal(await page.title(), "0 1 3"));
  } finally {
    await server.close();
  }
}

test("with no bundler", async () => {
  const outDir = resolve(installed, "node_modules/synhull/dist");
  writeFileSync(resolve(outDir, "index.html"), pageThatImports("./index.js"));
  await showsTheHull(await preview({ ...settings, build: { outDir } }));
});

test("through Vite's development server", async () => {
  await showsTheHull(await (await createServer(settings)).listen());
});

test("in Vite's build", async () => {
  await build(settings);
  await showsTheHull(await preview(settings));
});
