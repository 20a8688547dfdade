import type { Box } from '../layout.js';

/** One rectangle of scenery, as in a theatre. It shows a `canvas`, or a `picture` over a `fill`, or either alone. */
export interface Flat extends Box {
  /** The same from frame to frame. */
  key: string;
  /** At 0 it is not seen, but is made ready to be. */
  opacity: number;
  picture?: string;
  /** One colour, or a gradient from top to bottom. */
  fill?: readonly string[];
  canvas?: HTMLCanvasElement;
  flipX?: boolean;
  flipY?: boolean;
  /** It is drawn only in Pixi. */
  /** Pixels at each side that cannot be seen, and that an HTML layer need not paint. */
  crop?: number;
  isDetail?: boolean;
}

/** Where flats are shown: in HTML or in Pixi. */
export interface FlatLayer {
  /** Replaces what it shows. The first is furthest back. */
  show(flats: readonly Flat[]): void;
  /** Shifts them all, by CSS pixels. */
  moveTo(x: number, y: number): void;
}

/** A sheet of one colour, or nothing where it would not be seen. */
export function veil(key: string, box: Box, colour: string, opacity: number): Flat[] {
  return opacity > 1 / 255 ? [{ key, ...box, fill: [colour], opacity }] : [];
}

export function faded(flats: Flat[], share: number): Flat[] {
  return share === 1 ? flats : flats.map((flat) => ({ ...flat, opacity: flat.opacity * share }));
}
