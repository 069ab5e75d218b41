/** The module that has every call. */

import { load } from "./heap.js";
import type { Whole } from "./library.js";
import { packed, size } from "./Whole.wasm";

export const withHeap = load<Whole>(packed, size);
