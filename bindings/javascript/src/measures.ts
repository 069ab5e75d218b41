/** The measures of many hulls: the library's columns, as one object for each set. */

import type { Heap } from "./library.js";
import { choose } from "./options.js";
import type { StoredSets } from "./points.js";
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
const NAMES = Object.keys(SIZES) as (keyof Measures)[];

function valueAt(doubles: Float64Array, at: number, size: number): unknown {
  if (size === 1) return doubles[at];
  if (size === 2) return [doubles[at], doubles[at + 1]];
  return [0, 2, 4, 6].map((corner) => valueAt(doubles, at + corner, 2));
}

export function measure(
  heap: Heap,
  stored: StoredSets,
  options: number,
  names: readonly (keyof Measures)[] = NAMES,
): object[] {
  if (!Array.isArray(names)) throw new TypeError('measures must be an array of names, such as ["area"]');
  const sets = stored.offsets.length - 1;
  const columns = [...new Set<keyof Measures>(names)].map((name) => {
    const number = choose("measure", name, NAMES);
    return { name, number, size: SIZES[name], values: heap.allocate(8 * SIZES[name] * sets) };
  });
  const asked = heap.store(columns.flatMap(({ number, values }) => [number, values]));
  const offsets = heap.store(stored.offsets);
  heap.check(
    heap.library.synhull_measure_hulls(stored.points, offsets, sets, options, asked, columns.length),
    stored.name,
  );
  const doubles = heap.doubles;
  return Array.from({ length: sets }, (_, set) => {
    const row: Record<string, unknown> = {};
    for (const { name, size, values } of columns) row[name] = valueAt(doubles, values / 8 + set * size, size);
    return row;
  });
}
