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

/** What is used of a vector of Apache Arrow. */
export interface ArrowVector extends Iterable<unknown> {
  readonly type: unknown;
  readonly nullCount: number;
  toArray(): unknown;
}

/** Two columns of one length. Only a front takes dates. */
export interface Columns {
  readonly x: NumberArray | readonly (Coordinate | Date)[] | ArrowVector;
  readonly y: NumberArray | readonly (Coordinate | Date)[] | ArrowVector;
}

/** A geometry, a feature or a collection. Accessors get the members of a collection. */
export type GeoJson<Member = unknown> = { readonly type: string } & (
  { readonly coordinates: readonly unknown[] } | { readonly geometry: unknown } | Collection<Member>
);

type Collection<Member> = { readonly features: readonly Member[] } | { readonly geometries: readonly Member[] };

/**
 * Pairs, whose further coordinates are ignored; objects with `x` and `y`, or any items with accessors; a typed
 * array of x0, y0, x1, y1 and so on; two columns; or GeoJSON.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Plain `Points` must suit a call with no accessors.
export type Points<Item = any> = readonly Item[] | (Iterable<Item> & object) | NumberArray | Columns | GeoJson<Item>;

/** Of a `Map`, as `d3.group` makes one, the values are the sets. Of a GeoJSON collection, the members are. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As for `Points`.
export type Sets<Item = any> =
  | { values(): Iterable<Points<Item>> }
  | (Iterable<Points<Item>> & { readonly values?: undefined } & object)
  | Collection<GeoJson | null>;

/** One point, where a set may stand too. */
export type LonePoint =
  | readonly number[]
  | { readonly x: Coordinate; readonly y: Coordinate }
  | { readonly type: "Point" }
  | { readonly type: "Feature"; readonly geometry: { readonly type: "Point" } };

export type Accessor<Item> = (item: Item, index: number, items: readonly Item[]) => Coordinate | Date;

export interface Reading<Item = unknown> {
  x?: Accessor<Item>;
  y?: Accessor<Item>;
  /** The values for each point of a flat array, of which the first two are its x and y. */
  stride?: number;
  /** Leave out each point with a coordinate that is NaN or no number. Indices still count it. */
  skipNan?: boolean;
}

/** An item that can be a point with no accessors. */
export type Plain = object | null | undefined;

/** A call's options, with the accessors for its items. */
export type For<Options, Item> = Omit<Options, keyof Reading> & Reading<Item>;

/** Options that say how to read any items, or a caller's own, which may. */
export type Explained<Options, Item> =
  | (For<Options, Item> & ({ x: Accessor<Item>; y: Accessor<Item> } | { stride: number }))
  | Pick<Reading<Item>, "x" | "y">
  | undefined;

/**
 * A call on one set. Items that are not objects need accessors or a stride. It is no overload, since a union of those
 * cannot be called.
 */
export type Call<Options, Result> = <Item>(
  ...given:
    | [points: Points<Item & Plain>, options?: For<Options, Item>]
    | [points: Points<Item>, options: Explained<Options, Item>]
) => Result;

/** One answer for one point, and an array of them for a set. */
export interface Question<Answer> {
  (point: LonePoint, options?: { skipNan?: boolean }): Answer;
  <Item>(points: Points<Item>, options?: Reading<Item>): Answer[];
  <Item extends object>(item: Item, options: Reading<Item> & { x: Accessor<Item>; y: Accessor<Item> }): Answer;
}

/** A call on many sets. */
export interface BatchCall<Options> {
  /** For each set that the offsets mark out, indices into all the points. */
  <Item>(points: Points<Item>, options: For<Options, Item> & Offsets): number[][];
  /** For each set, indices into that set. */
  <Item extends Plain>(sets: Sets<Item>, options?: For<Options, Item>): number[][];
  <Item>(sets: Sets<Item>, options: Explained<Options, Item>): number[][];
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

export type NewHullOptions<Item = unknown> = Reading<Item> & Pick<HullOptions, "clockwise">;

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

export interface HypervolumeOptions<Item = unknown> extends RankOptions<Item> {
  /** Only what is better than this point on both axes counts. Times are measured in milliseconds. */
  reference: ArrayLike<number | Date> | { readonly x: number | Date; readonly y: number | Date };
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

/** With those that `measureHulls` gives only if they are named. */
export interface AllMeasures extends Measures {
  /** The integrals of x², y² and xy over the area, about the centroid. */
  secondMoments: [number, number, number];
}

export interface PairMeasures {
  /** Exact. Touching counts. */
  intersects: boolean;
  overlapArea: number;
  /** The distance between the hulls or, if they overlap, minus the length of the shortest push that parts them. */
  gap: number;
  /** The unit vector along which moving the second hull widens the gap fastest. */
  gapDirection: Pair;
}

export interface PairOptions<
  Name extends keyof PairMeasures = keyof PairMeasures,
  Item = unknown,
> extends Reading<Item> {
  /** The numbers of two sets each. */
  pairs: Iterable<ArrayLike<number>>;
  /** Only these are computed. Unless given, all but `secondMoments`. */
  measures?: readonly Name[];
  method?: Method;
}

/** A stretch of a contour that leaves the edge between two corners of its hull. The indices are the contour's. */
export interface Defect {
  start: number;
  end: number;
  deepest: number;
  /** The deepest point's distance from the line through the two corners. */
  depth: number;
}

export interface MeasureOptions<Name extends keyof AllMeasures = keyof Measures, Item = unknown> extends Reading<Item> {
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
