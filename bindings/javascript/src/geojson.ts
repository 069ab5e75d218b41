/** The positions in GeoJSON, in the order in which they stand. */

import { isObject, kindOf } from "./kinds.js";

type Node = Record<string, unknown>;

/** How many arrays lie around a geometry's positions. */
const DEPTHS = new Map<unknown, number>([
  ["Point", 0],
  ["MultiPoint", 1],
  ["LineString", 1],
  ["MultiLineString", 2],
  ["Polygon", 2],
  ["MultiPolygon", 3],
]);
const MEMBERS = new Map<unknown, string>([
  ["FeatureCollection", "features"],
  ["GeometryCollection", "geometries"],
]);

/** An object with an `x` or a `y` is a point or two columns, whatever its `type`. */
export function isGeoJson(value: unknown): boolean {
  if (!isObject(value) || "x" in value || "y" in value) return false;
  return value.type === "Feature" || DEPTHS.has(value.type) || MEMBERS.has(value.type);
}

/** A Point, or a feature, which stands for its own. */
export function isGeoPoint(value: unknown): boolean {
  return isGeoJson(value) && ["Point", "Feature"].includes((value as Node).type as string);
}

/** The features or geometries of a collection. Anything else is returned as it is. */
export function membersOf(value: unknown): unknown {
  const field = isGeoJson(value) && MEMBERS.get((value as Node).type);
  return field ? arrayIn(value as Node, field, (value as Node)[field]) : value;
}

/**
 * Among others, a feature with no geometry is one missing point, so that each Point's index stays its feature's. `lines`
 * counts the arrays of positions, such as rings.
 */
export function positionsOf(value: unknown): { positions: unknown[]; lines: number } {
  const positions: unknown[] = [];
  let lines = 0;
  const visit = (node: unknown): void => {
    const members = membersOf(node);
    if (node === null || node === undefined) positions.push(null);
    else if (Array.isArray(members) && (members !== node || node === value)) for (const each of members) visit(each);
    else if (!isObject(node) || !(node.type === "Feature" || DEPTHS.has(node.type))) {
      throw new TypeError(`${kindOf(node)} stands where a GeoJSON feature or geometry belongs`);
    } else if (node.type !== "Feature") descend(node, node.coordinates, DEPTHS.get(node.type) as number);
    else if (node.geometry !== null || node !== value) visit(node.geometry);
  };
  const descend = (geometry: Node, coordinates: unknown, depth: number): void => {
    const inner = arrayIn(geometry, "coordinates", coordinates);
    lines += Number(depth === 1);
    if (depth > 1) for (const each of inner) descend(geometry, each, depth - 1);
    else if (depth === 1) for (const position of inner) positions.push(position);
    else if (inner.length > 0 || geometry !== value) positions.push(inner.length > 0 ? inner : null);
  };
  visit(value);
  return { positions, lines };
}

function arrayIn(node: Node, field: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new TypeError(`the ${field} of a ${String(node.type)} must be an array at each level, not ${kindOf(value)}`);
}
