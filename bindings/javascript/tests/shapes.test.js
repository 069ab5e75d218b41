// What maps and scenes hold: GeoJSON and vertex buffers.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core, synhull } from "./support.js";

const { convexHull, convexHullBatch, maxima, measureHulls } = synhull;
const PAIRS = [
  [1, 1],
  [5, 1],
  [3, 2],
  [5, 4],
  [1, 6],
];
const HULL = [0, 1, 3, 4];
const geometry = (type, coordinates) => ({ type, coordinates });
const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
const collection = (features) => ({ type: "FeatureCollection", features });
const towns = PAIRS.map((pair) => feature(geometry("Point", pair), { size: -pair[0] }));

test("a stride skips the other values of each vertex", () => {
  for (const stride of [2, 3, 8]) {
    const flat = PAIRS.flatMap((pair) => [...pair, ...Array(stride - 2).fill(NaN)]);
    for (const buffer of [flat, Float32Array.from(flat)]) {
      for (const call of [convexHull, core.convexHull]) assert.deepEqual(call(buffer, { stride }), HULL);
      assert.deepEqual(convexHullBatch([buffer, buffer], { stride }), [HULL, HULL]);
      assert.deepEqual(convexHullBatch(buffer, { stride, offsets: [0, 2, 5] }), [
        [0, 1],
        [4, 2, 3],
      ]);
    }
  }
  for (const stride of [1, 2.5, "3", null])
    assert.throws(() => convexHull(new Float32Array(30), { stride }), /whole number/);
  assert.throws(() => convexHull(new Float32Array(15), { stride: 12 }), /not bytes/);
  assert.throws(() => convexHull(new Float32Array(15)), /stride: 3/);
  assert.throws(() => convexHull(PAIRS, { stride: 5, skipNan: true }), /flat array/);
  assert.throws(() => convexHull([1, 2], { stride: 2, x: Number, y: Number }), /either/);
});

const [head, tail] = [PAIRS.slice(0, 2), PAIRS.slice(2)];
const WHOLES = [
  geometry(
    "MultiPoint",
    PAIRS.map((pair) => [...pair, 120]),
  ),
  geometry("LineString", PAIRS),
  geometry("MultiLineString", [head, tail]),
  geometry("Polygon", [[...PAIRS, PAIRS[0]]]),
  geometry("MultiPolygon", [[head], [], [tail]]),
  { type: "GeometryCollection", geometries: [geometry("LineString", head), geometry("MultiPoint", tail)] },
];

test("GeoJSON is one set of its positions, in their order", () => {
  for (const whole of [...WHOLES, ...WHOLES.map((each) => feature(each)), collection(towns), towns, new Set(towns)]) {
    for (const call of [convexHull, core.convexHull]) assert.deepEqual(call(whole), HULL);
  }
  assert.deepEqual(convexHull(towns[0]), [0]);
  for (const empty of [feature(null), geometry("Point", []), geometry("Polygon", []), collection([])]) {
    assert.deepEqual(convexHull(empty), []);
  }
});

test("in a batch, each feature or geometry is a set", () => {
  const features = [...WHOLES, null].map((each) => feature(each));
  for (const batch of [features, collection(features)]) {
    assert.deepEqual(convexHullBatch(batch), [...WHOLES.map(() => HULL), []]);
  }
  assert.deepEqual(measureHulls(WHOLES.at(-1), { measures: ["area"] }), [{ area: 0 }, { area: 6 }]);
  assert.throws(() => convexHullBatch(WHOLES[0]), /array of sets/);
});

test("the index of a Point is its feature's, and accessors get the features", () => {
  for (const nothing of [null, geometry("Point", [])]) {
    const gappy = collection([feature(nothing), ...towns]);
    assert.throws(() => convexHull(gappy), /point 0 is null/);
    assert.deepEqual(convexHull(gappy, { skipNan: true }), [1, 2, 4, 5]);
  }
  assert.deepEqual(
    maxima(collection(towns), { x: (d) => d.properties.size, y: (d) => d.geometry.coordinates[1] }),
    [4],
  );
  assert.deepEqual(convexHull(PAIRS.map(([x, y]) => ({ type: "Point", x, y }))), HULL);
});

test("broken GeoJSON is an error, even under skipNan", () => {
  const mistakes = [
    [geometry("Polygon", PAIRS), /not a pair/],
    [geometry("MultiPolygon", PAIRS), /coordinates of a MultiPolygon/],
    [geometry("LineString", [PAIRS]), /nested/],
    [collection([...towns, PAIRS[0]]), /GeoJSON feature or geometry/],
    [feature({ type: "Circle" }), /GeoJSON feature or geometry/],
    [{ type: "FeatureCollection" }, /features of a FeatureCollection/],
  ];
  for (const [points, cause] of mistakes) assert.throws(() => convexHull(points, { skipNan: true }), cause);
});
