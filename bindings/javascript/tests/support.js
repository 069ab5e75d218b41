import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { mock } from "node:test";

export const installed = process.env.INSTALLED;
export const synhull = await import(resolve(installed, "entry.js"));
export const core = await import(resolve(installed, "core.js"));
export const binding = resolve(import.meta.dirname, "..");
export const pages = ["README.md", "../../README.md", "../../docs/javascript.md"].map((page) => resolve(binding, page));

/** The page's blocks of JavaScript as one program, and what its `// prints` comments promise. */
export function exampleOf(page) {
  const program = [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code).join("\n");
  return { program, promised: [...program.matchAll(/\/\/ prints (.*)/g)].map(([, line]) => line) };
}

/** What a call writes to console.warn. */
export function warningsOf(call) {
  const warn = mock.method(console, "warn", () => {});
  try {
    call();
    return warn.mock.calls.map((each) => each.arguments.join(" ")).join("\n");
  } finally {
    warn.mock.restore();
  }
}
