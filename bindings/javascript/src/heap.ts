/** A WebAssembly module's instance, and the memory of one call. */

import type { Address, Runtime, Status } from "./library.js";
import { unpack } from "./unpack.js";

const ERROR_MEMORY = 5;
/** A small call takes its blocks from one that the instance keeps, which spares it eight calls of the allocator. */
const ARENA_BYTES = 2 ** 15;
const LARGEST_BLOCK = 2 ** 31 - 8;
/** An instance's memory never shrinks, so one that has grown past this is given up after the call. */
const MOST_KEPT_BYTES = 256 * 2 ** 20;

/** An instance, and the blocks that the running call holds in it. */
export class Heap<Library extends Runtime = Runtime> {
  readonly library: Library;
  private wordView = new Uint32Array();
  private doubleView = new Float64Array();
  /** Addresses and sizes, by turns. */
  private readonly blocks: number[] = [];
  private readonly arena: Address;
  private arenaUsed = 0;

  constructor(compiled: WebAssembly.Module) {
    this.library = new WebAssembly.Instance(compiled).exports as unknown as Library;
    this.arena = this.library.synhull_allocate(ARENA_BYTES);
    if (this.arena === 0) throw outOfMemory();
  }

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
    if (bytes <= ARENA_BYTES - this.arenaUsed) {
      const block = this.arena + this.arenaUsed;
      this.arenaUsed += (bytes + 7) & ~7;
      return block;
    }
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
    this.arenaUsed = 0;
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

/** Runs one call. If an accessor makes another meanwhile, that gets an instance of its own, and disturbs nothing. */
export type WithHeap<Library extends Runtime> = <Result>(call: (heap: Heap<Library>) => Result) => Result;

/** Takes a module of `size` bytes, deflated and in base 64. */
export function load<Library extends Runtime>(packed: string, size: number): WithHeap<Library> {
  const compiled = new WebAssembly.Module(unpack(packed, size));
  let idle: Heap<Library> | undefined = new Heap(compiled);
  return (call) => {
    let heap: Heap<Library> | undefined = idle ?? new Heap(compiled);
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
  };
}
