// What tables hold: text, absent fields, dates, and Arrow's vectors.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as arrow from "apache-arrow";
import { core, synhull, warningsOf } from "./support.js";

const { convexHull, convexHullBatch, measureHulls, maxima, maximaBatch, paretoRanks, hypervolume, Hull } = synhull;
const xs = [1, 5, 3, 5, 1];
const ys = [1, 1, 2, 4, 6];
const HULL = [0, 1, 3, 4];
const rows = xs.map((x, at) => ({ x, y: ys[at] }));
const texts = rows.map(({ x, y }) => ({ x: `${x}`, y: `${y}` }));
const skipNan = true;

/** The function in a cure, as a user would paste it. */
function cureIn(call, pattern) {
  let cure;
  assert.throws(call, ({ message }) => Boolean((cure = message.match(pattern))));
  return runInNewContext(cure[0]);
}

test("strings or absent fields that leave no point are an error that names them", () => {
  const mistakes = [
    [texts, {}, /string "1".*autoType/],
    [rows.map(({ x, y }) => [x, `${y}`]), {}, /the y of point 0.* string/],
    [{ x: xs.map(String), y: ys }, {}, /string/],
    [["1,1", "5,1"], {}, /string/],
    [[{ x: null, y: 1 }, ...texts], {}, /string/],
    [rows, { x: (d) => d.x, y: (d) => d.why }, /the y of point 0.* undefined.* the item has x, y/],
    [rows.map(({ x, y }) => ({ x, Y: y })), {}, /the item has x, Y/],
    [xs.map((x) => [x]), {}, /undefined/],
  ];
  const calls = [convexHull, maxima, paretoRanks, core.convexHull, (...given) => new Hull(...given)];
  for (const batch of [convexHullBatch, measureHulls]) calls.push((points, options) => batch([[], points], options));
  for (const [points, options, cause] of mistakes) {
    for (const call of calls) {
      assert.throws(() => call(points, { ...options, skipNan }), cause);
      assert.throws(
        () => call(points, options),
        ({ message }) => cause.test(message) && !message.includes("skipNan"),
      );
    }
  }
});

test("true gaps may leave no point, and the odd gap is skipped in silence", () => {
  const warnings = warningsOf(() => {
    assert.deepEqual(convexHull([[null, 1], [NaN, 1], null], { skipNan }), []);
    assert.deepEqual(convexHull([...rows, { x: 9 }, { x: "NA", y: "" }], { skipNan }), HULL);
  });
  assert.equal(warnings, "");
});

test("a skipped string that spells a number, or an emptied set, gets a warning", () => {
  const skipping = () => assert.deepEqual(convexHull([...rows, { x: "9", y: 9 }], { skipNan }), HULL);
  assert.match(warningsOf(skipping), /the x of point 5 is the string "9"/);
  const emptying = () => assert.deepEqual(convexHullBatch([rows, [{ x: 1 }]], { skipNan }), [HULL, []]);
  assert.match(warningsOf(emptying), /the y of point 0 of set 1 is undefined/);
});

test("an accessor that gives only NaN is named as the cause", () => {
  const misspelt = { x: (d) => +d.x, y: (d) => +d.why };
  assert.throws(() => convexHull(texts, misspelt), /the y is NaN from point 0 to the last: check the field's name/);
  assert.match(
    warningsOf(() => assert.deepEqual(convexHull(texts, { ...misspelt, skipNan }), [])),
    /the y is NaN/,
  );
  assert.deepEqual(convexHull([], misspelt), []);
});

test("no cure corrupts", () => {
  assert.throws(() => maxima([["2020-01-01", 1]]), /for a front Dates/);
  assert.throws(() => maxima([[2n ** 60n + 1n, 1]]), /subtract an origin/);
  const parse = cureIn(() => convexHull(texts), /\(value\) => \(.*? null\)/);
  assert.deepEqual(["2.5", 0, "", " ", null, "NA"].map(parse), [2.5, 0, null, null, null, NaN]);
  for (const points of [{ x: [new Date(7)], y: [0] }, [[new Date(7), 0]]]) {
    const convert = cureIn(() => convexHull(points), /\(value\) => Number\(.*?\)/);
    assert.deepEqual([new Date(7), null].map(convert), [7, NaN]);
  }
});

test("[xs, ys] keeps its reading as two points, with a warning", () => {
  for (const length of [3, 4, 5]) {
    const columns = [xs.slice(0, length), ys.slice(0, length)];
    const batch = () => assert.deepEqual(convexHullBatch([rows, columns]), [HULL, [1, 0]]);
    assert.match(warningsOf(batch), /set 1 .*\{ x, y \}/);
    assert.match(
      warningsOf(() => measureHulls([columns, columns])),
      /set 0/,
    );
    if (length < 5)
      assert.match(
        warningsOf(() => convexHull(columns)),
        /\{ x, y \}/,
      );
  }
  assert.match(
    warningsOf(() =>
      convexHull(
        [
          [null, ...xs],
          [0, ...ys],
        ],
        { skipNan },
      ),
    ),
    /two columns/,
  );
  const line = [
    [0, 0, 7],
    [1, 1, 7],
  ];
  const meant = () => {
    convexHullBatch([line, [...line, ...line]]);
    convexHull(line, { x: (d) => d[0], y: (d) => d[1] });
    convexHull({ type: "LineString", coordinates: line });
  };
  assert.equal(warningsOf(meant), "");
});

test("a front takes dates, also another realm's", () => {
  const day = (number) => new Date(Date.UTC(1969, 11, 28 + number));
  const foreign = (number) => runInNewContext(`new Date(${Number(day(number))})`);
  const forms = [
    [rows.map(({ x, y }) => [day(x), y])],
    [{ x: xs.map(foreign), y: ys.map(day) }],
    [rows, { x: (d) => day(d.x), y: (d) => d.y }],
  ];
  for (const [points, options] of forms) {
    for (const call of [maxima, core.maxima]) assert.deepEqual(call(points, options), [4, 3]);
    assert.deepEqual(maximaBatch([points], { ...options, minimizeX: true }), [[4]]);
    assert.deepEqual(paretoRanks(points, options), [2, 1, 1, 0, 0]);
    assert.throws(() => convexHull(points, options), /a Date/);
  }
  const gappy = { x: [day(1), null, new Date(NaN), Infinity], y: [1, 9, 9, 0] };
  assert.throws(() => maxima(gappy), /point 1 is null/);
  assert.deepEqual(maxima(gappy, { skipNan }), [0, 3]);
  assert.throws(() => maxima({ x: [day(1), 2025], y: [1, 2] }), /the x mixes Dates with numbers/);
  assert.equal(hypervolume([[day(2), 3]], { reference: [day(1), 1] }), 2 * 86_400_000);
  assert.throws(() => hypervolume([[day(2), 3]], { reference: [1969, 1] }), /must be a Date/);
  assert.throws(() => hypervolume([[1970, 3]], { reference: [day(1), 1] }), /must be a number/);
});

test("Arrow's vectors are columns, with their nulls", () => {
  const { vectorFromArray } = arrow;
  const types = ["Float64", "Float32", "Float16", "Int8", "Uint32", "Int64"].map((name) => new arrow[name]());
  for (const type of [...types, new arrow.Dictionary(new arrow.Float64(), new arrow.Int32())]) {
    const of = (values) =>
      vectorFromArray(
        values.map((value) => (value && type.bitWidth === 64 ? BigInt(value) : value)),
        type,
      );
    const chunked = of([99, ...xs.slice(0, 2)])
      .concat(of(xs.slice(2)))
      .slice(1);
    for (const x of [of(xs), chunked]) assert.deepEqual(convexHull({ x, y: of(ys) }), HULL, `${type}`);
    assert.equal(new Hull({ x: of(xs), y: ys }).area, 16);
    const gappy = { x: of([...xs, null]), y: of([...ys, 3]) };
    assert.throws(() => convexHull(gappy), /the x of point 5 is null/);
    assert.deepEqual(convexHull(gappy, { skipNan }), HULL);
  }
  assert.deepEqual(convexHull(arrow.tableFromArrays({ x: xs, y: ys })), HULL);
  assert.throws(() => convexHull({ x: vectorFromArray([2n ** 53n + 1n]), y: [0] }), /9007199254740993 at 0/);
  assert.throws(() => convexHull({ x: vectorFromArray(["1"]), y: [0] }, { skipNan }), /string/);
  const decimal = arrow.makeData({ type: new arrow.Decimal(2, 9, 128), length: 1, data: Uint32Array.of(150, 0, 0, 0) });
  assert.throws(() => convexHull({ x: arrow.makeVector(decimal), y: [0] }), /decimals/);
  assert.throws(() => convexHull(arrow.makeVector(decimal), { x: (d) => d, y: () => 0 }), /cast its column/);
});

test("Arrow's times serve a front, unless that would round them", () => {
  const times = (type, ticks) =>
    arrow.makeVector(arrow.makeData({ type, length: ticks.length, data: BigInt64Array.from(ticks) }));
  const micro = times(
    new arrow.TimestampMicrosecond(),
    xs.map((x) => 1_800_000_000_000_000n + BigInt(x)),
  );
  const nano = (step) =>
    times(
      new arrow.TimestampNanosecond(),
      xs.map((x) => 1_800_000_000_000_000_000n + step * BigInt(x)),
    );
  for (const x of [micro, nano(1000n), arrow.vectorFromArray(xs.map((x) => new Date(x)))]) {
    assert.deepEqual(maxima({ x, y: ys }), [4, 3]);
    assert.throws(() => convexHull({ x, y: ys }), /holds times/);
  }
  assert.throws(() => maxima({ x: nano(1n), y: ys }), /nanoseconds/);
});
