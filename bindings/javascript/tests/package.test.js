import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { binding, exampleOf, installed, pages } from "./support.js";

function run(name, source, ...command) {
  writeFileSync(resolve(installed, name), source);
  return execFileSync(process.execPath, [...command, name], { cwd: installed, encoding: "utf8" });
}

function typeErrorsIn(name, program, ...flags) {
  const tsc = resolve(binding, "node_modules/typescript/bin/tsc");
  try {
    return run(name, program, tsc, "--strict", "--noEmit", "--lib", "es2022", ...flags);
  } catch (failure) {
    return failure.stdout || failure.message;
  }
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
  assert.equal(typeErrorsIn("typed.ts", program, "--module", "nodenext"), "");
});

test("its types refuse what is no set of points, and take each form", () => {
  const program = `
    import { convexHull, convexHullBatch, Hull, hypervolume, maxima, measureHulls, measurePairs } from "synhull";
    import type { Accessor, Columns, Coordinate, HullOptions, Points, Sets } from "synhull";
    import type { Feature, FeatureCollection, GeoJSON, Point, Polygon } from "${binding}/node_modules/@types/geojson/index.js";
    import type { Float64, Vector } from "${binding}/node_modules/apache-arrow/Arrow.node.js";
    const pairs = [[0, 0]], flat = [0, 0, 1, 1];
    declare const towns: FeatureCollection<Point, { size: number }>, plot: Polygon, vector: Vector<Float64>;
    declare const iterable: Iterable<number[][]>, days: { day: Date; gain?: number }[];
    // @ts-expect-error
    convexHull("abc");
    // @ts-expect-error
    convexHull(flat);
    // @ts-expect-error
    maxima(flat, { minimizeX: true, skipNan: true });
    // @ts-expect-error
    new Hull(flat);
    // @ts-expect-error
    measureHulls(["abc"]);
    // @ts-expect-error
    hypervolume(pairs, {});
    // @ts-expect-error
    convexHull(pairs, { x: (d) => d[0], y: (d) => d[1], method: "quick" });
    convexHull(flat, { stride: 2 });
    convexHull(flat, { x: (d) => d, y: (_, at) => at, upper: true });
    convexHull(plot), convexHull(towns), convexHull(towns.features), convexHull({ x: vector, y: vector });
    maxima(towns, { x: (d) => d.properties.size, y: (d) => d.geometry.coordinates[1] });
    convexHullBatch(iterable), convexHullBatch(new Set([pairs])), convexHullBatch(towns), measureHulls(iterable);
    convexHullBatch([plot, pairs]), measureHulls(towns);
    export const volume: number = hypervolume(days, { x: (d) => d.day, y: (d) => d.gain, reference: [new Date(), 0] });
    const hull: Hull = new Hull(days, { x: (d) => d.day.getTime(), y: (d) => d.gain, clockwise: true });
    export const one: boolean[] = [hull.contains([1, 2]), hull.contains({ x: 1, y: 2 }), hull.contains(towns.features[0])];
    export const many: boolean[][] = [hull.contains(pairs), hull.contains(towns), hull.contains(flat, { stride: 2 })];
    export const figures: number[] = [hull.area, hull.centroid[0], hull.points[0][1], hull.indices[0]];
    export const gap: number = measurePairs([pairs], { pairs, measures: ["gap"] })[0].gap + hull.signedDistance([0, 0]);
    measurePairs(flat, { stride: 2, offsets: [0, 2], pairs })[0].intersects satisfies boolean;
    measurePairs([days], { x: (d) => d.gain, y: (d) => d.gain, pairs });
    // @ts-expect-error
    measurePairs([pairs], { pairs, measures: ["area"] });
    declare const anything: GeoJSON, feature: Feature, unknowns: unknown[], columns: Columns, read: Accessor<null>;
    convexHull(anything), convexHull(unknowns), convexHull([[0, 0], "NA"], { skipNan: true }), convexHull([]);
    convexHull(new Float32Array()), convexHull<number[]>(pairs), hull.contains(feature) satisfies boolean;
    export const values: Coordinate[] = [columns.x.length, columns.y[0], read(null, 0, [])];
    export class Plot extends Hull {}
    // A caller's own wrappers.
    export const bare = <T,>(points: Points<T>, sets: T[][]) => [convexHull(points), measureHulls(sets)];
    export const passed = (points: Parameters<typeof convexHull>[0]) => convexHull(points);
    export const either = (isHull: boolean) => (isHull ? convexHull : maxima)(pairs, { method: "sort" });
    export const wrap = <T,>(points: Points<T>, options?: HullOptions<T>) => convexHull(points, options);
    export const upper = <T,>(points: T[], options: HullOptions<T>) => convexHull(points, { ...options, upper: true });
    export const plain = (points: Points, sets: Sets) => [convexHull(points, { upper: true }), convexHullBatch(sets)];
    export const placed = <T extends { x: number; y: number }>(points: T[]) => convexHull(points);`;
  assert.equal(typeErrorsIn("forms.ts", program, "--module", "nodenext", "--skipLibCheck"), "");
});

test("require works, where Node does not require modules, and in TypeScript's node16", () => {
  const use = `console.log(whole.convexHull([[0, 0], [1, 1], [2, 2]]), core.maxima([[0, 0], [1, 1]]));`;
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const program = `const whole = require("synhull"), core = require("synhull/core"); ${use}`;
  assert.equal(run("required.cjs", program, ...flags), "[ 0, 2 ] [ 1 ]\n");
  const typed = `import * as whole from "synhull"; import * as core from "synhull/core";
    export const found: number[][] = [whole.convexHull([]), core.maxima([], { convex: true })];
    // @ts-expect-error
    core.convexHull([], { method: "sort" });`;
  assert.equal(typeErrorsIn("required.cts", typed, "--module", "node16"), "");
});

for (const [name, mostBytes] of Object.entries({ "synhull/core": 150_000, synhull: 350_000 })) {
  test(`${name} bundles to at most ${mostBytes} bytes with gzip`, async () => {
    const input = resolve(installed, "weighed.js");
    writeFileSync(input, `import * as all from "${name}"; globalThis.all = all;`);
    const settings = { root: installed, configFile: false, logLevel: "error" };
    const { output } = await build({ ...settings, build: { write: false, rolldownOptions: { input } } });
    assert.equal(output.length, 1);
    const bytes = gzipSync(output[0].code).length;
    assert.ok(bytes > mostBytes / 2 && bytes <= mostBytes, `${bytes} bytes`);
  });
}
