/** Times and counts each method, in a worker, since a million points can take many seconds. */

import { analyzeHull, analyzeMaxima, convexHull, maxima, type Method } from "synhull";

export interface Question {
  points: Float64Array;
  isHull: boolean;
}

export type Report =
  | { kind: "time"; method: Method; milliseconds: number }
  | { kind: "count"; method: Method; comparisons: number }
  | { kind: "runs"; boundaries: number[]; entropy: number }
  | { kind: "failure"; message: string }
  | { kind: "end" };

/** A browser's clock is coarse, so a short call is repeated for this long. */
const LEAST_MILLISECONDS = 15;
/** The engine optimises code only after it has run for a while, so quick methods are timed again. */
const FURTHER_ROUNDS = 6;
const QUICK_MILLISECONDS = 50;

function time(call: () => unknown): number {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    call();
    const elapsed = performance.now() - start;
    if (elapsed >= LEAST_MILLISECONDS) return elapsed / calls;
  }
}

function* reportsOn({ points, isHull }: Question): Generator<Report> {
  const solve = isHull ? convexHull : maxima;
  const analyze = isHull ? analyzeHull : analyzeMaxima;
  const best = new Map<Method, number>();
  const timed = (method: Method): Report => {
    const milliseconds = Math.min(
      best.get(method) ?? Infinity,
      time(() => solve(points, { method })),
    );
    best.set(method, milliseconds);
    return { kind: "time", method, milliseconds };
  };
  yield timed("auto");
  for (const method of ["synergistic", "order", "structure", "sort"] as const) {
    const { boundaries, entropy, comparisons } = analyze(points, { method, ownRuns: true });
    if (method === "synergistic") yield { kind: "runs", boundaries, entropy };
    yield { kind: "count", method, comparisons };
    yield timed(method);
  }
  for (let round = 0; round < FURTHER_ROUNDS; round++) {
    for (const [method, milliseconds] of best) if (milliseconds < QUICK_MILLISECONDS) yield timed(method);
  }
}

export function answerQuestions(): void {
  onmessage = ({ data }: MessageEvent<Question>): void => {
    try {
      for (const report of reportsOn(data)) postMessage(report);
    } catch (error) {
      postMessage({ kind: "failure", message: String(error) } satisfies Report);
    }
    postMessage({ kind: "end" } satisfies Report);
  };
}

/** The page's side. A new question makes the answer to an older one worthless. */
export class Analyst {
  private worker?: Worker;
  private isBusy = false;

  constructor(
    private readonly scriptUrl: string,
    private readonly hear: (report: Report) => void,
  ) {}

  ask(question: Question): void {
    this.stop();
    this.worker ??= new Worker(this.scriptUrl);
    this.worker.onmessage = ({ data }: MessageEvent<Report>): void => {
      this.isBusy = data.kind !== "end";
      this.hear(data);
    };
    this.isBusy = true;
    this.worker.postMessage(question);
  }

  stop(): void {
    if (!this.worker || !this.isBusy) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
  }
}
