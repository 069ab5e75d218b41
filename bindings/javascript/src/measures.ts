/** The measures of many hulls: the library's columns, as one object for each set. */

import type { Heap } from "./heap.js";
import type { Address } from "./library.js";
import { choose } from "./options.js";
import type { Measures } from "./types.js";

/** In the order of their numbers in synhull.h, with the doubles that each has for one hull. */
const SIZES: Record<keyof Measures, number> = {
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
};
export const MEASURES = Object.keys(SIZES) as (keyof Measures)[];

function valueAt(doubles: Float64Array, at: number, size: number): unknown {
  if (size === 1) return doubles[at];
  if (size === 2) return [doubles[at], doubles[at + 1]];
  return [0, 2, 4, 6].map((corner) => valueAt(doubles, at + corner, 2));
}

/** Makes room for the measures of so many hulls, and has `fill` compute them. */
export function measure(
  heap: Heap,
  sets: number,
  names: readonly (keyof Measures)[],
  fill: (columns: Address, count: number) => void,
): Record<string, unknown>[] {
  if (!Array.isArray(names)) throw new TypeError('measures must be an array of names, such as ["area"]');
  const columns = [...new Set<keyof Measures>(names)].map((name) => {
    const number = choose("measure", name, MEASURES);
    return { name, number, size: SIZES[name], values: heap.allocate(8 * SIZES[name] * sets) };
  });
  fill(heap.store(columns.flatMap(({ number, values }) => [number, values])), columns.length);
  const doubles = heap.doubles;
  return Array.from({ length: sets }, (_, set) => {
    const row: Record<string, unknown> = {};
    for (const { name, size, values } of columns) row[name] = valueAt(doubles, values / 8 + set * size, size);
    return row;
  });
}
