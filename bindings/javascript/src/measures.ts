/** The measures of hulls and of pairs: the library's columns, as one object for each row. */

import type { Heap } from "./heap.js";
import { isIterable, isObject } from "./kinds.js";
import type { Address, Whole } from "./library.js";
import { choose, FOR_MEASURES, FOR_PAIRS, FOR_POINTS, storeOptions } from "./options.js";
import { storePoints, storeSets } from "./points.js";
import type { Given } from "./forms.js";
import type { AllMeasures, Defect, Offsets, Pair, PairMeasures } from "./types.js";

/** In the order of their numbers in synhull.h, with the doubles that each has for one row. */
const SIZES: Record<keyof AllMeasures | keyof PairMeasures, number> = {
  area: 1,
  perimeter: 1,
  centroid: 2,
  diameter: 1,
  width: 1,
  widthDirection: 2,
  rectangle: 8,
  rectangleArea: 1,
  rectangleSides: 2,
  rectangleAngle: 1,
  circleCenter: 2,
  circleRadius: 1,
  secondMoments: 3,
  intersects: 1,
  overlapArea: 1,
  gap: 1,
  gapDirection: 2,
};
type Name = keyof typeof SIZES;
const NAMES = Object.keys(SIZES) as Name[];
export const OF_HULLS = NAMES.slice(0, NAMES.indexOf("intersects"));
const BY_DEFAULT = NAMES.slice(0, NAMES.indexOf("secondMoments"));
const OF_PAIRS = NAMES.slice(OF_HULLS.length);

type Asked = Given & Partial<Offsets> & { measures?: readonly Name[]; pairs?: unknown };

export function measuresOfHulls(heap: Heap<Whole>, sets: unknown, options: Asked): object[] {
  const settings = storeOptions(heap, options, FOR_MEASURES);
  const { points, offsets, name } = storeSets(heap, sets, options);
  const [bounds, hulls] = [heap.store(offsets), offsets.length - 1];
  const { measures = BY_DEFAULT } = options;
  return measure(heap, hulls, OF_HULLS, measures, (columns, count) =>
    heap.check(heap.library.synhull_measure_hulls(points, bounds, hulls, settings, columns, count), name),
  );
}

export function measuresOfPairs(heap: Heap<Whole>, sets: unknown, options: Asked): object[] {
  const settings = storeOptions(heap, options, FOR_PAIRS);
  const { points, offsets, name } = storeSets(heap, sets, options);
  const [bounds, hulls] = [heap.store(offsets), offsets.length - 1];
  const numbers = numbersIn(options.pairs, hulls);
  const [pairs, rows] = [heap.store(numbers), numbers.length / 2];
  return measure(heap, rows, OF_PAIRS, options.measures, (columns, count) =>
    heap.check(heap.library.synhull_measure_pairs(points, bounds, hulls, pairs, rows, settings, columns, count), name),
  );
}

function numbersIn(pairs: unknown, sets: number): number[] {
  if (!isIterable(pairs))
    throw new TypeError("the option pairs must list the numbers of two sets each, such as [[0, 1]]");
  const isSet = (set: unknown): set is number =>
    Number.isInteger(set) && (set as number) >= 0 && (set as number) < sets;
  const numbers: number[] = [];
  for (const pair of pairs) {
    if (!isObject(pair) || pair.length !== 2 || !isSet(pair[0]) || !isSet(pair[1])) {
      throw new TypeError(
        `pair ${numbers.length / 2} must be two whole numbers from 0 to below ${sets}, the number of sets`,
      );
    }
    numbers.push(pair[0], pair[1]);
  }
  return numbers;
}

/** Makes room for those of the offered measures that are asked for, and has `fill` compute them. */
export function measure(
  heap: Heap,
  rows: number,
  offered: readonly Name[],
  asked: readonly Name[] = offered,
  fill: (columns: Address, count: number) => void,
): Record<string, unknown>[] {
  if (!Array.isArray(asked)) throw new TypeError(`measures must be an array of names, such as ["${offered[0]}"]`);
  const columns = [...new Set<Name>(asked)].map((name) => {
    choose("measure", name, offered);
    return { name, size: SIZES[name], values: heap.allocate(8 * SIZES[name] * rows) };
  });
  fill(heap.store(columns.flatMap(({ name, values }) => [NAMES.indexOf(name), values])), columns.length);
  const doubles = heap.doubles;
  return Array.from({ length: rows }, (_, at) => {
    const row: Record<string, unknown> = {};
    for (const { name, size, values } of columns) {
      const value = valueAt(doubles, values / 8 + at * size, size);
      row[name] = name === "intersects" ? value === 1 : value;
    }
    return row;
  });
}

function valueAt(doubles: Float64Array, at: number, size: number): unknown {
  if (size === 1) return doubles[at];
  if (size === 2) return [doubles[at], doubles[at + 1]];
  return size === 3 ? [doubles[at], doubles[at + 1], doubles[at + 2]] : pairsAt(doubles, at, size / 2);
}

export function pairsAt(doubles: Float64Array, at: number, count: number): Pair[] {
  const pairs = new Array<Pair>(count);
  for (let pair = 0; pair < count; pair++) pairs[pair] = [doubles[at + 2 * pair], doubles[at + 2 * pair + 1]];
  return pairs;
}

/** A synhull_defect: three sizes, padding, and a double. */
const DEFECT_BYTES = 24;

export function defectsOf(heap: Heap<Whole>, contour: unknown, options: Given): Defect[] {
  const settings = storeOptions(heap, options, FOR_POINTS);
  const { points, count, lines } = storePoints(heap, contour, options);
  if (lines > 1) throw new TypeError(`a contour is one ring, but this has ${lines}: give the coordinates of one`);
  const [defects, length] = [heap.allocate(DEFECT_BYTES * (count >>> 1)), heap.allocate(4)];
  heap.check(heap.library.synhull_convexity_defects(points, settings, defects, count >>> 1, length));
  return Array.from({ length: heap.word(length) }, (_, at) => {
    const defect = defects + DEFECT_BYTES * at;
    const [start, end, deepest] = heap.list(defect, 0, 3);
    return { start, end, deepest, depth: heap.doubles[defect / 8 + 2] };
  });
}
