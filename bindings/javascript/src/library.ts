/** The functions of the two WebAssembly modules. The build exports those that each interface names. */

export type Address = number;
export type Status = number;

export type Solve = (points: Address, options: Address, indices: Address, capacity: number, length: Address) => Status;
export type SolveBatch = (
  points: Address,
  offsets: Address,
  sets: number,
  options: Address,
  indices: Address,
  capacity: number,
  ends: Address,
) => Status;
export type Analyze = (
  points: Address,
  options: Address,
  analysis: Address,
  boundaries: Address,
  capacity: number,
) => Status;

export interface Runtime {
  memory: WebAssembly.Memory;
  synhull_allocate: (bytes: number) => Address;
  synhull_deallocate: (block: Address, bytes: number) => void;
  synhull_last_error: () => Address;
}

export interface Core extends Runtime {
  synhull_core_hull: Solve;
  synhull_core_maxima: Solve;
}

export interface Whole extends Runtime {
  synhull_hull: Solve;
  synhull_maxima: Solve;
  synhull_hull_batch: SolveBatch;
  synhull_maxima_batch: SolveBatch;
  synhull_analyze_hull: Analyze;
  synhull_analyze_maxima: Analyze;
  synhull_pareto_ranks: (points: Address, options: Address, ranks: Address) => Status;
  synhull_hypervolume: (points: Address, options: Address, reference: Address, area: Address, each: Address) => Status;
  synhull_measure_hulls: (
    points: Address,
    offsets: Address,
    sets: number,
    options: Address,
    columns: Address,
    count: number,
  ) => Status;
  synhull_measure_pairs: (
    points: Address,
    offsets: Address,
    sets: number,
    pairs: Address,
    pairCount: number,
    options: Address,
    columns: Address,
    count: number,
  ) => Status;
  synhull_convexity_defects: Solve;
  synhull_hypervolume_subset: (
    points: Address,
    options: Address,
    reference: Address,
    indices: Address,
    most: number,
    length: Address,
  ) => Status;
  synhull_live_hull_nearest: (hull: Address, points: Address, distances: Address, nearest: Address) => Status;
  synhull_live_hull_intersection: (
    hull: Address,
    other: Address,
    xy: Address,
    capacity: number,
    length: Address,
  ) => Status;
  synhull_live_hull_new: (scalar: number, options: Address, hull: Address) => Status;
  synhull_live_hull_free: (hull: Address) => void;
  synhull_live_hull_add: (hull: Address, points: Address) => Status;
  synhull_live_hull_locate: (hull: Address, points: Address, locations: Address) => Status;
  synhull_live_hull_measure_columns: (hull: Address, columns: Address, count: number) => Status;
}
