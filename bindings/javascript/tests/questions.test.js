// Hulls, pairs and hypervolumes, against brute force on small whole numbers, for which doubles are exact.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "./random.js";
import { synhull } from "./support.js";

const { convexHull, convexityDefects, Hull, hypervolume, hypervolumeSubset, measureHulls, measurePairs } = synhull;
const random = seeded(3);
const below = (bound) => Math.floor(random() * bound);
const sets = Array.from({ length: 300 }, (_, at) => Array.from({ length: at % 12 }, () => [below(7), below(7)]));
const grid = Array.from({ length: 81 }, (_, at) => [(at % 9) - 1, Math.floor(at / 9) - 1]);
const TRIANGLE = [
  [0, 0],
  [4, 0],
  [1, 1],
  [0, 3],
];

test("a hull has the corners and measures of the single calls", () => {
  const rows = measureHulls(sets);
  sets.forEach((set, at) => {
    const options = { clockwise: at % 2 === 0 };
    const hull = new Hull(set, options);
    assert.deepEqual(hull.indices, convexHull(set, options));
    assert.deepEqual(
      hull.points,
      hull.indices.map((index) => set[index]),
    );
    for (const [name, value] of Object.entries(rows[at])) assert.deepEqual(hull[name], value, name);
  });
});

test("it contains the points that would be no new corner", () => {
  for (const set of sets) {
    const right = grid.map((point) => !convexHull([...set, point]).includes(set.length));
    const hull = new Hull(set);
    assert.deepEqual(hull.contains(grid), right);
    assert.deepEqual(
      grid.map((point) => hull.contains(point)),
      right,
    );
  }
});

test("a lone point gets a boolean, and a set an array", () => {
  const hull = new Proxy(new Hull(TRIANGLE), {});
  hull.points[0][0] = 99;
  const point = { type: "Point", coordinates: [1, 1] };
  const accessors = { x: (d) => d.lng, y: (d) => d.lat };
  for (const lone of [[1, 1], [1, 1, 9], { x: 1, y: 1 }, point, { type: "Feature", geometry: point }]) {
    assert.deepEqual([hull.contains(lone), hull.contains([lone])], [true, [true]]);
  }
  assert.equal(hull.contains({ lng: 1, lat: 1 }, accessors), true);
  assert.deepEqual(hull.contains([{ lng: 9, lat: 1 }], accessors), [false]);
  assert.deepEqual(hull.contains({ x: [1], y: [1] }), [true]);
  assert.deepEqual(hull.contains(Float32Array.of(1, 1), { stride: 2 }), [true]);
  assert.deepEqual(hull.contains([]), []);
  assert.throws(() => hull.contains(Float32Array.of(1, 1)), /stride: 2/);
  assert.throws(() => hull.contains([1, 1, 2, 2]), /not a pair/);
  assert.throws(() => hull.contains(1, 1), /must be an object/);
  assert.throws(() => hull.contains([NaN, 1]), /NaN.*skipNan/);
  assert.deepEqual(hull.contains([[NaN, 1], null, [0, 0]], { skipNan: true }), [false, false, true]);
  for (const gap of [{ type: "Feature", geometry: null }, [null, null], [null, 1]]) {
    assert.equal(hull.contains(gap, { skipNan: true }), false);
    assert.throws(() => hull.contains(gap), /point 0/);
  }
  const line = { type: "LineString", coordinates: TRIANGLE };
  for (const shape of [line, { type: "Feature", geometry: line }])
    assert.throws(() => hull.contains(shape), /only Points/);
  assert.throws(() => new Hull(TRIANGLE, { upper: true }), /unknown option/);
});

test("a hypervolume counts the cells that are dominated", () => {
  for (const set of sets) {
    const [minimizeX, minimizeY, reference] = [below(2) > 0, below(2) > 0, [below(8) - 1, below(8) - 1]];
    const signs = [minimizeX ? -1 : 1, minimizeY ? -1 : 1];
    const betters = (a, b) => signs.every((sign, axis) => sign * a[axis] > sign * b[axis]);
    const centers = grid.map((cell) => cell.map((value) => value + 0.5));
    const cells = centers.filter((cell) => betters(cell, reference) && set.some((point) => betters(point, cell)));
    assert.equal(hypervolume(set, { reference, minimizeX, minimizeY }), cells.length);
  }
  assert.equal(hypervolume(TRIANGLE, { reference: { y: 0, x: -1 } }), 4);
  for (const reference of [undefined, 0, [0], [0, 0, 0], [0, null], ["0", 0], [NaN, 0]]) {
    assert.throws(() => hypervolume(TRIANGLE, { reference }), /reference/);
  }
});

const SQUARE = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];
const BAR = [
  [1, 0.5],
  [4, 0.5],
  [4, 1.5],
  [1, 1.5],
];

test("pairs have their measures, in either form of a batch", () => {
  const pairs = [[0, 1], [1, 0], Int32Array.of(0, 2)];
  const right = [
    { intersects: true, overlapArea: 1, gap: -1, gapDirection: [1, 0] },
    { intersects: true, overlapArea: 1, gap: -1, gapDirection: [-1, 0] },
    { intersects: false, overlapArea: 0, gap: Infinity, gapDirection: [NaN, NaN] },
  ];
  assert.deepEqual(measurePairs([SQUARE, BAR, []], { pairs }), right);
  assert.deepEqual(measurePairs([...SQUARE, ...BAR], { pairs, offsets: [0, 4, 8, 8] }), right);
  assert.deepEqual(measurePairs([SQUARE], { pairs: [[0, 0]], measures: ["overlapArea"] }), [{ overlapArea: 4 }]);
  assert.deepEqual(measurePairs([], { pairs: [] }), []);
  for (const pair of [[0, 1], [0, -1], [0, 0.5], [0, "0"], [0], [0, 0, 0], [0, 2 ** 32], 0, null]) {
    assert.throws(() => measurePairs([SQUARE], { pairs: [[0, 0], pair] }), /pair 1 must/);
  }
  assert.throws(() => measurePairs([SQUARE]), /the option pairs/);
  assert.throws(() => measurePairs([SQUARE], { pairs: [], measures: ["area"] }), /unknown measure "area".*overlapArea/);
  assert.throws(() => measureHulls([SQUARE], { measures: ["gap"] }), /unknown measure/);
  assert.throws(() => measurePairs([SQUARE, [[NaN, 0]]], { pairs: [] }), /point 0 of set 1/);
});

test("an intersection has the area of the overlap, among more hulls than are kept", () => {
  const hulls = sets.map((set, at) => new Hull(set, { clockwise: at % 2 === 1 }));
  const pairs = Array.from({ length: 3000 }, () => [below(300), below(300)]);
  measurePairs(sets, { pairs }).forEach(({ intersects, overlapArea }, at) => {
    const [first, second] = pairs[at];
    const corners = hulls[first].intersection(hulls[second]);
    const shared = new Hull(corners, { clockwise: first % 2 === 1 });
    assert.deepEqual([corners.length > 0, shared.points], [intersects, corners]);
    assert.ok(Math.abs(shared.area - overlapArea) < 1e-12);
  });
  assert.throws(() => hulls[0].intersection(SQUARE), /new Hull/);
});

test("a point has a signed distance and a nearest point", () => {
  const hull = new Hull(TRIANGLE);
  const points = [[1, 1], [2, 0], [7, -4], null];
  assert.deepEqual(hull.signedDistance(points, { skipNan: true }), [-1, 0, 5, NaN]);
  assert.deepEqual(hull.nearest(points, { skipNan: true }), [
    [1, 1],
    [2, 0],
    [4, 0],
    [NaN, NaN],
  ]);
  assert.deepEqual([hull.signedDistance([7, -4]), hull.nearest({ x: 2, y: -1 })], [5, [2, 0]]);
  assert.deepEqual(
    new Hull([
      [0, 0],
      [6, 0],
      [0, 6],
    ]).secondMoments,
    [36, 36, -18],
  );
});

test("a contour has its defects", () => {
  const contour = [
    [0, 0],
    [3, 0.5],
    [6, 0],
    [6, 4],
    [4, 3],
    [3, 1],
    [2, 3],
    [0, 4],
  ];
  assert.deepEqual(convexityDefects(contour), [
    { start: 0, end: 2, deepest: 1, depth: 0.5 },
    { start: 3, end: 7, deepest: 5, depth: 3 },
  ]);
  assert.equal(convexityDefects({ type: "Polygon", coordinates: [contour] }).length, 2);
  assert.throws(() => convexityDefects({ type: "Polygon", coordinates: [contour, SQUARE] }), /one ring/);
  assert.deepEqual([convexityDefects([]), convexityDefects(SQUARE)], [[], []]);
});

test("no other two points have a greater hypervolume than the subset", () => {
  const options = { reference: [8, 8], minimizeX: true, minimizeY: true };
  assert.deepEqual(
    hypervolumeSubset(
      [
        [0, 4],
        [2, 2],
        [4, 0],
      ],
      2,
      options,
    ),
    [0, 2],
  );
  for (const set of sets.slice(0, 100)) {
    const all = set.flatMap((a) => set.map((b) => hypervolume([a, b], options)));
    const chosen = hypervolumeSubset(set, 2, options).map((index) => set[index]);
    assert.equal(hypervolume(chosen, options), Math.max(0, ...all));
  }
  assert.deepEqual(
    [0, 2 ** 32].map((k) => hypervolumeSubset(SQUARE, k, options)),
    [[], [0]],
  );
  for (const k of [-1, 1.5, "2", options]) assert.throws(() => hypervolumeSubset(SQUARE, k, options), /whole number/);
});

test("a batch has second moments if they are named", () => {
  assert.deepEqual(measureHulls([SQUARE], { measures: ["secondMoments"] }), [{ secondMoments: [4 / 3, 4 / 3, 0] }]);
});
