/** The calls that give indices. */

import type { Heap } from "./heap.js";
import type { Address, Solve, SolveBatch } from "./library.js";
import { isFront, type Known, storeOptions } from "./options.js";
import { type Stored, storePoints, storeSets } from "./points.js";
import type { Given } from "./forms.js";

export function solve(heap: Heap, call: Solve, points: unknown, options: Given, taken: Known): number[] {
  const settings = storeOptions(heap, options, taken);
  return solveStored(heap, call, storePoints(heap, points, options, isFront(taken)), settings);
}

export function solveStored(heap: Heap, call: Solve, stored: Stored, settings: Address): number[] {
  const length = heap.allocate(4 + 4 * stored.count);
  const indices = length + 4;
  heap.check(call(stored.points, settings, indices, stored.count, length));
  return heap.list(indices, 0, heap.word(length));
}

export function solveBatch(heap: Heap, call: SolveBatch, sets: unknown, options: Given, taken: Known): number[][] {
  const settings = storeOptions(heap, options, taken);
  const { points, count, offsets, areSeparate, name } = storeSets(heap, sets, options, isFront(taken));
  const indices = heap.allocate(4 * count);
  const ends = heap.allocate(4 * offsets.length);
  heap.check(call(points, heap.store(offsets), offsets.length - 1, settings, indices, count, ends), name);
  return offsets
    .slice(0, -1)
    .map((offset, set) => heap.list(indices, heap.word(ends, set), heap.word(ends, set + 1), areSeparate ? offset : 0));
}
