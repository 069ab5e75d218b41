// Hull and hypervolume, against brute force on small whole numbers, for which doubles are exact.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "./random.js";
import { synhull } from "./support.js";

const { convexHull, Hull, hypervolume, measureHulls } = synhull;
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
