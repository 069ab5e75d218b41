/** Ties the controls, the picture and the table together. */

import { convexHull, maxima } from "synhull";
import { Analyst, type Report } from "./analyst.js";
import { makePoints, ORDERS, SHAPES, SIZES } from "./inputs.js";
import { Picture, type Scene } from "./picture.js";
import { Scoreboard, whole } from "./scoreboard.js";

/** How near a pointer must come to take hold of a point, as a share of the picture. */
const REACH = 0.015;

const element = <Kind extends HTMLElement>(selector: string): Kind => document.querySelector(selector) as Kind;
const chosen = (id: string): string => element<HTMLSelectElement>(`#${id}`).value;
const several = (count: number, noun: string): string => `<b>${whole(count)}</b> ${noun}${count === 1 ? "" : "s"}`;

function offer(id: string, values: (string | number)[], first: string | number): void {
  const select = element<HTMLSelectElement>(`#${id}`);
  for (const value of values) select.add(new Option(value.toLocaleString("en"), String(value), false, value === first));
}

export class Page {
  private readonly canvas = element<HTMLCanvasElement>("canvas");
  private readonly picture = new Picture(this.canvas);
  private readonly scoreboard = new Scoreboard(element("tbody"));
  private readonly analyst: Analyst;
  private scene: Scene = { points: new Float64Array(), hull: [], front: [] };
  private seed = 1;
  /** The index of the point that is being dragged. */
  private held?: number;

  constructor(scriptUrl: string) {
    this.analyst = new Analyst(scriptUrl, (report) => this.hear(report));
  }

  start(): void {
    offer("shape", Object.keys(SHAPES), "trade-off");
    offer("order", Object.keys(ORDERS), "12 passes by x");
    offer("size", SIZES, 1000);
    element("form").onchange = ({ target }) => (target === element("#problem") ? this.analyze() : this.generate());
    element("#again").onclick = () => this.generate(this.seed + 1);
    element("#clear").onclick = () => this.replace(new Float64Array());
    this.canvas.onpointerdown = (event) => this.grab(event);
    this.canvas.onpointermove = (event) => this.drag(event);
    this.canvas.onlostpointercapture = () => this.drop();
    onresize = () => this.picture.draw(this.scene);
    this.generate();
  }

  private generate(seed = this.seed): void {
    this.seed = seed;
    this.replace(makePoints(chosen("shape"), chosen("order"), Number(chosen("size")), seed));
  }

  private replace(points: Float64Array): void {
    this.solve(points);
    this.analyze();
  }

  private solve(points: Float64Array, boundaries?: number[]): void {
    const { hull, front } = (this.scene = { points, boundaries, hull: convexHull(points), front: maxima(points) });
    element("#results").innerHTML =
      `${several(points.length / 2, "point")}: <b>${whole(hull.length)}</b> on the hull, <b>${whole(front.length)}</b> on the front.`;
    this.picture.draw(this.scene);
  }

  private forgetAnalysis(): void {
    this.analyst.stop();
    document.body.ariaBusy = "true";
    element("#runs").textContent = element("#problem-note").textContent = "";
    this.scoreboard.reset(this.scene.points.length / 2);
  }

  private analyze(): void {
    this.forgetAnalysis();
    this.analyst.ask({ points: this.scene.points, isHull: chosen("problem") === "hull" });
  }

  private hear(report: Report): void {
    if (report.kind === "time") this.scoreboard.showTime(report.method, report.milliseconds);
    else if (report.kind === "count") this.scoreboard.showCount(report.method, report.comparisons);
    else if (report.kind === "failure") element("#problem-note").textContent = report.message;
    else if (report.kind === "end") document.body.ariaBusy = "false";
    else {
      this.scene.boundaries = report.boundaries;
      element("#runs").innerHTML =
        `The synergistic method cuts them into ${several(report.boundaries.length - 1, "run")}, of entropy ${report.entropy.toFixed(1)} bits.`;
      this.picture.draw(this.scene);
    }
  }

  private grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    const [x, y] = this.picture.pointAt(event);
    const { points } = this.scene;
    let nearest = REACH ** 2;
    this.held = points.length / 2;
    for (let at = 0; at < points.length / 2; at++) {
      const distance = (points[2 * at] - x) ** 2 + (points[2 * at + 1] - y) ** 2;
      if (distance < nearest) [nearest, this.held] = [distance, at];
    }
    if (this.held === points.length / 2) {
      const longer = new Float64Array(points.length + 2);
      longer.set(points);
      longer.set([x, y], points.length);
      this.solve(longer, this.scene.boundaries?.concat(this.held + 1));
    }
    this.forgetAnalysis();
    this.canvas.setPointerCapture(event.pointerId);
  }

  /** The runs keep their colours until the point is dropped. */
  private drag(event: PointerEvent): void {
    if (this.held === undefined) return;
    this.scene.points.set(this.picture.pointAt(event), 2 * this.held);
    this.solve(this.scene.points, this.scene.boundaries);
  }

  private drop(): void {
    this.held = undefined;
    this.analyze();
  }
}
