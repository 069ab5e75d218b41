/** Copies a set or a batch, however it is held, into the library's memory. */

import { Copier } from "./copier.js";
import { type Given, sourceOfOne, sourcesOf } from "./forms.js";
import type { Heap } from "./heap.js";
import type { Address } from "./library.js";
import type { Offsets } from "./types.js";

export interface Stored {
  /** Of a synhull_points. */
  points: Address;
  /** Of x0, y0, x1, y1 and so on. */
  coordinates: Address;
  count: number;
  /** For each axis, more than 0 if it holds times. */
  times: number[];
  /** How many arrays of positions one set of GeoJSON has. */
  lines: number;
}

export interface StoredSets extends Stored {
  offsets: number[];
  /** Whether the sets came one by one, so that an index counts from the start of its own. */
  areSeparate: boolean;
  /** What the caller would call the point at an index of the whole. */
  name: (index: number) => string;
}

const POINT_BYTES = 16;
export const F64 = 0;

export function storePoints(heap: Heap, points: unknown, reading: Given, takesTimes = false): Stored {
  const source = sourceOfOne(points, reading);
  const block = heap.allocate(POINT_BYTES * source.count);
  const copier = new Copier(heap.doubles, block / 8, reading, takesTimes);
  copier.copy(source);
  return finish(heap, copier, block, source.count, source.lines);
}

export function storeSets(
  heap: Heap,
  sets: unknown,
  reading: Given & Partial<Offsets>,
  takesTimes = false,
): StoredSets {
  if (reading.offsets !== undefined) {
    const stored = storePoints(heap, sets, reading, takesTimes);
    const offsets = checkedOffsets(reading.offsets, stored.count);
    return { ...stored, offsets, areSeparate: false, name: (index) => `point ${index}` };
  }
  const sources = sourcesOf(sets, reading);
  const offsets = [0];
  sources.forEach(({ count }, set) => offsets.push(offsets[set] + count));
  const count = offsets[sources.length];
  const block = heap.allocate(POINT_BYTES * count);
  const copier = new Copier(heap.doubles, block / 8, reading, takesTimes);
  sources.forEach((source, set) => copier.copy(source, set));
  const name = (index: number): string => {
    const set = offsets.findIndex((offset) => offset > index) - 1;
    return `point ${index - offsets[set]} of set ${set}`;
  };
  return { ...finish(heap, copier, block, count), offsets, areSeparate: true, name };
}

function finish(heap: Heap, copier: Copier, coordinates: Address, count: number, lines = 0): Stored {
  copier.finish();
  const points = heap.store([coordinates, coordinates + 8, count, POINT_BYTES, POINT_BYTES, F64]);
  return { points, coordinates, count, times: copier.times, lines };
}

function checkedOffsets(given: ArrayLike<number>, count: number): number[] {
  const offsets = Array.from(given ?? []);
  const stray = offsets.findIndex((offset, at) => !Number.isInteger(offset) || offset < offsets[at - 1]);
  if (stray >= 0) throw new TypeError(`offset ${stray} is not a whole number, or is less than the one before`);
  if (offsets[0] !== 0 || offsets.at(-1) !== count) {
    throw new TypeError(`the offsets must run from 0 to ${count}, the number of points`);
  }
  return offsets;
}
