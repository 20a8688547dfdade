import type { Point } from '../../../core/maths.js';

export type Pen = CanvasRenderingContext2D;
/** SVG paths, each with its colour, from the bottom up. One with a width is stroked, and any other is filled. */
export type Drawing = readonly (readonly [path: string, colour: string, width?: number])[];

/** Enlarging a shape costs far less than stroking its edge. */
const SEAL = 1.05;

const parsed = new Map<string, Path2D>();

export function draw(pen: Pen, drawing: Drawing): void {
  for (const [text, colour, width] of drawing) {
    const path = parsed.get(text) ?? new Path2D(text);
    parsed.set(text, path);
    if (width === undefined) {
      pen.fillStyle = colour;
      pen.fill(path);
    } else {
      pen.strokeStyle = colour;
      pen.lineWidth = width;
      pen.stroke(path);
    }
  }
}

/** A circle, as a path of a `Drawing`. */
export const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

export function box(pen: Pen, colour: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

/** One that is `sealed` is a little larger, which closes the hairline between two neighbours. */
export function fill(pen: Pen, points: Point[], colour: string, sealed = false): void {
  trace(pen, sealed ? grown(points) : points);
  pen.fillStyle = colour;
  pen.fill();
}

export function line(pen: Pen, points: Point[], colour: string, width: number): void {
  trace(pen, points);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

export const mix = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export const middleOf = (points: Point[]): Point => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

function grown(points: Point[]): Point[] {
  const middle = middleOf(points);
  return points.map((point) => mix(middle, point, SEAL));
}

function trace(pen: Pen, points: Point[]): void {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}
