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

export type Accessor<Item, Value = Coordinate> = (item: Item, index: number, items: readonly Item[]) => Value;

/** A front's accessors may give dates: that is `Reading<Item, Coordinate | Date>`. */
export interface Reading<Item = unknown, Value = Coordinate> {
  x?: Accessor<Item, Value>;
  y?: Accessor<Item, Value>;
  /** The values for each point of a flat array, of which the first two are its x and y. */
  stride?: number;
  /** Leave out each point with a coordinate that is NaN or no number. Indices still count it. */
  skipNan?: boolean;
}

/** What is used of a vector of Apache Arrow. */
export interface ArrowVector extends Iterable<unknown> {
  readonly type: unknown;
  readonly nullCount: number;
  toArray(): unknown;
}

type AnyColumn = NumberArray | readonly (Coordinate | Date)[] | ArrowVector;

/** A geometry, a feature or a collection. Accessors get the features of a collection. */
export type GeoJson<Feature = unknown> = { readonly type: string } & (
  { readonly coordinates: readonly unknown[] } | { readonly geometry: unknown } | Collection<Feature>
);

type Collection<Feature> = { readonly features: readonly Feature[] } | { readonly geometries: readonly unknown[] };

/** All that a call takes as one set: `Points` that are no string, columns of dates or from Arrow, or GeoJSON. */
export type AnyPoints<Item = unknown> = (
  Points<Item> | { readonly x: AnyColumn; readonly y: AnyColumn } | GeoJson<Item>
) & { readonly charAt?: undefined };

/** All that a call takes as a batch. Of a GeoJSON collection, the members are the sets. */
export type AnySets<Item = unknown> =
  | { values(): Iterable<AnyPoints<Item>> }
  | (Iterable<AnyPoints<Item>> & { readonly values?: undefined; readonly charAt?: undefined })
  | Collection<GeoJson>;

/** A call's options, with the accessors for its items. */
export type For<Options, Item> = Omit<Options, keyof Reading> & Reading<Item, Coordinate | Date>;

type Accessors<Item> = Pick<For<object, Item>, "x" | "y">;

/** Options that say how to read any items, or a caller's own, which may. */
type Explained<Options, Item> =
  (For<Options, Item> & (Required<Accessors<Item>> | { stride: number })) | Accessors<Item>;

/**
 * Refuses a plain array of numbers. `Flat` is inferred as `number` for one, and for any other items falls back to its
 * bound, which has `symbol`. A condition on the items' own type would also refuse a caller's generic ones.
 */
type Unless<Flat> = (readonly Flat[] | object) &
  (symbol extends Flat ? unknown : [Flat] extends [never] ? unknown : ArrayBufferView);

/** The arguments for one set. They are no overloads, since a union of those cannot be called. */
export type OneSet<Options, Item, Flat> =
  | [points: AnyPoints<Item> & Unless<Flat>, options?: For<Options, Item>]
  | [points: AnyPoints<Item>, options: Explained<Options, Item> | undefined];

/** A call on one set. A plain array of numbers needs accessors or a stride. */
export type Call<Options, Result> = <Item, Flat extends number | symbol = symbol>(
  ...given: OneSet<Options, Item, Flat>
) => Result;

/** One point, where a set may stand too. */
export type LonePoint =
  readonly Coordinate[] | { readonly x: Coordinate; readonly y: Coordinate } | { readonly type: "Point" | "Feature" };

/** One answer for one point, and an array of them for a set. */
export interface Question<Answer> {
  (point: LonePoint, options?: { skipNan?: boolean }): Answer;
  <Item>(points: AnyPoints<Item>, options?: Reading<Item>): Answer[];
  <Item extends object>(item: Item, options: Reading<Item> & Required<Accessors<Item>>): Answer;
}

/** A call on many sets. */
export interface BatchCall<Options> {
  /** For each set that the offsets mark out, indices into all the points. */
  <Item>(points: AnyPoints<Item>, options: For<Options, Item> & Offsets): number[][];
  /** For each set, indices into that set. */
  <Item>(sets: AnySets<Item>, options?: For<Options, Item>): number[][];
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
  /** Only these are computed. All of them unless given. */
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
  /** Only these are computed. Unless given, all but `secondMoments`. */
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
