import assert from "node:assert/strict";
import { test } from "node:test";
import { synhull, warningsOf } from "./support.js";

const { convexHull, maxima, paretoRanks, convexHullBatch, maximaBatch, measureHulls, analyzeHull } = synhull;
const PAIRS = [
  [1, 1],
  [5, 1],
  [3, 2],
  [5, 4],
  [1, 6],
];
const HULL = [0, 1, 3, 4];
const xs = PAIRS.map(([x]) => x);
const ys = PAIRS.map(([, y]) => y);

test("every form gives the same answer", () => {
  const forms = [
    PAIRS,
    PAIRS.map((pair) => [...pair, NaN, "m"]),
    PAIRS.map((pair) => Float32Array.from(pair)),
    PAIRS.map(([x, y]) => ({ x, y })),
    PAIRS.map(([x, y], at) => (at % 2 ? { x, y } : [x, y])),
    new Set(PAIRS),
    PAIRS.values(),
    { x: xs, y: ys },
    { x: Int16Array.from(xs), y: Float64Array.from(ys) },
    Float64Array.from([9, 9, ...PAIRS.flat()]).subarray(2),
    ...[Float32Array, Int32Array, Uint32Array, Uint8Array].map((Kind) => Kind.from(PAIRS.flat())),
  ];
  for (const points of forms) assert.deepEqual(convexHull(points), HULL);
  assert.deepEqual(convexHullBatch(forms.toSpliced(6, 1)), Array(forms.length - 1).fill(HULL));
});

test("accessors get the item, its index and the items", () => {
  assert.deepEqual(convexHull(xs, { x: (d) => d, y: (_, at, items) => (items === xs ? ys[at] : NaN) }), HULL);
  assert.deepEqual(convexHull(Int32Array.of(4, 3, 2, 1, 0), { x: (at) => xs[at], y: (at) => ys[at] }), [4, 3, 1, 0]);
});

test("no points", () => {
  for (const points of [[], new Float64Array(), { x: [], y: [] }]) {
    assert.deepEqual([convexHull(points), maxima(points), paretoRanks(points)], [[], [], []]);
    assert.equal(analyzeHull(points).points, 0);
  }
});

const withHole = [...PAIRS, [0, 0]];
delete withHole[5];
const shortHole = [0, 0];
delete shortHole[0];
const accessors = { x: (d) => d.a, y: (d) => d.b };
const UNUSABLE = [
  [withHole],
  ...[null, undefined, "12", [], [0], shortHole, { y: 0 }].map((item) => [[...PAIRS, item]]),
  [Float32Array.from([...PAIRS.flat(), 0, NaN])],
  ...[NaN, null, undefined, "0", ""].flatMap((value) => [
    [[...PAIRS, [value, 0]]],
    [[...PAIRS, { x: 0, y: value }]],
    [{ x: [...xs, 0], y: [...ys, value] }],
    [[...PAIRS, [0, value]].map(([a, b]) => ({ a, b })), accessors],
  ]),
  [[...PAIRS.map(([a, b]) => ({ a, b })), null], accessors],
];

test("what is no number is an error that names its index", () => {
  for (const [points, options] of UNUSABLE) {
    for (const call of [convexHull, maxima, paretoRanks, analyzeHull])
      assert.throws(() => call(points, options), /point 5\b/);
    for (const call of [convexHullBatch, maximaBatch, measureHulls]) {
      assert.throws(() => call([[], [], points], options), /point 5 of set 2\b/);
    }
  }
  assert.throws(
    () =>
      convexHullBatch([
        PAIRS,
        [
          [0, 0],
          [Infinity, 0],
        ],
      ]),
    /point 1 of set 1 has an infinite/,
  );
});

test("or is skipped on request, and never taken for 0", () => {
  for (const [points, options] of UNUSABLE) {
    warningsOf(() => {
      assert.deepEqual(convexHull(points, { ...options, skipNan: true }), HULL);
      assert.deepEqual(paretoRanks(points, { ...options, skipNan: true }), [2, 1, 1, 0, 0, -1]);
    });
  }
});

test("a mistaken form is an error with its cure, even under skipNan", () => {
  const mistakes = [
    [PAIRS.flat(), /Float64Array/],
    [[xs, ys], /\{ x, y \}/],
    [[Float64Array.from(xs), Float64Array.from(ys)], /\{ x, y \}/],
    [[PAIRS], /nested/],
    [[[{ x: 0, y: 0 }]], /nested/],
    [[Float64Array.from(PAIRS.flat())], /batch/],
    ...[true, 0n, new Date(0)].flatMap((value) => [
      [[[0, value]], /the y of point 0 .* accessors/],
      [{ x: [value], y: [0] }, /the x of point 0 .* Array.from\(column, .*Number/],
    ]),
    [[{ lng: 0, lat: 0 }], /accessors/],
    [new Float64Array(3), /odd/],
    [new BigInt64Array(2), /bigints/],
    [{ x: xs, y: [1] }, /5 and 1 values/],
    [{ x: 1, y: 2 }, /the x of the points must be an array/],
    ...[null, undefined, 7, "points", { type: "MultiPoint" }, new ArrayBuffer(16)].map((points) => [
      points,
      /must be an array/,
    ]),
  ];
  for (const [points, cure] of mistakes) assert.throws(() => convexHull(points, { skipNan: true }), cure);
  assert.throws(() => convexHullBatch(PAIRS, { skipNan: true }), /array of sets/);
  assert.throws(() => convexHullBatch(new Float64Array(4)), /offsets/);
});

test("options are checked", () => {
  const mistakes = [
    [{ keep_collinear: true }, /unknown option "keep_collinear".*keepCollinear/],
    [{ minimizeX: true }, /unknown option/],
    [{ method: "quick" }, /unknown method "quick".*synergistic/],
    [{ clockwise: "false" }, /true or false/],
    [{ upper: true, lower: true }, /upper/i],
    [{ x: "a", y: "b" }, /functions/],
    [{ x: () => 0 }, /both/],
    [ys, /\{ x, y \}/],
    [null, /must be an object/],
  ];
  for (const [options, cause] of mistakes) assert.throws(() => convexHull(PAIRS, options), cause);
  assert.deepEqual(convexHull(PAIRS, { clockwise: false, upper: undefined }), HULL);
  assert.throws(() => measureHulls([PAIRS], { measures: ["volume"] }), /unknown measure/);
  assert.throws(() => measureHulls([PAIRS], { measures: "area" }), /array of names/);
  for (const offsets of [[], [0, 3], [2, 5], [0, 4, 2, 5], [0, 2.5, 5], [0, "2", 5], [0, 2 ** 32 + 5], null]) {
    assert.throws(() => convexHullBatch(PAIRS, { offsets }), /offset/);
  }
});

test("a batch may be a Map, and its sets two long rows", () => {
  const rows = PAIRS.slice(0, 2).map((pair) => [...pair, 7, 8, 9]);
  const call = () => assert.deepEqual(convexHullBatch(new Map(Object.entries({ a: PAIRS, b: rows }))), [HULL, [0, 1]]);
  assert.match(warningsOf(call), /set 1 .* two columns/);
  assert.deepEqual(convexHull(rows, { x: (d) => d[0], y: (d) => d[1] }), [0, 1]);
});
