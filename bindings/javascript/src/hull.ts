/** A hull that answers questions. Its corners are JavaScript's, so the collector frees it like any other object. */

import { type Given, isLonePoint } from "./forms.js";
import type { Heap } from "./heap.js";
import type { Address, Whole } from "./library.js";
import { measure, OF_HULLS, pairsAt } from "./measures.js";
import { CLOCKWISE, FOR_NEW_HULL, FOR_POINTS, SKIP_NAN, storeFlags, storeOptions } from "./options.js";
import { F64, type Stored, storePoints } from "./points.js";
import { solveStored } from "./solve.js";
import type { AllMeasures, NewHullOptions, OneSet, Pair, Question } from "./types.js";
import { withHeap } from "./whole.js";

const OUTSIDE = 0;
/** The library's copies of so many hulls are kept, so that a question costs O(log h) and not O(h). */
const MOST_COPIES = 256;
const copies = new WeakMap<Heap, Map<object, Address>>();

/** The hull of some points. Reading a measure takes O(h). */
export interface Hull extends Readonly<AllMeasures> {
  /** The corners, as `convexHull` gives them. */
  readonly indices: number[];
  /** Their coordinates. */
  readonly points: Pair[];
  /** Whether a point is inside or on the boundary, exactly. One that is skipped is not. */
  readonly contains: Question<boolean>;
  /** A point's distance from the boundary, negative inside. The sign is exact. One that is skipped gets NaN. */
  readonly signedDistance: Question<number>;
  /** The hull's nearest point, which is the point itself if that is inside. */
  readonly nearest: Question<Pair>;
  /** The corners of what the two share, rounded, and in this one's winding. */
  intersection(other: Hull): Pair[];
}

type HullConstructor = new <Item = unknown, Flat extends number | symbol = number | symbol>(
  ...given: OneSet<NewHullOptions, Item, Flat>
) => Hull;

export const Hull = class Hull {
  readonly indices: number[];
  readonly points: Pair[];
  /** The same, where the caller does not change them. Not `#private`, which fails behind a framework's proxy. */
  private readonly corners: Float64Array;
  /** These stand for the library's copy that refuses NaN, and for the one that skips it. */
  private readonly keys = [{}, {}];
  private readonly winding: number;

  constructor(points: unknown, options: NewHullOptions<never> = {}) {
    [this.indices, this.points] = withHeap((heap): [number[], Pair[]] => {
      const settings = storeOptions(heap, options, FOR_NEW_HULL);
      const stored = storePoints(heap, points, options);
      const indices = solveStored(heap, heap.library.synhull_hull, stored, settings);
      const xy = heap.doubles.subarray(stored.coordinates / 8);
      return [indices, indices.map((index) => [xy[2 * index], xy[2 * index + 1]])];
    });
    this.corners = Float64Array.from(this.points.flat());
    this.winding = options.clockwise ? CLOCKWISE : 0;
  }

  contains(points: unknown, options: Given = {}): boolean | boolean[] {
    return this.ask(points, options, (heap, hull, { points, count }) => {
      const locations = heap.allocate(count);
      heap.check(heap.library.synhull_live_hull_locate(hull, points, locations));
      const words = heap.words;
      const answers = new Array<boolean>(count);
      for (let at = 0; at < count; at++) answers[at] = byteOf(words, locations + at) !== OUTSIDE;
      return answers;
    });
  }

  signedDistance(points: unknown, options: Given = {}): number | number[] {
    return this.ask(points, options, (heap, hull, { points, count }) => {
      const distances = heap.allocate(8 * count);
      heap.check(heap.library.synhull_live_hull_nearest(hull, points, distances, 0));
      const doubles = heap.doubles;
      const answers = new Array<number>(count);
      for (let at = 0; at < count; at++) answers[at] = doubles[distances / 8 + at];
      return answers;
    });
  }

  nearest(points: unknown, options: Given = {}): Pair | Pair[] {
    return this.ask(points, options, (heap, hull, { points, count }) => {
      const nearest = heap.allocate(16 * count);
      heap.check(heap.library.synhull_live_hull_nearest(hull, points, 0, nearest));
      return pairsAt(heap.doubles, nearest / 8, count);
    });
  }

  intersection(other: Hull): Pair[] {
    if (!(other instanceof Hull)) throw new TypeError("an intersection is with another Hull: give new Hull(points)");
    return withHeap((heap) => {
      const most = (this.corners.length + other.corners.length) / 2;
      const [xy, length] = [heap.allocate(16 * most), heap.allocate(4)];
      heap.check(heap.library.synhull_live_hull_intersection(this.copyIn(heap), other.copyIn(heap), xy, most, length));
      return pairsAt(heap.doubles, xy / 8, heap.word(length));
    });
  }

  private ask<Answer>(
    points: unknown,
    options: Given,
    answer: (heap: Heap<Whole>, hull: Address, stored: Stored) => Answer[],
  ): Answer | Answer[] {
    return withHeap((heap) => {
      storeOptions(heap, options, FOR_POINTS);
      const isLone = isLonePoint(points, options);
      const stored = storePoints(heap, isLone ? [points] : points, options);
      if (stored.lines > 0)
        throw new TypeError("of GeoJSON, a question takes only Points: give the others' coordinates");
      const answers = answer(heap, this.copyIn(heap, options.skipNan), stored);
      return isLone ? answers[0] : answers;
    });
  }

  private copyIn(heap: Heap<Whole>, skipsNan = false): Address {
    const { library } = heap;
    const key = this.keys[Number(skipsNan)];
    let kept = copies.get(heap);
    if (!kept) copies.set(heap, (kept = new Map()));
    let hull = kept.get(key);
    if (hull !== undefined) {
      // It becomes the newest, so that the other hull of an intersection cannot push it out.
      kept.delete(key);
      kept.set(key, hull);
      return hull;
    }
    if (kept.size === MOST_COPIES) {
      const [[oldest, copy]] = kept;
      library.synhull_live_hull_free(copy);
      kept.delete(oldest);
    }
    const made = heap.allocate(4);
    heap.check(library.synhull_live_hull_new(F64, storeFlags(heap, this.winding | (skipsNan ? SKIP_NAN : 0)), made));
    hull = heap.word(made);
    // Only a lack of memory can fail here, and that ends the instance with all its copies.
    heap.check(library.synhull_live_hull_add(hull, storePoints(heap, this.corners, {}).points));
    kept.set(key, hull);
    return hull;
  }

  static {
    for (const name of OF_HULLS) {
      Object.defineProperty(this.prototype, name, {
        get(this: Hull): unknown {
          return withHeap((heap) => {
            const hull = this.copyIn(heap);
            const [row] = measure(heap, 1, OF_HULLS, [name], (columns, count) =>
              heap.check(heap.library.synhull_live_hull_measure_columns(hull, columns, count)),
            );
            return row[name];
          });
        },
      });
    }
  }
} as unknown as HullConstructor;

/** WebAssembly's memory is little-endian. A view of bytes would cost more than a lone question does. */
const byteOf = (words: Uint32Array, address: Address): number => (words[address >>> 2] >>> (8 * (address & 3))) & 255;
