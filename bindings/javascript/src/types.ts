/** What the calls take and give. */

export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** A coordinate that is not a number is an error, unless `skipNan` leaves its point out. */
export type Coordinate = number | null | undefined;

/** Two columns of one length. */
export interface Columns {
  readonly x: NumberArray | readonly Coordinate[];
  readonly y: NumberArray | readonly Coordinate[];
}

/**
 * Pairs, whose further coordinates are ignored; objects with `x` and `y`, or any items with accessors; a typed
 * array of x0, y0, x1, y1 and so on; or two columns.
 */
export type Points<Item = unknown> = readonly Item[] | Iterable<Item> | NumberArray | Columns;

/** Of a `Map`, as `d3.group` makes one, the values are the sets. */
export type Sets<Item = unknown> = { values(): Iterable<Points<Item>> } | IterableIterator<Points<Item>>;

export type Accessor<Item> = (item: Item, index: number, items: readonly Item[]) => Coordinate;

export interface Reading<Item = unknown> {
  x?: Accessor<Item>;
  y?: Accessor<Item>;
  /** Leave out each point with a coordinate that is NaN or no number. Indices still count it. */
  skipNan?: boolean;
}

/** All give the same answer, and "auto" is the fastest. */
export type Method = "auto" | "synergistic" | "order" | "structure" | "sort";

export interface HullOptions<Item = unknown> extends Reading<Item> {
  /** The same start, the other way round. */
  clockwise?: boolean;
  /** Also each distinct point that lies on an edge. */
  keepCollinear?: boolean;
  /** The upper chain alone, x ascending. */
  upper?: boolean;
  /** The lower chain alone, x ascending. */
  lower?: boolean;
  method?: Method;
}

export interface RankOptions<Item = unknown> extends Reading<Item> {
  /** A lesser x is better. */
  minimizeX?: boolean;
  /** A lesser y is better. */
  minimizeY?: boolean;
}

export interface FrontOptions<Item = unknown> extends RankOptions<Item> {
  /** Every copy of a maximal point, in ascending index. */
  keepDuplicates?: boolean;
  method?: Method;
}

export interface MaximaOptions<Item = unknown> extends FrontOptions<Item> {
  /** Only the members that are corners of the hull: the efficient frontier. */
  convex?: boolean;
}

export interface Offsets {
  /** Where each set starts among the points, and then their number. */
  offsets: ArrayLike<number>;
}

export type Pair = [number, number];

export interface Measures {
  area: number;
  perimeter: number;
  /** Of the area. NaN for an empty set. */
  centroid: Pair;
  diameter: number;
  width: number;
  /** The unit vector along which the width is measured. */
  widthDirection: Pair;
  /** The corners of the enclosing rectangle of least area, counter-clockwise. */
  rectangle: [Pair, Pair, Pair, Pair];
  rectangleArea: number;
  /** The longer, then the shorter. */
  rectangleSides: Pair;
  /** Radians from the x axis to the longer side, from -pi/2 to pi/2. */
  rectangleAngle: number;
  /** Of the smallest enclosing circle. NaN for an empty set. */
  circleCenter: Pair;
  circleRadius: number;
}

export interface MeasureOptions<Name extends keyof Measures = keyof Measures, Item = unknown> extends Reading<Item> {
  /** Only these are computed. All of them unless given. */
  measures?: readonly Name[];
  method?: Method;
}

export interface AnalysisOptions {
  /** Measure the runs that the method "synergistic" cuts, rather than the paper's. */
  ownRuns?: boolean;
}

/** How hard an input is, in the measures of Barbay and Ochoa. */
export interface Analysis {
  /** Not counting those skipped. */
  points: number;
  /** The length of the result. */
  output: number;
  /** Smooth runs for a front, simple chains for a hull. */
  runs: number;
  /** The blocks of a certificate for merging the runs' results. */
  beta: number;
  /** That certificate's length. */
  delta: number;
  /** The comparisons and turn tests that the method makes. "auto" counts as "synergistic". */
  comparisons: number;
  /** Of the runs' sizes, in bits. */
  entropy: number;
  /** Where each run starts, and then the number of points. */
  boundaries: number[];
}
