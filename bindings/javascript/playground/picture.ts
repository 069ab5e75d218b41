/** Draws the points, their runs, the hull and the front. */

export interface Scene {
  points: Float64Array;
  hull: number[];
  front: number[];
  /** Where each run starts, and then the number of points. Unknown while the analysis runs. */
  boundaries?: number[];
}

const MARGIN = 0.04;
const HULL_COLOUR = "#14202b";
const FRONT_COLOUR = "#e0218a";
const UNKNOWN_RUN = "#9aa5b0";
const RUN_COLOURS = ["#1f77c4", "#f08c1a", "#2ca05a", "#8a5cd0", "#d6453a", "#12aebd", "#b5a512", "#8c5a44"];
/** Above so many, points are pixels and runs have no lines. */
const MOST_DOTS = 3000;

export class Picture {
  private readonly pen: CanvasRenderingContext2D;
  private readonly layer = document.createElement("canvas");

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  }

  /** Where a pointer is, in the points' own coordinates. */
  pointAt({ clientX, clientY }: PointerEvent): [number, number] {
    const { left, bottom, width } = this.canvas.getBoundingClientRect();
    const inward = (pixels: number): number => Math.min(1, Math.max(0, (pixels / width - MARGIN) / (1 - 2 * MARGIN)));
    return [inward(clientX - left), inward(bottom - clientY)];
  }

  draw(scene: Scene): void {
    this.canvas.width = this.canvas.height = Math.max(1, Math.round(this.canvas.clientWidth * devicePixelRatio));
    this.pen.lineJoin = "round";
    const { points, hull, front } = scene;
    // Wide and pale, so that the runs' colours show where the points themselves make the hull.
    this.pen.globalAlpha = 0.3;
    this.stroke(this.staircase(points, front), FRONT_COLOUR, 9);
    this.pen.globalAlpha = 1;
    this.stroke(this.staircase(points, front), FRONT_COLOUR, 1.5);
    this.stroke(this.outline(points, hull), HULL_COLOUR, 1.5);
    if (points.length / 2 <= MOST_DOTS) this.drawDots(scene);
    else this.drawPixels(scene);
  }

  private across(x: number): number {
    return (MARGIN + x * (1 - 2 * MARGIN)) * this.canvas.width;
  }

  private down(y: number): number {
    return this.canvas.height - this.across(y);
  }

  private outline(points: Float64Array, indices: number[]): Path2D {
    const path = new Path2D();
    for (const at of this.visible(points, indices))
      path.lineTo(this.across(points[2 * at]), this.down(points[2 * at + 1]));
    path.closePath();
    return path;
  }

  private staircase(points: Float64Array, front: number[]): Path2D {
    const path = new Path2D();
    let left: number | undefined;
    for (const at of this.visible(points, front)) {
      const x = this.across(points[2 * at]);
      const y = this.down(points[2 * at + 1]);
      path.lineTo(left ?? x - 6, y);
      path.lineTo((left = x), y);
    }
    return path;
  }

  /** Leaves out each point that lies within half a pixel of the last one kept. */
  private visible(points: Float64Array, indices: number[]): number[] {
    let x = Infinity;
    let y = Infinity;
    return indices.filter((at) => {
      if ((Math.abs(points[2 * at] - x) + Math.abs(points[2 * at + 1] - y)) * this.canvas.width < 0.5) return false;
      [x, y] = [points[2 * at], points[2 * at + 1]];
      return true;
    });
  }

  private stroke(path: Path2D, colour: string, width: number): void {
    this.pen.strokeStyle = colour;
    this.pen.lineWidth = width * devicePixelRatio;
    this.pen.stroke(path);
  }

  private drawDots(scene: Scene): void {
    const { points } = scene;
    const radius = (points.length > 600 ? 2.2 : 4) * devicePixelRatio;
    forEachRun(scene, (start, end, colour) => {
      const line = new Path2D();
      const dots = new Path2D();
      for (let at = start; at < end; at++) {
        const x = this.across(points[2 * at]);
        const y = this.down(points[2 * at + 1]);
        line.lineTo(x, y);
        dots.moveTo(x + radius, y);
        dots.arc(x, y, radius, 0, 2 * Math.PI);
      }
      // Many short runs would cover the picture in lines.
      this.pen.globalAlpha = Math.min(0.7, Math.max(0.08, (20 * (end - start)) / points.length));
      if (scene.boundaries) this.stroke(line, colour, 1);
      this.pen.globalAlpha = 1;
      this.pen.fillStyle = colour;
      this.pen.fill(dots);
    });
  }

  private drawPixels(scene: Scene): void {
    const { points } = scene;
    const size = (this.layer.width = this.layer.height = this.canvas.width);
    const image = new ImageData(size, size);
    const pixels = new DataView(image.data.buffer);
    const side = Math.round((points.length > 400_000 ? 1 : 2) * devicePixelRatio);
    forEachRun(scene, (start, end, colour) => {
      const rgba = Number.parseInt(colour.slice(1), 16) * 256 + 255;
      for (let at = start; at < end; at++) {
        const corner = Math.floor(this.down(points[2 * at + 1])) * size + Math.floor(this.across(points[2 * at]));
        for (let pixel = 0; pixel < side * side; pixel++) {
          pixels.setUint32(4 * (corner + Math.floor(pixel / side) * size + (pixel % side)), rgba);
        }
      }
    });
    this.layer.getContext("2d")?.putImageData(image, 0, 0);
    this.pen.drawImage(this.layer, 0, 0);
  }
}

function forEachRun({ points, boundaries }: Scene, visit: (start: number, end: number, colour: string) => void): void {
  if (!boundaries) return visit(0, points.length / 2, UNKNOWN_RUN);
  for (let run = 0; run + 1 < boundaries.length; run++) {
    visit(boundaries[run], boundaries[run + 1], RUN_COLOURS[run % RUN_COLOURS.length]);
  }
}
