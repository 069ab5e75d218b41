/** The figures of a front. */

import type { Heap } from "./heap.js";
import { isDate, isObject, kindOf } from "./kinds.js";
import type { Address, Whole } from "./library.js";
import { FOR_HYPERVOLUME, FOR_RANKS, storeOptions } from "./options.js";
import { type Stored, storePoints } from "./points.js";
import type { Given } from "./forms.js";

export function ranksOf(heap: Heap<Whole>, points: unknown, options: Given): number[] {
  const settings = storeOptions(heap, options, FOR_RANKS);
  const stored = storePoints(heap, points, options, true);
  const ranks = heap.allocate(4 * stored.count);
  heap.check(heap.library.synhull_pareto_ranks(stored.points, settings, ranks));
  return heap.list(ranks, 0, stored.count);
}

export function hypervolumeOf(heap: Heap<Whole>, points: unknown, options: Given & { reference?: unknown }): number {
  const settings = storeOptions(heap, options, FOR_HYPERVOLUME);
  const stored = storePoints(heap, points, options, true);
  const reference = storeReference(heap, options.reference, stored);
  const area = heap.allocate(8);
  heap.check(heap.library.synhull_hypervolume(stored.points, settings, reference, area, 0));
  return heap.doubles[area / 8];
}

export function subsetOf(
  heap: Heap<Whole>,
  points: unknown,
  most: number,
  options: Given & { reference?: unknown },
): number[] {
  if (!Number.isInteger(most) || most < 0)
    throw new TypeError("k, the second argument, must be a whole number, 0 or more");
  const settings = storeOptions(heap, options, FOR_HYPERVOLUME);
  const stored = storePoints(heap, points, options, true);
  const reference = storeReference(heap, options.reference, stored);
  const room = Math.min(most, stored.count);
  const [indices, length] = [heap.allocate(4 * room), heap.allocate(4)];
  heap.check(heap.library.synhull_hypervolume_subset(stored.points, settings, reference, indices, room, length));
  return heap.list(indices, 0, heap.word(length));
}

function storeReference(heap: Heap, reference: unknown, { times, coordinates, count }: Stored): Address {
  const isPair = isObject(reference) && (reference.length === 2 || "x" in reference);
  if (!isPair) throw new TypeError("the option reference must be a point, [x, y], that is worse than all that count");
  const values = ("x" in reference ? [reference.x, reference.y] : [reference[0], reference[1]]).map((value, axis) => {
    const subject = `the ${"xy"[axis]} of the reference`;
    if (times[axis] > 0 && Number.isFinite(value)) throw new TypeError(`${subject} must be a Date, as the points' are`);
    if (times[axis] === 0 && isDate(value)) {
      const xy = heap.doubles.subarray(coordinates / 8, coordinates / 8 + 2 * count);
      const hasNumber = xy.some((each, at) => at % 2 === axis && Number.isFinite(each));
      if (hasNumber) throw new TypeError(`${subject} must be a number, as the points' are`);
    }
    const number = isDate(value) ? value.getTime() : value;
    if (typeof number !== "number") throw new TypeError(`${subject} is ${kindOf(value)}, not a number`);
    if (Number.isNaN(number)) throw new TypeError(`${subject} is NaN`);
    return number;
  });
  const block = heap.allocate(16);
  heap.doubles.set(values, block / 8);
  return block;
}
