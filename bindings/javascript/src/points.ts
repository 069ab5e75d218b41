/** Copies points, however they are held, into the library's memory. Nothing is coerced. */

import { type Heap, SKIPPING } from "./library.js";
import type { Accessor, NumberArray, Offsets, Reading } from "./types.js";

type Column = NumberArray | readonly unknown[];

/** One set, whose length is known and whose coordinates are still unread. */
type Source = { count: number } & (
  | { form: "items"; items: readonly unknown[] }
  | { form: "interleaved"; values: NumberArray }
  | { form: "columns"; x: Column; y: Column }
);

export interface Stored {
  /** The address of a synhull_points. */
  points: number;
  count: number;
}

export interface StoredSets extends Stored {
  offsets: number[];
  /** Whether the sets came one by one, so that an index counts from the start of its own. */
  areSeparate: boolean;
  /** What the caller would call the point at an index of the whole. */
  name: (index: number) => string;
}

const POINT_BYTES = 16;
const F64 = 0;
/** A position of GeoJSON has at most so many coordinates. */
const MOST_COORDINATES = 4;

export function storePoints(heap: Heap, points: unknown, reading: Reading<never>): Stored {
  const source = sourceOf(points, reading, "the points");
  if (source.form === "items" && !reading.x && source.count === 2 && source.items.every(isTooLongForAPoint)) {
    throw new TypeError("these look like two columns: give them as { x, y }, or else give the accessors x and y");
  }
  const block = heap.allocate(POINT_BYTES * source.count);
  copy(source, heap.doubles, block / 8, reading, "");
  return { points: describe(heap, block, source.count), count: source.count };
}

export function storeSets(heap: Heap, sets: unknown, reading: Reading<never> & Partial<Offsets>): StoredSets {
  if (reading.offsets !== undefined) {
    const stored = storePoints(heap, sets, reading);
    const offsets = checkedOffsets(reading.offsets, stored.count);
    return { ...stored, offsets, areSeparate: false, name: (index) => `point ${index}` };
  }
  if (ArrayBuffer.isView(sets) || !isIterable(sets)) {
    throw new TypeError(`a batch is an array of sets, or points with the option offsets, but this is ${kindOf(sets)}`);
  }
  const sources = Array.from(sets instanceof Map ? sets.values() : sets, (points, set) =>
    sourceOf(points, reading, `set ${set}`),
  );
  const offsets = [0];
  sources.forEach(({ count }, set) => offsets.push(offsets[set] + count));
  const count = offsets[sources.length];
  const block = heap.allocate(POINT_BYTES * count);
  sources.forEach((source, set) => copy(source, heap.doubles, block / 8 + 2 * offsets[set], reading, ` of set ${set}`));
  const name = (index: number): string => {
    const set = offsets.findIndex((offset) => offset > index) - 1;
    return `point ${index - offsets[set]} of set ${set}`;
  };
  return { points: describe(heap, block, count), count, offsets, areSeparate: true, name };
}

function describe(heap: Heap, block: number, count: number): number {
  return heap.store([block, block + 8, count, POINT_BYTES, POINT_BYTES, F64]);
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

function sourceOf(points: unknown, { x, y }: Reading<never>, subject: string): Source {
  if (x !== undefined || y !== undefined) {
    if (typeof x !== "function" || typeof y !== "function") {
      throw new TypeError("the options x and y must both be functions, such as d => d.longitude");
    }
    if (!isIterable(points)) throw new TypeError(`with accessors, ${subject} must be an array, not ${kindOf(points)}`);
  } else if (ArrayBuffer.isView(points)) {
    const values = columnOf(points, subject) as NumberArray;
    if (values.length % 2 !== 0) throw new TypeError(`${subject} must hold x and y by turns, but the length is odd`);
    return { form: "interleaved", values, count: values.length / 2 };
  } else if (!isIterable(points)) {
    return columnsOf(points, subject);
  }
  const items = Array.isArray(points) ? points : Array.from(points);
  return { form: "items", items, count: items.length };
}

function columnsOf(points: unknown, subject: string): Source {
  if (typeof points !== "object" || points === null || !("x" in points && "y" in points)) {
    throw new TypeError(`${subject} must be an array, a typed array or { x, y }, not ${kindOf(points)}`);
  }
  const x = columnOf(points.x, `the x of ${subject}`);
  const y = columnOf(points.y, `the y of ${subject}`);
  if (x.length !== y.length) throw new TypeError(`the x and y of ${subject} have ${x.length} and ${y.length} values`);
  return { form: "columns", x, y, count: x.length };
}

function columnOf(values: unknown, subject: string): Column {
  if (Array.isArray(values)) return values;
  if (!ArrayBuffer.isView(values) || !("length" in values)) {
    throw new TypeError(`${subject} must be an array or a typed array, not ${kindOf(values)}`);
  }
  if (typeof (values as NumberArray)[0] === "bigint") {
    throw new TypeError(`${subject} must hold numbers, not bigints: convert with Float64Array.from(values, Number)`);
  }
  return values as NumberArray;
}

/** Writes x0, y0, x1, y1 and so on from `start`. The library itself finds any NaN. */
function copy(source: Source, into: Float64Array, start: number, reading: Reading<never>, ofSet: string): void {
  const store = (index: number, x: unknown, y: unknown): void => {
    const isWhole = typeof x === "number" && typeof y === "number";
    if (!isWhole) {
      checkCoordinate(x, `the x of point ${index}${ofSet}`, source, reading);
      checkCoordinate(y, `the y of point ${index}${ofSet}`, source, reading);
    }
    into[start + 2 * index] = isWhole ? x : NaN;
    into[start + 2 * index + 1] = isWhole ? y : NaN;
  };
  if (source.form === "interleaved") return into.set(source.values, start);
  if (source.form === "columns") {
    for (let at = 0; at < source.count; at++) store(at, source.x[at], source.y[at]);
    return;
  }
  const { items, count } = source;
  const { x, y } = reading as { x?: Accessor<unknown>; y?: Accessor<unknown> };
  for (let at = x ? 0 : copyPairs(items, count, into, start); at < count; at++) {
    const item = items[at];
    if (x && y && item !== null && item !== undefined) {
      store(at, x(item, at, items), y(item, at, items));
    } else if (isMissing(item)) {
      if (!reading.skipNan) throw new TypeError(`point ${at}${ofSet} is ${kindOf(item)}, not a pair: ${SKIPPING}`);
      store(at, NaN, NaN);
    } else if (Array.isArray(item) || (typeof item === "object" && 0 in item && !isTooLongForAPoint(item))) {
      store(at, item[0], (item as unknown[])[1]);
    } else if (typeof item === "object" && ("x" in item || "y" in item)) {
      store(at, (item as { x?: unknown }).x, (item as { y?: unknown }).y);
    } else {
      throw new TypeError(`point ${at}${ofSet} is ${kindOf(item)}, not a pair: ${formsFor(item)}`);
    }
  }
}

/** What skipNan may pass over. Anything else is a mistaken form, which must not get an empty result for an answer. */
function isMissing(value: unknown): value is null | undefined | string {
  return value === null || value === undefined || typeof value === "string";
}

function isTooLongForAPoint(item: unknown): boolean {
  const values = item as ArrayLike<unknown> | undefined;
  return typeof values?.[0] === "number" && values.length > MOST_COORDINATES;
}

function checkCoordinate(value: unknown, subject: string, source: Source, reading: Reading<never>): void {
  if (typeof value === "number" || (reading.skipNan && isMissing(value))) return;
  throw new TypeError(`${subject} is ${kindOf(value)}, not a number: ${cureFor(value, source, reading)}`);
}

/** The commonest form, in a loop that sees no other. Returns how many items came before the first that is no pair. */
function copyPairs(items: readonly unknown[], count: number, into: Float64Array, start: number): number {
  for (let at = 0; at < count; at++) {
    const item = items[at];
    if (!Array.isArray(item)) return at;
    const x: unknown = item[0];
    const y: unknown = item[1];
    if (typeof x !== "number" || typeof y !== "number") return at;
    into[start + 2 * at] = x;
    into[start + 2 * at + 1] = y;
  }
  return count;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = typeof value === "object" ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

function cureFor(coordinate: unknown, source: Source, reading: Reading<never>): string {
  if (coordinate === undefined && reading.x) return `check the accessor, or ${SKIPPING}`;
  if (coordinate === null || coordinate === undefined) return SKIPPING;
  if (source.form === "columns") return "convert the column with Array.from(column, Number)";
  const isNested = typeof coordinate === "object" && !(coordinate instanceof Date) && !reading.x;
  return isNested ? "the points are nested one level too deep" : "convert it in the accessors x and y";
}

function formsFor(item: unknown): string {
  if (typeof item === "number")
    return "give x0, y0, x1, y1 and so on as a Float64Array, and a batch as an array of sets";
  return ArrayBuffer.isView(item)
    ? "give two columns as { x, y }, and many sets to a batch"
    : "give the accessors x and y";
}
