import { blankCanvas } from '../canvases.js';
import type { Flat } from './flat.js';
import type { SceneryPictures } from './scenery-pictures.js';

/** A flat on its way to a canvas, from the top down, so that a large picture need not hold up one frame. */
export class Painting {
  private readonly pen: CanvasRenderingContext2D;
  private rowsDone = 0;

  constructor(
    private readonly flat: Flat,
    private readonly pictures: SceneryPictures,
    [width, height]: number[],
  ) {
    this.pen = blankCanvas(width, height);
  }

  get isDone(): boolean {
    return this.rowsDone === this.pen.canvas.height;
  }

  /** Paints about this many more pixels. */
  advance(pixels: number): void {
    const { pen, flat } = this;
    const { width, height } = pen.canvas;
    const rows = Math.min(Math.ceil(pixels / width), height - this.rowsDone);
    pen.save();
    pen.beginPath();
    pen.rect(0, this.rowsDone, width, rows);
    pen.clip();
    if (flat.fill) {
      const gradient = pen.createLinearGradient(0, 0, 0, height);
      for (const [i, colour] of flat.fill.entries())
        gradient.addColorStop(i / Math.max(1, flat.fill.length - 1), colour);
      pen.fillStyle = gradient;
      pen.fill();
    }
    if (flat.picture) pen.drawImage(this.pictures.image(flat.picture), 0, 0, width, height);
    pen.restore();
    this.rowsDone += rows;
  }

  finish(): HTMLCanvasElement {
    if (!this.isDone) this.advance(Infinity);
    return this.pen.canvas;
  }
}
