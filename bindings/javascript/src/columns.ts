/** One column of coordinates: an array, a typed array or a vector of Apache Arrow. */

import { isIterable, kindOf } from "./kinds.js";
import type { ArrowVector, NumberArray } from "./types.js";

export interface Column {
  values: ArrayLike<unknown>;
  /** Whether its numbers are times, in milliseconds as those of a `Date`. */
  areTimes: boolean;
}

/** The numbers are those of Arrow's format. */
interface ArrowType {
  typeId: number;
  bitWidth?: number;
  precision?: number;
  unit?: number;
  dictionary?: ArrowType;
}
const [INTEGER, FLOAT, DECIMAL, DATE, TIMESTAMP] = [2, 3, 7, 8, 10];
const HALF_PRECISION = 0;
const NANOSECONDS = 3;

/** `Number` alone would turn null into 0. */
export const CONVERTING_A_COLUMN = "convert the column with Array.from(column, (value) => Number(value ?? NaN))";
export const ROUNDING = "a double would round it, so subtract an origin first";

export function columnOf(values: unknown, subject: string): Column {
  if (isIterable(values) && "nullCount" in values && "toArray" in values && "type" in values) {
    return decode(values as ArrowVector, subject);
  }
  return { values: arrayOf(values, subject), areTimes: false };
}

export function arrayOf(values: unknown, subject: string): ArrayLike<unknown> {
  if (Array.isArray(values)) return values;
  if (!ArrayBuffer.isView(values) || !("length" in values)) {
    throw new TypeError(`${subject} must be an array or a typed array, not ${kindOf(values)}`);
  }
  if (typeof (values as NumberArray)[0] === "bigint") {
    throw new TypeError(
      `${subject} must hold numbers, not bigints: convert with Float64Array.from(values, Number), which is exact up to 2^53`,
    );
  }
  return values as NumberArray;
}

/** `toArray` gives the raw buffer, which knows no nulls, and for most types is not the values. */
function decode(vector: ArrowVector, subject: string): Column {
  const outer = vector.type as ArrowType;
  const { typeId, bitWidth = 0, precision, unit } = outer.dictionary ?? outer;
  const isPlain = typeId === INTEGER ? bitWidth <= 32 : typeId === FLOAT && precision !== HALF_PRECISION;
  if (isPlain && vector.nullCount === 0) return { values: vector.toArray() as ArrayLike<unknown>, areTimes: false };
  if (typeId === DECIMAL) throw new TypeError(`${subject} holds decimals: cast the column to a float`);
  const values = Array.from(vector, (value, at) => {
    if (typeof value !== "bigint") return value;
    if (BigInt(Number(value)) === value) return Number(value);
    throw new TypeError(`${subject} holds ${value} at ${at}: ${ROUNDING}`);
  });
  if (typeId === TIMESTAMP && unit === NANOSECONDS && !outer.dictionary) {
    const at = (vector.toArray() as BigInt64Array).findIndex((time, at) => time % 1000n !== 0n && values[at] !== null);
    if (at >= 0)
      throw new TypeError(`${subject} has nanoseconds at ${at}, which would be lost: cast it to microseconds`);
  }
  return { values, areTimes: typeId === DATE || typeId === TIMESTAMP };
}
