// The WebAssembly modules, deflated and in base 64, which the build supplies. Inside the script, no bundler has to find
// a file.
declare module "*.wasm" {
  export const size: number;
  export const packed: string;
}
