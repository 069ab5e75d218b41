/** Exact convex hulls and Pareto fronts of planar points. Every call is synchronous. */

import { type Analyze, type Heap, type Solve, type SolveBatch, withHeap } from "./library.js";
import { measure } from "./measures.js";
import {
  FOR_FRONT,
  FOR_FRONT_ANALYSIS,
  FOR_FRONTS,
  FOR_HULL,
  FOR_HULL_ANALYSIS,
  FOR_HULLS,
  FOR_MEASURES,
  FOR_RANKS,
  type Known,
  storeOptions,
} from "./options.js";
import { storePoints, storeSets } from "./points.js";
import type {
  Analysis,
  AnalysisOptions,
  FrontOptions,
  HullOptions,
  MaximaOptions,
  MeasureOptions,
  Measures,
  Offsets,
  Points,
  RankOptions,
  Reading,
  Sets,
} from "./types.js";

export type * from "./types.js";

/** The hull's corners as indices: counter-clockwise with y up, from the least (x, y), the ring not closed. */
export function convexHull<Item>(points: Points<Item>, options: HullOptions<Item> = {}): number[] {
  return withHeap((heap) => solve(heap, heap.library.synhull_hull, points, options, FOR_HULL));
}

/** The Pareto front as indices, in ascending x. Greater is better unless an axis is minimised. */
export function maxima<Item>(points: Points<Item>, options: MaximaOptions<Item> = {}): number[] {
  return withHeap((heap) => solve(heap, heap.library.synhull_maxima, points, options, FOR_FRONT));
}

/** Each point's rank: 0 on the front, 1 on the front of the rest, and so on. A skipped point gets -1. */
export function paretoRanks<Item>(points: Points<Item>, options: RankOptions<Item> = {}): number[] {
  return withHeap((heap) => {
    const settings = storeOptions(heap, options, FOR_RANKS);
    const stored = storePoints(heap, points, options);
    const ranks = heap.allocate(4 * stored.count);
    heap.check(heap.library.synhull_pareto_ranks(stored.points, settings, ranks));
    return heap.list(ranks, 0, stored.count);
  });
}

/** The hull of each set that the offsets mark out, as indices into all the points. */
export function convexHullBatch<Item>(points: Points<Item>, options: HullOptions<Item> & Offsets): number[][];
/** The hull of each set, as indices into that set. */
export function convexHullBatch<Item>(sets: Sets<Item>, options?: HullOptions<Item>): number[][];
export function convexHullBatch(sets: unknown, options: Reading<never> = {}): number[][] {
  return withHeap((heap) => solveBatch(heap, heap.library.synhull_hull_batch, sets, options, FOR_HULLS));
}

/** The front of each set that the offsets mark out, as indices into all the points. */
export function maximaBatch<Item>(points: Points<Item>, options: MaximaOptions<Item> & Offsets): number[][];
/** The front of each set, as indices into that set. */
export function maximaBatch<Item>(sets: Sets<Item>, options?: MaximaOptions<Item>): number[][];
export function maximaBatch(sets: unknown, options: Reading<never> = {}): number[][] {
  return withHeap((heap) => solveBatch(heap, heap.library.synhull_maxima_batch, sets, options, FOR_FRONTS));
}

/** The measures of the hull of each set that the offsets mark out. */
export function measureHulls<Item, Name extends keyof Measures = keyof Measures>(
  points: Points<Item>,
  options: MeasureOptions<Name, Item> & Offsets,
): Pick<Measures, Name>[];
/** The measures of the hull of each set. */
export function measureHulls<Item, Name extends keyof Measures = keyof Measures>(
  sets: Sets<Item>,
  options?: MeasureOptions<Name, Item>,
): Pick<Measures, Name>[];
export function measureHulls(sets: unknown, options: MeasureOptions<keyof Measures, never> = {}): object[] {
  return withHeap((heap) => {
    const settings = storeOptions(heap, options, FOR_MEASURES);
    return measure(heap, storeSets(heap, sets, options), settings, options.measures);
  });
}

/** How hard the points are for a hull. Far slower than solving. */
export function analyzeHull<Item>(points: Points<Item>, options: HullOptions<Item> & AnalysisOptions = {}): Analysis {
  return withHeap((heap) => analyze(heap, heap.library.synhull_analyze_hull, points, options, FOR_HULL_ANALYSIS));
}

/** How hard the points are for a front. Far slower than solving. */
export function analyzeMaxima<Item>(
  points: Points<Item>,
  options: FrontOptions<Item> & AnalysisOptions = {},
): Analysis {
  return withHeap((heap) => analyze(heap, heap.library.synhull_analyze_maxima, points, options, FOR_FRONT_ANALYSIS));
}

function solve(heap: Heap, call: Solve, points: unknown, options: Reading<never>, taken: Known): number[] {
  const settings = storeOptions(heap, options, taken);
  const stored = storePoints(heap, points, options);
  const length = heap.allocate(4 + 4 * stored.count);
  const indices = length + 4;
  heap.check(call(stored.points, settings, indices, stored.count, length));
  return heap.list(indices, 0, heap.word(length));
}

function solveBatch(heap: Heap, call: SolveBatch, sets: unknown, options: Reading<never>, taken: Known): number[][] {
  const settings = storeOptions(heap, options, taken);
  const { points, count, offsets, areSeparate, name } = storeSets(heap, sets, options);
  const indices = heap.allocate(4 * count);
  const ends = heap.allocate(4 * offsets.length);
  heap.check(call(points, heap.store(offsets), offsets.length - 1, settings, indices, count, ends), name);
  return offsets
    .slice(0, -1)
    .map((offset, set) => heap.list(indices, heap.word(ends, set), heap.word(ends, set + 1), areSeparate ? offset : 0));
}

function analyze(heap: Heap, call: Analyze, input: unknown, options: Reading<never>, taken: Known): Analysis {
  const settings = storeOptions(heap, options, taken);
  const stored = storePoints(heap, input, options);
  // A synhull_analysis: five sizes, padding, a count of 64 bits, and a double.
  const found = heap.allocate(40);
  const boundaries = heap.allocate(4 * (stored.count + 1));
  heap.check(call(stored.points, settings, found, boundaries, stored.count + 1));
  const [points, output, runs, beta, delta] = heap.list(found, 0, 5);
  const comparisons = heap.word(found, 6) + 2 ** 32 * heap.word(found, 7);
  const entropy = heap.doubles[found / 8 + 4];
  return { points, output, runs, beta, delta, comparisons, entropy, boundaries: heap.list(boundaries, 0, runs + 1) };
}
