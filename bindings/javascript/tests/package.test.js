import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { binding, exampleOf, installed, pages } from "./support.js";

function run(name, source, ...command) {
  writeFileSync(resolve(installed, name), source);
  return execFileSync(process.execPath, [...command, name], { cwd: installed, encoding: "utf8" });
}

for (const page of pages) {
  test(`the examples in ${page} print what they say`, () => {
    const { program, promised } = exampleOf(page);
    assert.ok(promised.length > 0);
    assert.deepEqual(run("example.js", program).trimEnd().split("\n"), promised);
  });
}

test("it depends on nothing, and has the crate's version", () => {
  const manifest = JSON.parse(readFileSync(resolve(installed, "node_modules/synhull/package.json")));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies/i.test(key)),
    [],
  );
  assert.ok(readFileSync(resolve(binding, "../../Cargo.toml"), "utf8").includes(`\nversion = "${manifest.version}"`));
});

test("its types serve a strict program", () => {
  const program = `
    import { convexHull, maxima, maximaBatch, measureHulls, type Method } from "synhull";
    const rows = [{ price: 1, stars: 2 }], method: Method = "sort";
    export const fronts: number[][] = maximaBatch([rows], { x: (d) => d.price, y: (d) => d.stars });
    maximaBatch(new Map([["a", rows]]), { x: (d) => d.price, y: (d) => d.stars });
    export const front: number[] = maxima(rows, { x: (d) => d.price, y: (d) => d.stars, minimizeX: true, method });
    export const area: number = measureHulls(new Float64Array(), { offsets: [0], measures: ["area"] })[0].area;
    convexHull({ x: [1], y: new Float32Array(1) });
    // @ts-expect-error
    measureHulls([[[0, 0]]], { measures: ["area"] })[0].width;
    // @ts-expect-error
    maxima(rows, { x: (d) => d.cost, y: (d) => d.stars });
    // @ts-expect-error
    convexHull([[0, 0]], { minimizeX: true });`;
  const tsc = resolve(binding, "node_modules/typescript/bin/tsc");
  assert.equal(run("typed.ts", program, tsc, "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022"), "");
});
