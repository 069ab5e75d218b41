/** Hulls and fronts by the default method, and nothing else, for a page that must be light. */

import { packed, size } from "./Core.wasm";
import { load } from "./heap.js";
import type { Core } from "./library.js";
import { FOR_CORE_FRONT, FOR_CORE_HULL } from "./options.js";
import { solve } from "./solve.js";
import type { Given } from "./forms.js";
import type { Call, HullOptions, MaximaOptions } from "./types.js";

export type * from "./types.js";

const withHeap = load<Core>(packed, size);

/** The hull's corners as indices: counter-clockwise with y up, from the least (x, y), the ring not closed. */
export const convexHull: Call<Omit<HullOptions, "method">, number[]> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => solve(heap, heap.library.synhull_core_hull, points, options, FOR_CORE_HULL));

/** The Pareto front as indices, in ascending x. Greater is better unless an axis is minimised. */
export const maxima: Call<Omit<MaximaOptions, "method">, number[]> = (points: unknown, options: Given = {}) =>
  withHeap((heap) => solve(heap, heap.library.synhull_core_maxima, points, options, FOR_CORE_FRONT));
