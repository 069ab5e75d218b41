/** The C library in its WebAssembly instance, and the memory of one call. */

import { base64 } from "./binary.js";

type Address = number;
type Status = number;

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

/** The build exports the functions that are named here. */
export interface Library {
  memory: WebAssembly.Memory;
  synhull_allocate: (bytes: number) => Address;
  synhull_deallocate: (block: Address, bytes: number) => void;
  synhull_last_error: () => Address;
  synhull_hull: Solve;
  synhull_maxima: Solve;
  synhull_hull_batch: SolveBatch;
  synhull_maxima_batch: SolveBatch;
  synhull_analyze_hull: Analyze;
  synhull_analyze_maxima: Analyze;
  synhull_pareto_ranks: (points: Address, options: Address, ranks: Address) => Status;
  synhull_measure_hulls: (
    points: Address,
    offsets: Address,
    sets: number,
    options: Address,
    columns: Address,
    count: number,
  ) => Status;
}

const ERROR_MEMORY = 5;
const LARGEST_BLOCK = 2 ** 31 - 8;
/** An instance's memory never shrinks, so one that has grown past this is given up after the call. */
const MOST_KEPT_BYTES = 256 * 2 ** 20;

function compile(): WebAssembly.Module {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

const compiled = compile();

/** An instance, and the blocks that the running call holds in it. */
export class Heap {
  readonly library = new WebAssembly.Instance(compiled).exports as unknown as Library;
  private wordView = new Uint32Array(this.library.memory.buffer);
  private doubleView = new Float64Array(this.library.memory.buffer);
  /** Addresses and sizes, by turns. */
  private readonly blocks: number[] = [];

  /** All of the memory. Any call of the library may end this view, so ask anew after each. */
  get words(): Uint32Array {
    if (this.wordView.length === 0) this.wordView = new Uint32Array(this.library.memory.buffer);
    return this.wordView;
  }

  /** As `words`. */
  get doubles(): Float64Array {
    if (this.doubleView.length === 0) this.doubleView = new Float64Array(this.library.memory.buffer);
    return this.doubleView;
  }

  /** The block is aligned for doubles, and lasts until the call ends. */
  allocate(bytes: number): Address {
    const block = bytes > LARGEST_BLOCK ? 0 : this.library.synhull_allocate(bytes) >>> 0;
    if (block === 0) throw outOfMemory();
    this.blocks.push(block, bytes);
    return block;
  }

  /** Copies a struct or an array whose every field has 32 bits. */
  store(values: ArrayLike<number>): Address {
    const block = this.allocate(4 * values.length);
    const words = this.words;
    for (let at = 0; at < values.length; at++) words[(block >>> 2) + at] = values[at];
    return block;
  }

  word(block: Address, at = 0): number {
    return this.words[(block >>> 2) + at];
  }

  /** The words from `start` to before `end`, less `origin`. SIZE_MAX becomes -1. */
  list(block: Address, start: number, end: number, origin = 0): number[] {
    const words = this.words;
    const first = (block >>> 2) + start;
    const values = new Array<number>(end - start);
    for (let at = 0; at < values.length; at++) values[at] = (words[first + at] - origin) | 0;
    return values;
  }

  /** Throws the library's error, if any. `name` says which of the caller's points has an index. */
  check(status: Status, name?: (index: number) => string): void {
    if (status === 0) return;
    if (status === ERROR_MEMORY) throw outOfMemory();
    const text = new Uint8Array(this.library.memory.buffer, this.library.synhull_last_error() >>> 0);
    const message = String.fromCharCode(...text.subarray(0, text.indexOf(0)));
    const placed = name ? message.replace(/^point (\d+)/, (_, index: string) => name(Number(index))) : message;
    throw new Error(placed.includes("NaN") ? `${placed}: ${SKIPPING}` : placed);
  }

  release(): void {
    const { blocks, library } = this;
    while (blocks.length > 0) {
      const bytes = blocks.pop() as number;
      library.synhull_deallocate(blocks.pop() as Address, bytes);
    }
  }
}

export const SKIPPING = "pass skipNan: true to leave such points out";

function outOfMemory(): RangeError {
  return new RangeError("the input is too large for WebAssembly's memory: solve it in parts, and then their results");
}

let idle: Heap | undefined = new Heap();

/** Runs one call. If an accessor makes another meanwhile, that gets an instance of its own, and disturbs nothing. */
export function withHeap<Result>(call: (heap: Heap) => Result): Result {
  let heap: Heap | undefined = idle ?? new Heap();
  idle = undefined;
  try {
    return call(heap);
  } catch (error) {
    // A trap, or the engine's stack running out, leaves the instance halfway through a call.
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) heap = undefined;
    throw error;
  } finally {
    heap?.release();
    if (heap && 4 * heap.words.length <= MOST_KEPT_BYTES) idle = heap;
  }
}
