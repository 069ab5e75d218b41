/** How hard an input is. */

import type { Heap } from "./heap.js";
import type { Analyze } from "./library.js";
import { isFront, type Known, storeOptions } from "./options.js";
import { storePoints } from "./points.js";
import type { Given } from "./forms.js";
import type { Analysis } from "./types.js";

export function analyze(heap: Heap, call: Analyze, input: unknown, options: Given, taken: Known): Analysis {
  const settings = storeOptions(heap, options, taken);
  const stored = storePoints(heap, input, options, isFront(taken));
  // A synhull_analysis: five sizes, padding, a count of 64 bits, and a double.
  const found = heap.allocate(40);
  const boundaries = heap.allocate(4 * (stored.count + 1));
  heap.check(call(stored.points, settings, found, boundaries, stored.count + 1));
  const [points, output, runs, beta, delta] = heap.list(found, 0, 5);
  const comparisons = heap.word(found, 6) + 2 ** 32 * heap.word(found, 7);
  const entropy = heap.doubles[found / 8 + 4];
  return { points, output, runs, beta, delta, comparisons, entropy, boundaries: heap.list(boundaries, 0, runs + 1) };
}
