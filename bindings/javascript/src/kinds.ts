/** What kind of value something is. By its tag, since `instanceof` fails on values from another frame or from Jest. */

export function isObject(value: unknown): value is Record<string | number, unknown> {
  return typeof value === "object" && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => value instanceof Date || tagOf(value) === "Date";
export const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map || tagOf(value) === "Map";

/** For a message: "null", "a string", "an Array". */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = typeof value === "object" ? tagOf(value) : typeof value;
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
