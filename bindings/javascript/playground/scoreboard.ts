/** The table of each method's time and comparisons. */

import type { Method } from "synhull";

const METHODS: [Method, string, string][] = [
  ["sort", "Sort and scan", "the textbook's way"],
  ["order", "Order", "merges runs in pairs"],
  ["structure", "Structure", "drops what a pivot hides"],
  ["synergistic", "Synergistic", "does both"],
  ["auto", "Default", "vector code, not counted"],
];

export const whole = (value: number): string => value.toLocaleString("en");

function duration(milliseconds: number): string {
  const [value, unit] =
    milliseconds < 1
      ? [milliseconds * 1000, "µs"]
      : milliseconds < 1000
        ? [milliseconds, "ms"]
        : [milliseconds / 1000, "s"];
  return `${Number(value.toPrecision(2))} ${unit}`;
}

export class Scoreboard {
  private readonly rows = new Map<Method, HTMLTableRowElement>();
  private readonly counts = new Map<Method, number>();
  private points = 0;

  constructor(body: HTMLTableSectionElement) {
    for (const [method, title, note] of METHODS) {
      const row = body.insertRow();
      row.id = `method-${method}`;
      row.innerHTML = `<th>${title}<small>${note}</small></th><td></td><td></td><td></td>`;
      this.rows.set(method, row);
    }
  }

  reset(points: number): void {
    this.points = points;
    this.counts.clear();
    for (const [method, { cells }] of this.rows) {
      cells[1].textContent = "…";
      cells[2].textContent = method === "auto" ? "" : "…";
      cells[3].textContent = "";
    }
  }

  showTime(method: Method, milliseconds: number): void {
    this.cell(method, 1).textContent = duration(milliseconds);
  }

  showCount(method: Method, comparisons: number): void {
    this.counts.set(method, comparisons);
    this.cell(method, 2).textContent = whole(comparisons);
    const most = Math.max(1, ...this.counts.values());
    for (const [counted, count] of this.counts) {
      const each = (count / Math.max(1, this.points)).toFixed(1);
      this.cell(counted, 3).innerHTML = `${each}<div style="width: ${(100 * count) / most}%"></div>`;
    }
  }

  private cell(method: Method, column: number): HTMLTableCellElement {
    return (this.rows.get(method) as HTMLTableRowElement).cells[column];
  }
}
