/** Copies coordinates as doubles, and judges those that are no numbers. Nothing is coerced. */

import { CONVERTING_A_COLUMN, ROUNDING } from "./columns.js";
import { type Given, isTooLongForAPoint, type Source, warn } from "./forms.js";
import { SKIPPING } from "./heap.js";
import { isDate, isObject, kindOf } from "./kinds.js";
import type { Accessor } from "./types.js";

/** A value that is no number, and where it stands. With no axis, it is a whole item. */
interface Gap {
  value: unknown;
  axis: number | undefined;
  index: number;
  set: number | undefined;
  source: Source;
}

const AXES = "xy";
const PARSING = 'parse it with d3.autoType, or with (value) => (`${value ?? ""}`.trim() ? Number(value) : null)';

/** Fills one block with x0, y0, x1, y1 and so on, set after set. The library itself finds any NaN. */
export class Copier {
  /** For each axis, how many of its values are times. */
  readonly times = [0, 0];
  private start: number;
  private source!: Source;
  private set: number | undefined;
  /** The first of all, the first string that spells a number, and the first string or absent field of this set. */
  private missing?: Gap;
  private numeral?: Gap;
  private unread?: Gap;
  /** The first of a set in which they leave no point. */
  private emptying?: Gap;

  constructor(
    private readonly into: Float64Array,
    private readonly first: number,
    private readonly reading: Given,
    private readonly takesTimes: boolean,
  ) {
    this.start = first;
  }

  copy(source: Source, set?: number): void {
    this.source = source;
    this.set = set;
    this.unread = undefined;
    if (source.form === "items") this.copyItems(source.items, source.count);
    else if (source.form === "columns") this.copyColumns(source);
    else this.copyInterleaved(source);
    const start = this.start;
    this.start += 2 * source.count;
    if (this.unread && !this.hasPointFrom(start)) this.emptying ??= this.unread;
  }

  /** Skipping is for the odd gap. Where it would hide a mistake, that is an error or a warning. */
  finish(): void {
    const { missing, emptying, numeral } = this;
    if (emptying && !this.hasPointFrom(this.first)) {
      throw new TypeError(`${describe(emptying)}, and no point has two numbers: ${cureFor(emptying)}`);
    }
    if (!missing && this.reading.x) this.doubtAccessors();
    if (missing && !this.reading.skipNan) {
      const isDoubtful = spellsNumber(missing.value) || (missing.value === undefined && this.reading.x);
      throw new TypeError(`${describe(missing)}: ${isDoubtful ? `${cureFor(missing)}; or ` : ""}${SKIPPING}`);
    }
    if (this.times[0] + this.times[1] > 0) this.refuseMixedAxes();
    if (emptying) warn(`${describe(emptying)}, and no point of that set has two numbers: ${cureFor(emptying)}`);
    else if (numeral) warn(`${describe(numeral)}, so that point is left out: ${cureFor(numeral)}`);
  }

  private copyItems(items: readonly unknown[], count: number): void {
    const { x, y } = this.reading as { x?: Accessor<unknown>; y?: Accessor<unknown> };
    for (let at = x ? 0 : copyPairs(items, count, this.into, this.start); at < count; at++) {
      const item = items[at];
      if (x && y && item !== null && item !== undefined) {
        this.store(at, x(item, at, items), y(item, at, items));
      } else if (Array.isArray(item) || (isObject(item) && 0 in item && !isTooLongForAPoint(item))) {
        this.store(at, item[0], item[1]);
      } else if (isObject(item) && ("x" in item || "y" in item)) {
        this.store(at, item.x, item.y);
      } else {
        this.store(at, this.substitute(item, undefined, at), NaN);
      }
    }
  }

  private copyColumns({ x, y, count }: Source & { form: "columns" }): void {
    [x, y].forEach(({ areTimes }, axis) => {
      if (!areTimes) return;
      if (!this.takesTimes)
        throw new TypeError(`the ${AXES[axis]} holds times, and a hull needs numbers: ${CONVERTING_A_COLUMN}`);
      this.times[axis] = Infinity;
    });
    const [xs, ys] = [x.values, y.values];
    for (let at = 0; at < count; at++) this.store(at, xs[at], ys[at]);
  }

  private copyInterleaved({ values, stride, count }: Source & { form: "interleaved" }): void {
    if (stride === 2 && ArrayBuffer.isView(values)) return this.into.set(values as ArrayLike<number>, this.start);
    for (let at = 0; at < count; at++) this.store(at, values[stride * at], values[stride * at + 1]);
  }

  private store(index: number, x: unknown, y: unknown): void {
    const at = this.start + 2 * index;
    this.into[at] = typeof x === "number" ? x : this.substitute(x, 0, index);
    this.into[at + 1] = typeof y === "number" ? y : this.substitute(y, 1, index);
  }

  /** A time for a `Date`, and NaN for what skipNan may pass over. Anything else is a mistaken form. */
  private substitute(value: unknown, axis: number | undefined, index: number): number {
    if (this.takesTimes && axis !== undefined && isDate(value)) {
      const time = value.getTime();
      if (!Number.isNaN(time)) this.times[axis]++;
      return time;
    }
    const gap = { value, axis, index, set: this.set, source: this.source };
    const isText = typeof value === "string";
    if (!isText && value !== null && value !== undefined) {
      throw new TypeError(`${describe(gap)}: ${cureForForm(gap, this.reading)}`);
    }
    this.missing ??= gap;
    if (isText || (value === undefined && axis !== undefined)) this.unread ??= gap;
    if (!this.numeral && spellsNumber(value)) this.numeral = gap;
    return NaN;
  }

  private hasPointFrom(start: number): boolean {
    for (let at = start; at < this.start; at += 2) {
      if (!Number.isNaN(this.into[at]) && !Number.isNaN(this.into[at + 1])) return true;
    }
    return false;
  }

  /** `+d.field` is NaN where the field is absent. */
  private doubtAccessors(): void {
    for (const axis of [0, 1]) {
      let at = this.first + axis;
      while (at < this.start && Number.isNaN(this.into[at])) at += 2;
      if (at < this.start || this.start === this.first) continue;
      const message = `the ${AXES[axis]} is NaN from point 0 to the last: check the field's name in its accessor`;
      if (!this.reading.skipNan) throw new TypeError(message);
      warn(message);
    }
  }

  /** A number among Dates could be a year as well as a time. An infinity is clear. */
  private refuseMixedAxes(): void {
    this.times.forEach((times, axis) => {
      let finite = 0;
      for (let at = this.first + axis; at < this.start; at += 2) finite += Number(Number.isFinite(this.into[at]));
      if (times > 0 && finite > times)
        throw new TypeError(`the ${AXES[axis]} mixes Dates with numbers: make all one kind`);
    });
  }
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

function spellsNumber(value: unknown): boolean {
  return typeof value === "string" && value.trim() !== "" && !Number.isNaN(Number(value));
}

function describe({ value, axis, index, set }: Gap): string {
  const point = `point ${index}${set === undefined ? "" : ` of set ${set}`}`;
  const kind = typeof value === "string" ? `the string ${JSON.stringify(value.slice(0, 40))}` : kindOf(value);
  return axis === undefined
    ? `${point} is ${kind}, not a pair`
    : `the ${AXES[axis]} of ${point} is ${kind}, not a number`;
}

/** For a string or an absent field. */
function cureFor({ value, index, source }: Gap): string {
  if (spellsNumber(value)) return PARSING;
  if (typeof value === "string") return "make numbers of such text, or for a front Dates, as d3.autoType does";
  const item = source.form === "items" ? source.items[index] : undefined;
  const fields = isObject(item) && !Array.isArray(item) ? Object.keys(item).slice(0, 20) : [];
  return `check the field's name${fields.length > 0 ? `, since the item has ${fields.join(", ")}` : ""}`;
}

function cureForForm({ value, axis, source }: Gap, reading: Given): string {
  if (axis === undefined) {
    if (typeof value === "number")
      return "give x0, y0, x1, y1 and so on as a Float64Array or with stride: 2, and a batch as an array of sets";
    return ArrayBuffer.isView(value)
      ? "give two columns as { x, y }, and many sets to a batch"
      : "give the accessors x and y";
  }
  if (typeof value === "bigint" && !Number.isSafeInteger(Number(value))) return ROUNDING;
  if (ArrayBuffer.isView(value) && reading.x) return "if that is a decimal of Arrow, cast its column to a float";
  if (source.form === "columns") return CONVERTING_A_COLUMN;
  if (source.form === "interleaved") return "a stride is for a flat array of numbers";
  if (isObject(value) && !isDate(value) && !reading.x) return "the points are nested one level too deep";
  return "convert it in the accessors x and y, with (value) => Number(value ?? NaN)";
}
