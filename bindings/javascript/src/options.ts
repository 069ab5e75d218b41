/** Checks a call's options, and writes them as a synhull_options. */

import type { Heap } from "./heap.js";

/** For each option that a call takes, its flag, or 0 if it is no flag. */
export type Known = ReadonlyMap<string, number>;

const known = (...parts: Record<string, number>[]): Known => new Map(parts.flatMap((part) => Object.entries(part)));

export const CLOCKWISE = 1;
export const SKIP_NAN = 128;
const READING = { x: 0, y: 0, stride: 0, skipNan: SKIP_NAN };
const DIRECTIONS = { minimizeX: 16, minimizeY: 32 };
const WINDING = { clockwise: CLOCKWISE };
const OF_HULLS = { ...WINDING, keepCollinear: 2, upper: 4, lower: 8 };
const OF_FRONTS = { ...DIRECTIONS, keepDuplicates: 64 };
const METHOD = { method: 0 };
const CONVEX = { convex: 512 };
const OWN_RUNS = { ownRuns: 1024 };
const OFFSETS = { offsets: 0 };

export const FOR_CORE_HULL = known(OF_HULLS, READING);
export const FOR_CORE_FRONT = known(OF_FRONTS, CONVEX, READING);
export const FOR_HULL = known(OF_HULLS, METHOD, READING);
export const FOR_HULLS = known(OF_HULLS, METHOD, OFFSETS, READING);
export const FOR_HULL_ANALYSIS = known(OF_HULLS, METHOD, OWN_RUNS, READING);
export const FOR_FRONT_ANALYSIS = known(OF_FRONTS, METHOD, OWN_RUNS, READING);
export const FOR_FRONT = known(OF_FRONTS, METHOD, CONVEX, READING);
export const FOR_FRONTS = known(OF_FRONTS, METHOD, CONVEX, OFFSETS, READING);
export const FOR_RANKS = known(DIRECTIONS, READING);
export const FOR_HYPERVOLUME = known({ reference: 0 }, DIRECTIONS, READING);
export const FOR_MEASURES = known({ measures: 0 }, METHOD, OFFSETS, READING);
export const FOR_PAIRS = known({ pairs: 0, measures: 0 }, METHOD, OFFSETS, READING);
export const FOR_NEW_HULL = known(WINDING, READING);
export const FOR_POINTS = known(READING);

/** Only a front needs no more of an axis than its order, and so takes times. */
export const isFront = (taken: Known): boolean => taken.has("minimizeX");

const METHODS = ["auto", "synergistic", "order", "structure", "sort"];
const STRUCT_BYTES = 16;

/** The position of a name in a list, or an error that gives the list. */
export function choose(kind: string, name: unknown, names: readonly string[]): number {
  const position = names.indexOf(name as string);
  if (position < 0) throw new TypeError(`unknown ${kind} "${String(name)}": choose from ${names.join(", ")}`);
  return position;
}

export function storeOptions(heap: Heap, options: object, taken: Known): number {
  if (typeof options !== "object" || options === null || Array.isArray(options) || ArrayBuffer.isView(options)) {
    throw new TypeError("the options must be an object; give two columns as { x, y } in the first argument");
  }
  let flags = 0;
  let method = 0;
  for (const name in options) {
    const value: unknown = options[name as keyof object];
    const flag = taken.get(name);
    if (value === undefined) continue;
    if (flag === undefined) choose("option", name, [...taken.keys()]);
    else if (name === "method") method = choose("method", value, METHODS);
    else if (flag !== 0 && typeof value !== "boolean") throw new TypeError(`${name} must be true or false`);
    else if (value) flags |= flag;
  }
  return storeFlags(heap, flags, method);
}

export function storeFlags(heap: Heap, flags: number, method = 0): number {
  return heap.store([STRUCT_BYTES, flags, method, 0]);
}
