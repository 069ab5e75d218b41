/** The WebAssembly module in base 64, which the build writes. Inside the script, no bundler has to find a file. */
export const base64: string;
