// Usage: node build-package.js WASM_DIRECTORY PACKAGE_DIRECTORY
// Writes the package's scripts, for import and for require, with the WebAssembly modules inside them.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { deflateAsync } from "@gfx/zopfli";
import { build } from "vite";

const [modules, packageDirectory] = process.argv.slice(2);
const source = resolve(import.meta.dirname, "../src");

const packedModules = new Map();
for (const name of ["Core.wasm", "Whole.wasm"]) {
  const bytes = readFileSync(resolve(modules, name));
  // Zopfli's deflate is a twentieth shorter than zlib's.
  const packed = Buffer.from(await deflateAsync(bytes, { numiterations: 5 })).toString("base64");
  packedModules.set(`./${name}`, `export const size = ${bytes.length}, packed = "${packed}";`);
}
const packing = {
  name: "packing",
  enforce: "pre",
  resolveId: (id) => (packedModules.has(id) ? `\0${id}.js` : null),
  load: (id) => packedModules.get(id.slice(1, -".js".length)),
};

for (const [format, directory] of Object.entries({ es: "dist", cjs: "dist/cjs" })) {
  await build({
    configFile: false,
    logLevel: "warn",
    plugins: [packing],
    build: {
      target: "es2022",
      minify: false,
      outDir: resolve(packageDirectory, directory),
      emptyOutDir: false,
      lib: { entry: ["index.ts", "core.ts"].map((entry) => resolve(source, entry)), formats: [format] },
      rolldownOptions: { output: { entryFileNames: "[name].js", chunkFileNames: "shared.js" } },
    },
  });
}
writeFileSync(resolve(packageDirectory, "dist/cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
