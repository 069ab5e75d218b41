import assert from "node:assert/strict";
import { test } from "node:test";

// The package hides its instances, so their memory is watched as they are made.
const memories = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...given) {
    super(...given);
    memories.push(this.exports.memory);
  }
};
const { synhull } = await import("./support.js");
// The last is that of synhull/core.
memories.pop();
const { convexHull, maxima, paretoRanks, convexHullBatch, measureHulls, analyzeHull, Hull } = synhull;
const bytes = () => memories.at(-1).buffer.byteLength;

const TRIANGLE = [
  [0, 0],
  [4, 0],
  [1, 1],
  [0, 3],
];
const parabola = (count) => new Float64Array(2 * count).map((_, at) => (at % 2 ? (at >> 1) ** 2 : at >> 1));

test("results outlive the memory's growth", () => {
  const before = bytes();
  const results = [convexHull(TRIANGLE), paretoRanks(TRIANGLE), measureHulls([TRIANGLE])];
  const copies = structuredClone(results);
  assert.equal(convexHull(parabola(1e6)).length, 1e6);
  assert.ok(bytes() > before);
  assert.deepEqual(results, copies);
});

test("repeated calls do not leak, whether they succeed or throw", () => {
  const points = parabola(500);
  // Too large for the block that small calls share.
  const spoilt = new Float64Array(5000).with(999, NaN);
  const round = () => {
    for (const call of [convexHull, maxima, paretoRanks]) call(points);
    for (const call of [convexHullBatch, measureHulls]) call([TRIANGLE, TRIANGLE]);
    analyzeHull(TRIANGLE);
    new Hull(points).contains([1, 1]);
    assert.throws(() => convexHull(spoilt));
    assert.throws(() => convexHullBatch([points, [null]]));
  };
  // A new instance, in which a small leak has no free room to hide.
  assert.throws(() => convexHull(new Array(2 ** 30)));
  for (let rounds = 0; rounds < 1000; rounds++) round();
  const before = [memories.length, bytes()];
  for (let rounds = 0; rounds < 10_000; rounds++) round();
  assert.deepEqual([memories.length, bytes()], before);
});

test("input that does not fit is a clear error, and the next call works", () => {
  // Neither has pages behind it. The first two overflow 32 bits, and the last leaves the library too little.
  const tooLarge = [
    [convexHull, new Array(2 ** 28 + 1)],
    [maxima, new Uint8Array(2 ** 29)],
    [analyzeHull, new Uint8Array(2 ** 28 - 4)],
  ];
  for (const [call, points] of tooLarge) {
    assert.throws(() => call(points), { name: "RangeError", message: /too large for WebAssembly's memory/ });
    assert.deepEqual(convexHull(TRIANGLE), [0, 1, 3]);
  }
});

test("addresses above 2 GiB work, and that memory is given back", () => {
  const points = new Uint8Array(2 ** 28 - 4);
  points.set([9, 0, 0, 9], points.length - 4);
  assert.deepEqual(convexHull(points), [0, 2 ** 27 - 4, 2 ** 27 - 3]);
  assert.ok(bytes() > 2 ** 31);
  convexHull(TRIANGLE);
  assert.ok(bytes() < 2 ** 24);
});

test("an accessor may call the package, or throw", () => {
  const large = parabola(300_000);
  const x = ([value]) => value + convexHull(large).length;
  assert.deepEqual(convexHull(TRIANGLE, { x, y: (pair) => pair[1] }), [0, 1, 3]);
  assert.throws(() => convexHull(TRIANGLE, { x, y: () => assert.fail("the caller's own") }), /the caller's own/);
  assert.deepEqual(convexHull(TRIANGLE), [0, 1, 3]);
});

test("a hull outlives the instance that made it, and more hulls than are kept there", () => {
  const hulls = Array.from({ length: 600 }, (_, at) => new Hull(TRIANGLE.map(([x, y]) => [x + 10 * at, y])));
  for (let round = 0; round < 3; round++) {
    if (round === 2) assert.throws(() => convexHull(new Array(2 ** 30)), RangeError);
    hulls.forEach((hull, at) => assert.deepEqual([hull.contains([4001, 1]), hull.area], [at === 400, 6]));
  }
});
