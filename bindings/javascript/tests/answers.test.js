// The package's answers are the native library's, which the Rust tests hold to an exact oracle.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { seeded } from "./random.js";
import { binding, core, synhull } from "./support.js";

const random = seeded(7);
const below = (bound) => Math.floor(random() * bound);
const pick = (values) => values[below(values.length)];
const circle = (turns) => [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
const SHAPES = [
  () => [random(), random()],
  () => [below(5) - 2, pick([-1, -0, 0, 1])],
  () => [below(60), below(60)],
  (along) => circle(along),
  () => circle(random()),
  (along) => circle(along).map((value) => Math.round(300 * value)),
  (along) => [0.1 * along, 1 - 0.3 * along],
  (along) => [Math.round(500 * along), Math.round(-500 * along) + below(3)],
  () =>
    [0.5 + below(20) * 2 ** -53, 0.5 + below(20) * 2 ** -53].map((value, _, pair) => (pair[0] === 0.5 ? 12 : value)),
  () =>
    below(9)
      ? [below(30), below(30)]
      : pick([
          [NaN, 99],
          [99, NaN],
        ]),
];
const EXTREME_SHAPES = [1e300, 5e-324].map((unit) => () => [below(9) * unit, (below(9) - 4) * unit]);
const setOf = (shape, size) => Array.from({ length: size }, (_, at) => shape(at / size));
const smallSets = [...SHAPES, ...EXTREME_SHAPES].flatMap((shape) =>
  [0, 1, 2, 3, 5, 8, 13, 16, 17, 20, 33, 64, 100, 300, 1500].map((size) => setOf(shape, size)),
);
const largeSets = SHAPES.flatMap((shape) => [9000, 150_000].map((size) => setOf(shape, size)));

const CALLS = ["convexHull", "maxima", "paretoRanks", "measureHulls", "analyzeHull", "analyzeMaxima"];
const header = readFileSync(resolve(binding, "../../include/synhull.h"), "utf8");
const constant = (name) =>
  Number(header.match(`#define SYNHULL_${name.replace(/[A-Z]/g, "_$&").toUpperCase()} (\\d+)`)[1]);

function natively(call, sets, { method = "auto", ...flags }) {
  const flagBits = Object.keys(flags).reduce((bits, name) => bits | constant(name), 0);
  const request = (set) => [CALLS.indexOf(call), flagBits, constant(`method_${method}`), set.length].concat(set.flat());
  const input = Buffer.concat(sets.map((set) => Buffer.from(Float64Array.from(request(set)).buffer)));
  const output = new Float64Array(
    Uint8Array.from(execFileSync(process.env.NATIVE, { input, maxBuffer: 2 ** 30 })).buffer,
  );
  let at = 0;
  return sets.map(() => Array.from(output.subarray(at + 1, (at += 1 + output[at]))));
}

const METHODS = ["synergistic", "order", "structure", "sort"].map((method) => ({ method }));
const OPTIONS = {
  convexHull: [{}, { keepCollinear: true }, { clockwise: true }, { upper: true }, { lower: true }, ...METHODS],
  maxima: [{}, { keepDuplicates: true, minimizeX: true }, { minimizeY: true }, { convex: true }, ...METHODS],
  paretoRanks: [{}, { minimizeX: true }, { minimizeY: true }],
};

for (const [call, variants] of Object.entries(OPTIONS)) {
  variants.forEach((variant, at) => {
    test(`${call} with ${JSON.stringify(variant)}`, () => {
      const options = { ...variant, skipNan: true };
      const sets = at < 2 ? [...smallSets, ...largeSets] : smallSets;
      const right = natively(call, sets, options);
      sets.forEach((set, which) => assert.deepEqual(synhull[call](set, options), right[which], `set ${which}`));
      if (call === "paretoRanks") return;
      if (variant.method) assert.throws(() => core[call]([], options), /unknown option "method"/);
      else sets.forEach((set, which) => assert.deepEqual(core[call](set, options), right[which], `set ${which}`));
      assert.deepEqual(synhull[`${call}Batch`](sets, options), right);
      const offsets = smallSets.reduce((starts, set) => [...starts, starts.at(-1) + set.length], [0]);
      const shifted = smallSets.map((_, which) => right[which].map((index) => index + offsets[which]));
      assert.deepEqual(synhull[`${call}Batch`](smallSets.flat(), { ...options, offsets }), shifted);
    });
  });
}

/** The figure at `rounded` comes from each system's own atan or log2. */
function assertSame(found, right, rounded) {
  assert.ok(Math.abs(found[rounded] - right[rounded]) <= 1e-12);
  assert.deepEqual(found.with(rounded, 0), right.with(rounded, 0));
}

test("measures", () => {
  const right = natively("measureHulls", smallSets, { skipNan: true });
  synhull.measureHulls(smallSets, { skipNan: true }).forEach((row, which) => {
    assert.deepEqual(Object.keys(row).map(constant), [...Array(12).keys()]);
    assertSame(Object.values(row).flat(2), right[which], 19);
  });
});

test("only the measures that are asked for", () => {
  const rows = synhull.measureHulls(
    [
      [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
      [],
    ],
    { measures: ["circleCenter", "area", "area"] },
  );
  assert.deepEqual(rows, [
    { circleCenter: [2, 1.5], area: 6 },
    { circleCenter: [NaN, NaN], area: 0 },
  ]);
  assert.deepEqual(synhull.measureHulls([]), []);
});

for (const call of ["analyzeHull", "analyzeMaxima"]) {
  test(call, () => {
    for (const options of [{ skipNan: true }, { skipNan: true, method: "sort" }]) {
      const right = natively(call, smallSets, options);
      smallSets.forEach((set, which) => {
        const { points, output, runs, beta, delta, comparisons, entropy, boundaries } = synhull[call](set, options);
        assertSame([points, output, runs, beta, delta, comparisons, entropy, ...boundaries], right[which], 6);
      });
    }
  });
}
