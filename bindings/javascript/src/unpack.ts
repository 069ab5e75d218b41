/** Inflates a module that is held in base 64. A browser's own inflating is not synchronous. */

import { inflateSync } from "fflate/browser";

type Bytes = Uint8Array<ArrayBuffer>;

interface Node {
  process?: {
    getBuiltinModule?: {
      (name: "zlib"): { inflateRawSync(deflated: Bytes): Bytes };
      (name: "buffer"): { Buffer: { from(text: string, encoding: "base64"): Bytes } };
    };
  };
}

export function unpack(packed: string, size: number): Bytes {
  // Node's own are native, and need no warming up.
  const builtin = (globalThis as Node).process?.getBuiltinModule;
  if (builtin) return builtin("zlib").inflateRawSync(builtin("buffer").Buffer.from(packed, "base64"));
  const characters = atob(packed);
  const deflated = new Uint8Array(characters.length);
  for (let at = 0; at < deflated.length; at++) deflated[at] = characters.charCodeAt(at);
  return inflateSync(deflated, { out: new Uint8Array(size) });
}
