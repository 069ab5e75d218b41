/** Finds the form in which a set is held. */

import { arrayOf, type Column, columnOf } from "./columns.js";
import { isGeoJson, isGeoPoint, membersOf, positionsOf } from "./geojson.js";
import { isIterable, isMap, isObject, kindOf } from "./kinds.js";
import type { Reading } from "./types.js";

/** The options of any call, as far as they say how to read its points. */
export type Given = Reading<never, unknown>;

/** One set, whose length is known and whose coordinates are still unread. GeoJSON has `lines`. */
export type Source = { count: number; lines?: number } & (
  | { form: "items"; items: readonly unknown[]; mayBeColumns: boolean }
  | { form: "interleaved"; values: ArrayLike<unknown>; stride: number }
  | { form: "columns"; x: Column; y: Column }
);

/** A position of GeoJSON has at most so many coordinates. */
const MOST_COORDINATES = 4;

export function sourceOfOne(points: unknown, reading: Given): Source {
  const source = sourceOf(points, reading, "the points");
  if (source.form === "items" && source.mayBeColumns) {
    if (source.items.every(isTooLongForAPoint)) throw new TypeError(`these look like two columns: ${NAMING_COLUMNS}`);
    warn(`these are read as two points, but look like two columns: ${NAMING_COLUMNS}`);
  }
  return source;
}

export function sourcesOf(batch: unknown, reading: Given): Source[] {
  const sets = isMap(batch) ? batch.values() : membersOf(batch);
  if (ArrayBuffer.isView(sets) || !isIterable(sets)) {
    throw new TypeError(`a batch is an array of sets, or points with the option offsets, but this is ${kindOf(sets)}`);
  }
  const sources = Array.from(sets, (points, set) => sourceOf(points, reading, `set ${set}`));
  const doubtful = sources.findIndex((source) => source.form === "items" && source.mayBeColumns);
  const widthOf = (source: Source): number => (source.form === "items" ? widthOfRow(source.items[0]) : 0);
  // Another set may show that the points are that long.
  if (doubtful >= 0 && !sources.some((other) => other.count !== 2 && widthOf(other) === widthOf(sources[doubtful]))) {
    warn(`set ${doubtful} is read as two points, but looks like two columns: ${NAMING_COLUMNS}`);
  }
  return sources;
}

const NAMING_COLUMNS = "give columns as { x, y }, or else give the accessors x and y";

export function warn(message: string): void {
  console.warn(`synhull: ${message}`);
}

function sourceOf(points: unknown, { x, y, stride }: Given, subject: string): Source {
  if (x !== undefined || y !== undefined) {
    if (typeof x !== "function" || typeof y !== "function") {
      throw new TypeError("the options x and y must both be functions, such as d => d.longitude");
    }
    if (stride !== undefined) throw new TypeError("give either the accessors x and y, or a stride");
    const items = membersOf(points);
    if (!isIterable(items)) throw new TypeError(`with accessors, ${subject} must be an array, not ${kindOf(points)}`);
    return itemsOf(arrayFrom(items), false);
  }
  if (stride !== undefined || ArrayBuffer.isView(points)) return interleaved(arrayOf(points, subject), stride, subject);
  if (!isIterable(points)) return isGeoJson(points) ? geoJsonOf(points) : columnsOf(points, subject);
  const items = arrayFrom(points);
  if (!Array.isArray(items[0]) && isGeoJson(items[0])) return geoJsonOf(items);
  const width = items.length === 2 ? widthOfRow(items[0]) : 0;
  const areBothLong = width > MOST_COORDINATES && isTooLongForAPoint(items[1]);
  return itemsOf(items, areBothLong || (width > 2 && width === widthOfRow(items[1])));
}

const arrayFrom = (items: Iterable<unknown>): unknown[] => (Array.isArray(items) ? items : Array.from(items));

function itemsOf(items: readonly unknown[], mayBeColumns: boolean): Source {
  return { form: "items", items, count: items.length, mayBeColumns };
}

function geoJsonOf(value: unknown): Source {
  const { positions, lines } = positionsOf(value);
  return { ...itemsOf(positions, false), lines };
}

function interleaved(values: ArrayLike<unknown>, stride: number | undefined = 2, subject: string): Source {
  if (!Number.isInteger(stride) || stride < 2) throw new TypeError("the stride must be a whole number, 2 or more");
  if (values.length % stride === 0) return { form: "interleaved", values, stride, count: values.length / stride };
  throw new TypeError(
    stride === 2
      ? `${subject} must hold x and y by turns, but the length is odd: for x, y and z, pass stride: 3`
      : `the length of ${subject}, ${values.length}, is no multiple of the stride, which counts values and not bytes`,
  );
}

function columnsOf(points: unknown, subject: string): Source {
  if (!isObject(points) || !("x" in points && "y" in points)) {
    throw new TypeError(`${subject} must be an array, a typed array, { x, y } or GeoJSON, not ${kindOf(points)}`);
  }
  const x = columnOf(points.x, `the x of ${subject}`);
  const y = columnOf(points.y, `the y of ${subject}`);
  const [count, other] = [x.values.length, y.values.length];
  if (count !== other) throw new TypeError(`the x and y of ${subject} have ${count} and ${other} values`);
  return { form: "columns", x, y, count };
}

/** The length of an array that starts with a number or a null, and else 0. */
function widthOfRow(item: unknown): number {
  const values = item as ArrayLike<unknown> | undefined;
  return typeof values?.[0] === "number" || values?.[0] === null ? values.length : 0;
}

export function isTooLongForAPoint(item: unknown): boolean {
  return widthOfRow(item) > MOST_COORDINATES && (item as unknown[])[0] !== null;
}

/** Whether a question is about one point, and not about a set. */
export function isLonePoint(given: unknown, { x, stride }: Given): boolean {
  if (stride !== undefined || !isObject(given)) return false;
  if (x !== undefined) return !isIterable(membersOf(given));
  if (Array.isArray(given)) return (given.length === 2 || given.length === 3) && !given.some(isObject);
  if (ArrayBuffer.isView(given) && given.length === 2) {
    throw new TypeError("two values may be a point or a set of one: give [...point], or else pass stride: 2");
  }
  return isGeoPoint(given) || ("x" in given && !isObject(given.x));
}
