import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { visit } from "./chromium.js";

const url = pathToFileURL(process.env.PLAYGROUND).href;
const settled = (page) => page.waitForSelector("body[aria-busy=false]");
const shoot = (page, name) =>
  page.screenshot({ path: join(dirname(process.env.PLAYGROUND), `${name}.png`), fullPage: true });
const numbers = async (page, selector) =>
  (await page.locator(selector).allTextContents()).map((text) => Number(text.replaceAll(",", "")));
const results = (page) => numbers(page, "#results b");
const comparisons = async (page, method) => (await numbers(page, `#method-${method} td`))[1];

async function choose(page, choices) {
  for (const [id, value] of Object.entries(choices)) await page.selectOption(`#${id}`, String(value));
  await settled(page);
  assert.equal(await page.textContent("#problem-note"), "");
}

/** How many colours each fill a good number of pixels. */
const colours = (page) =>
  page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    const counts = new Map();
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    for (const pixel of new Uint32Array(data.buffer))
      if (pixel >>> 24 === 255) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    return [...counts.values()].filter((count) => count > 150).length;
  });

test("it opens on runs in their colours, with every time and count", () =>
  visit(url, async (page) => {
    await settled(page);
    await shoot(page, "first");
    assert.equal((await results(page))[0], 1000);
    assert.ok((await colours(page)) >= 6);
    for (const time of await page.locator("tbody td:nth-child(2)").allTextContents())
      assert.match(time, /^[\d.]+ (µs|ms)$/);
    const fewest = await comparisons(page, "synergistic");
    assert.ok(fewest > 1000);
    for (const method of ["sort", "order", "structure"]) assert.ok(fewest < (await comparisons(page, method)));
  }));

test("order and structure each buy something", () =>
  visit(url, async (page) => {
    await choose(page, { problem: "hull", shape: "circle", order: "around the centre", size: 10_000 });
    assert.ok(2 * (await comparisons(page, "order")) < (await comparisons(page, "structure")));
    assert.ok(3 * (await comparisons(page, "synergistic")) < (await comparisons(page, "sort")));
    await choose(page, { problem: "front", shape: "square", order: "shuffled" });
    assert.ok((await comparisons(page, "structure")) < (await comparisons(page, "sort")));
  }));

test("every shape in every order", () =>
  visit(url, async (page) => {
    await choose(page, { size: 100 });
    for (const shape of await page.locator("#shape option").allTextContents()) {
      const sizes = new Set();
      for (const order of await page.locator("#order option").allTextContents()) {
        await page.selectOption("#shape", shape);
        await page.selectOption("#order", order);
        sizes.add(String(await results(page)));
      }
      assert.equal(sizes.size, 1, `an order changed the points of ${shape}`);
    }
  }));

test("a million points, and a change of mind while they are analysed", () =>
  visit(url, async (page) => {
    await choose(page, { shape: "trade-off", order: "12 passes by x", problem: "front", size: 1_000_000 });
    await shoot(page, "million");
    assert.equal((await results(page))[0], 1_000_000);
    assert.ok((await colours(page)) >= 3);
    const [runs] = await numbers(page, "#runs b");
    assert.ok(runs >= 2 && runs <= 12, `${runs} runs`);
    await page.selectOption("#problem", "hull");
    await choose(page, { size: 10 });
    assert.ok((await comparisons(page, "sort")) < 200);
  }));

test("points can be added and dragged", () =>
  visit(url, async (page) => {
    await page.click("#clear");
    await settled(page);
    assert.deepEqual(await results(page), [0, 0, 0]);
    const box = await page.locator("canvas").boundingBox();
    const place = (x, y) => [box.x + x * box.width, box.y + (1 - y) * box.height];
    for (const [x, y] of [
      [0.1, 0.1],
      [0.9, 0.2],
      [0.2, 0.9],
      [0.3, 0.3],
    ])
      await page.mouse.click(...place(x, y));
    assert.deepEqual(await results(page), [4, 3, 3]);
    await page.mouse.down();
    await page.mouse.move(...place(0.94, 0.94), { steps: 4 });
    await page.mouse.up();
    await settled(page);
    await shoot(page, "by-hand");
    assert.deepEqual(await results(page), [4, 4, 1]);
  }));

test("it fits a phone", () =>
  visit(
    url,
    async (page) => {
      await settled(page);
      await shoot(page, "phone");
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    },
    { viewport: { width: 375, height: 700 }, deviceScaleFactor: 2 },
  ));
