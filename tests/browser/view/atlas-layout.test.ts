import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keptPart, LARGEST_PAGE, layOutPage } from '../../../src/browser/view/atlas-layout.js';
import { resizeCanvas } from '../../../src/browser/view/canvas-size.js';
import { readSpriteSheet } from '../../../src/content/sprite-sheet.js';
import { cell } from '../../support/art.js';

it('fits any frames at any density into a page that every GPU takes, on whole pixels and apart', () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 16_384 }));
  const frames = fc.array(fc.record({ w: side, h: side }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(frames, fc.double({ min: 0.05, max: 40, noNaN: true }), (boxes, density) => {
      const { width, height, resolution, cells } = layOutPage(boxes, density);
      expect(Math.max(width, height)).toBeLessThanOrEqual(LARGEST_PAGE);
      cells.forEach((a, i) => {
        expect(Object.values(a).every(Number.isInteger)).toBe(true);
        expect(Math.abs(a.w - boxes[i].w * resolution)).toBeLessThan(1);
        expect(Math.min(a.x, a.y, width - a.x - a.w, height - a.y - a.h)).toBeGreaterThan(0);
        const gaps = cells
          .slice(0, i)
          .map((b) => Math.max(a.x - b.x - b.w, b.x - a.x - a.w, a.y - b.y - b.h, b.y - a.y - a.h));
        expect(Math.min(...gaps)).toBeGreaterThan(1);
      });
    }),
  );
});

it('keeps the density that was asked for while it fits', () => {
  expect(layOutPage([{ w: 100, h: 50 }], 2.75)).toMatchObject({ resolution: 2.75, cells: [{ w: 275, h: 138 }] });
});

it('leaves as much off each side of a trimmed frame as off its opposite', () => {
  const trimmed = cell(0, { spriteSourceSize: { x: 30, y: 70 }, sourceSize: { w: 100, h: 100 } });
  expect(keptPart(readSpriteSheet({ frames: [trimmed] }, 16, 16).frames[0])).toEqual({ x: 30, y: 14, w: 40, h: 72 });
});

/** Sizes a canvas whose GPU, if it has one, grants no side longer than `longest`. */
function sized(width, height, ratio, longest = undefined) {
  const canvas = {};
  const gl = { isContextLost: () => false };
  const resize = (w, h, resolution) => {
    Object.assign(canvas, { width: Math.round(w * resolution), height: Math.round(h * resolution) });
    gl.drawingBufferWidth = Math.min(canvas.width, longest);
    gl.drawingBufferHeight = Math.min(canvas.height, longest);
  };
  resizeCanvas({ canvas, resize, ...(longest && { gl }) }, { width, height }, ratio);
  return canvas;
}

it('gives the canvas every device pixel, up to what the browser and the GPU allow', () => {
  expect(sized(1920, 1080, 2, 4096)).toEqual({ width: 3840, height: 2160 });
  expect(sized(1000, 500, 1.1)).toEqual({ width: 1100, height: 550 });
  const { width, height } = sized(3840, 2160, 3);
  expect(width * height).toBeLessThanOrEqual(4096 * 4096);
  expect(width).toBeGreaterThan(5400);
  expect(sized(2560, 1280, 2, 4096)).toEqual({ width: 4092, height: 2046 });
});
