import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
const browser = await chromium.launch({ executablePath });
after(() => browser.close());

/** Opens a page and hands it to `use`. Fails on any error in it, and on any request that leaves its own origin. */
export async function visit(url, use, settings = { viewport: { width: 1200, height: 740 } }) {
  const page = await browser.newPage(settings);
  const faults = [];
  page.setDefaultTimeout(180_000);
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(url) || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(url);
  await use(page);
  await page.close();
  assert.deepEqual(faults, []);
}
