/** Exact convex hulls and Pareto fronts of planar points. Every call is synchronous. */

import { analyze } from "./analysis.js";
import { hypervolumeOf, ranksOf, subsetOf } from "./fronts.js";
import { defectsOf, measuresOfHulls, measuresOfPairs } from "./measures.js";
import { FOR_FRONT, FOR_FRONT_ANALYSIS, FOR_FRONTS, FOR_HULL, FOR_HULL_ANALYSIS, FOR_HULLS } from "./options.js";
import { solve, solveBatch } from "./solve.js";
import type { Given } from "./forms.js";
import type {
  AllMeasures,
  Analysis,
  AnalysisOptions,
  AnyPoints,
  AnySets,
  BatchCall,
  Call,
  Defect,
  For,
  FrontOptions,
  HullOptions,
  HypervolumeOptions,
  MaximaOptions,
  MeasureOptions,
  Measures,
  Offsets,
  PairMeasures,
  PairOptions,
  RankOptions,
  Reading,
} from "./types.js";
import { withHeap } from "./whole.js";

export { Hull } from "./hull.js";
export type * from "./types.js";

/** The hull's corners as indices: counter-clockwise with y up, from the least (x, y), the ring not closed. */
export const convexHull: Call<HullOptions, number[]> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => solve(heap, heap.library.synhull_hull, points, options, FOR_HULL));

/** The Pareto front as indices, in ascending x. Greater is better unless an axis is minimised. */
export const maxima: Call<MaximaOptions, number[]> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => solve(heap, heap.library.synhull_maxima, points, options, FOR_FRONT));

/** Each point's rank: 0 on the front, 1 on the front of the rest, and so on. A skipped point gets -1. */
export const paretoRanks: Call<RankOptions, number[]> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => ranksOf(heap, points, options));

/** The area that the points dominate and that is better than the reference on both axes. */
export function hypervolume<Item>(points: AnyPoints<Item>, options: For<HypervolumeOptions, Item>): number;
export function hypervolume(points: unknown, options: Given = {}): number {
  return withHeap((heap) => hypervolumeOf(heap, points, options));
}

/** The indices of at most k points whose hypervolume is greatest, exactly, in ascending x. */
export function hypervolumeSubset<Item>(
  points: AnyPoints<Item>,
  k: number,
  options: For<HypervolumeOptions, Item>,
): number[];
export function hypervolumeSubset(points: unknown, k: number, options: Given = {}): number[] {
  return withHeap((heap) => subsetOf(heap, points, k, options));
}

/** The hull of each set. */
export const convexHullBatch: BatchCall<HullOptions> = (sets: unknown, options: Given = {}) =>
  withHeap((heap) => solveBatch(heap, heap.library.synhull_hull_batch, sets, options, FOR_HULLS));

/** The front of each set. */
export const maximaBatch: BatchCall<MaximaOptions> = (sets: unknown, options: Given = {}) =>
  withHeap((heap) => solveBatch(heap, heap.library.synhull_maxima_batch, sets, options, FOR_FRONTS));

/** The measures of the hull of each set that the offsets mark out. */
export function measureHulls<Item, Name extends keyof AllMeasures = keyof Measures>(
  points: AnyPoints<Item>,
  options: MeasureOptions<Name, Item> & Offsets,
): Pick<AllMeasures, Name>[];
/** The measures of the hull of each set. */
export function measureHulls<Item, Name extends keyof AllMeasures = keyof Measures>(
  sets: AnySets<Item>,
  options?: MeasureOptions<Name, Item>,
): Pick<AllMeasures, Name>[];
export function measureHulls(sets: unknown, options: MeasureOptions<keyof AllMeasures, never> = {}): object[] {
  return withHeap((heap) => measuresOfHulls(heap, sets, options));
}

/** How the hulls of each pair of sets lie to each other. With offsets, the points are those of all the sets. */
export function measurePairs<Item, Name extends keyof PairMeasures = keyof PairMeasures>(
  ...given:
    | [sets: AnySets<Item>, options: PairOptions<Name, Item>]
    | [points: AnyPoints<Item>, options: PairOptions<Name, Item> & Offsets]
): Pick<PairMeasures, Name>[];
export function measurePairs(sets: unknown, options: Given = {}): object[] {
  return withHeap((heap) => measuresOfPairs(heap, sets, options));
}

/** Where a closed contour, of either winding, leaves its hull. */
export const convexityDefects: Call<Reading, Defect[]> = (contour: unknown, options: Given = {}) =>
  withHeap((heap) => defectsOf(heap, contour, options));

/** How hard the points are for a hull. Far slower than solving. */
export const analyzeHull: Call<HullOptions & AnalysisOptions, Analysis> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => analyze(heap, heap.library.synhull_analyze_hull, points, options, FOR_HULL_ANALYSIS));

/** How hard the points are for a front. Far slower than solving. */
export const analyzeMaxima: Call<FrontOptions & AnalysisOptions, Analysis> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => analyze(heap, heap.library.synhull_analyze_maxima, points, options, FOR_FRONT_ANALYSIS));
