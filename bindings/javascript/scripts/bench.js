// Usage: node bench.js PACKAGE_DIRECTORY TABLE
// Times convexHull beside d3-polygon, on many different sets, and writes a Markdown table.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { polygonHull } from "d3-polygon";
import { seeded } from "../tests/random.js";

const [packageDirectory, table] = process.argv.slice(2);
const { convexHull } = await import(resolve(packageDirectory, "dist/index.js"));
const random = seeded(1);
const polar = (turns, radius) => [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
const SHAPES = {
  "in a square": () => [random(), random()],
  "in a disk": () => polar(random(), Math.sqrt(random())),
  "on a circle, shuffled": () => polar(random(), 1),
};
const POINTS = 900_000;
const ROUNDS = 5;

/** The best time of each call for one set, taken in turns. */
function race(calls) {
  const best = calls.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    calls.forEach(([call, sets], at) => {
      const start = performance.now();
      for (const set of sets) call(set);
      best[at] = Math.min(best[at], (performance.now() - start) / sets.length);
    });
  }
  return best;
}

const figure = (value) => String(Number(value.toPrecision(3)));
const duration = (milliseconds) =>
  milliseconds < 1 ? `${figure(1000 * milliseconds)} µs` : `${figure(milliseconds)} ms`;

function row(size, shape) {
  const sets = Array.from({ length: Math.ceil(POINTS / size) }, () => Array.from({ length: size }, SHAPES[shape]));
  const typed = sets.map((set) => Float64Array.from(set.flat()));
  for (const set of sets.slice(0, 100)) assert.deepEqual(convexHull(set), convexHull(set, { method: "sort" }));
  const [pairs, interleaved, peer] = race([
    [convexHull, sets],
    [convexHull, typed],
    [polygonHull, sets],
  ]);
  const times = [pairs, interleaved, peer].map(duration).join(" | ");
  return `| ${size.toLocaleString("en")} ${shape} | ${times} | ${figure(peer / pairs)}x |`;
}

const { version } = JSON.parse(readFileSync(resolve(import.meta.dirname, "../node_modules/d3-polygon/package.json")));
const text = [
  "| hull of | pairs | `Float64Array` | d3-polygon | lead on pairs |",
  "| --- | --: | --: | --: | --: |",
  ...[20, 1000, 300_000].flatMap((size) => Object.keys(SHAPES).map((shape) => row(size, shape))),
  "",
  `Node ${process.versions.node}, d3-polygon ${version}.`,
].join("\n");
console.log(text);
writeFileSync(table, `${text}\n`);
