import type { Point } from '../../../core/maths.js';
import type { Box, Size } from '../layout.js';

/** The size of picture that just fills the window. */
export const ART: Size = { width: 1600, height: 900 };

/** How scenery is seen in one frame. Boxes are in CSS pixels of the window. */
export interface Viewpoint {
  window: Box;
  /** The part of the window that layers are fitted to. */
  band: Box;
  /** Where the field is, with the shake that its sprites have. */
  field: Box;
  /** CSS pixels to a field pixel. */
  scale: number;
  pixelRatio: number;
  /** How far the camera has come, in field pixels. */
  travel: Point;
  /** On each axis that the camera moves along, where it is in its range, from 0 to 1. */
  range: Partial<Point>;
  /** The ticks for which wind has blown. */
  time: number;
  /** With reduced motion, only what keeps up with the map moves. */
  isCalm: boolean;
  /** Nothing shows beside the field. */
  isClipped: boolean;
  /** Undefined until the picture has loaded. */
  sizeOf(picture: string): Size | undefined;
}

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;
export const coverZoom = (box: Size, art: Size): number => Math.max(box.width / art.width, box.height / art.height);

/** How far the camera has moved something at this depth, in CSS pixels. */
export function shiftOf(depth: number, { travel, scale, isCalm }: Viewpoint): Point {
  const share = isCalm && depth < 1 ? 0 : depth * scale;
  return { x: -travel.x * share, y: -travel.y * share };
}
