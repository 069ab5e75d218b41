import { readFileSync } from "node:fs";
import { resolve } from "node:path";

export const installed = process.env.INSTALLED;
export const synhull = await import(resolve(installed, "entry.js"));
export const binding = resolve(import.meta.dirname, "..");
export const pages = ["README.md", "../../README.md", "../../docs/javascript.md"].map((page) => resolve(binding, page));

/** The page's blocks of JavaScript as one program, and what its `// prints` comments promise. */
export function exampleOf(page) {
  const program = [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code).join("\n");
  return { program, promised: [...program.matchAll(/\/\/ prints (.*)/g)].map(([, line]) => line) };
}
