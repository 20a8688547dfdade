import potpack from 'potpack';
import type { Box, Frame } from '../../content/sprites/timeline.js';

/** The largest texture that every GPU takes, and the largest canvas that every browser does. */
export const LARGEST_PAGE = 4096;
/** Empty pixels around each frame, so that none bleeds into another. */
const GUTTER = 2;

export interface PageLayout {
  width: number;
  height: number;
  /** Pixels of the page to a pixel of a frame. */
  resolution: number;
  /** Where each frame goes, in whole pixels of the page. */
  cells: Box[];
}

/** Packs frames into one page, at the resolution that is wanted or as near to it as fits. */
export function layOutPage(frames: readonly Box[], wanted: number): PageLayout {
  for (let resolution = wanted; ; ) {
    const padded = (size: number): number => Math.max(1, Math.round(size * resolution)) + 2 * GUTTER;
    const slots = frames.map(({ w, h }) => ({ x: 0, y: 0, w: padded(w), h: padded(h) }));
    // It sorts the list that it is given.
    const { w: width, h: height } = potpack([...slots]);
    const excess = Math.max(width, height) / LARGEST_PAGE;
    if (excess <= 1) {
      const cells = slots.map(({ x, y, w, h }) => ({
        x: x + GUTTER,
        y: y + GUTTER,
        w: w - 2 * GUTTER,
        h: h - 2 * GUTTER,
      }));
      return { width, height, resolution, cells };
    }
    resolution /= excess * 1.01;
  }
}

/**
 * The part of a frame that needs room on a page. As much is left off each side as off its opposite, because the canvas
 * renderer centres a particle on its pixels, whatever was trimmed.
 */
export function keptPart({ frame, pieces }: Frame): Box {
  let [x, y] = [frame.w, frame.h].map((size) => Math.floor((size - 1) / 2));
  for (const { source, rotated, x: left, y: top } of pieces) {
    const [w, h] = rotated ? [source.h, source.w] : [source.w, source.h];
    x = Math.max(0, Math.min(x, left, frame.w - left - w));
    y = Math.max(0, Math.min(y, top, frame.h - top - h));
  }
  return { x, y, w: frame.w - 2 * x, h: frame.h - 2 * y };
}
