import { expect, test } from 'vitest';
import { layOut } from '../../../src/browser/view/layout.js';

test('the HUD shrinks to fit a window that is zoomed far in, but not on a small phone', () => {
  const unit = (width, height) => layOut({ x: 0, y: 0, width, height }, { width: 960, height: 540 }, true).unit;
  expect([unit(568, 320), unit(320, 568)]).toEqual([12, 12]);
  expect(unit(320, 180)).toBeLessThan(7);
});

test.each([
  [1280, 720, 540, 720, 'sides'],
  [1280, 720, 960, 540, 'bar'],
  [390, 844, 960, 540, 'stack'],
  [3440, 1440, 960, 540, 'sides'],
])(
  'a %i x %i window holds a %i x %i field in its own shape, with the HUD as %s',
  (width, height, fieldWidth, fieldHeight, mode) => {
    const layout = layOut({ x: 0, y: 0, width, height }, { width: fieldWidth, height: fieldHeight }, true);
    expect(layout.mode).toBe(mode);
    expect(layout.field.width / layout.field.height).toBeCloseTo(fieldWidth / fieldHeight, 1);
    expect(layout.field.y + layout.field.height).toBeLessThanOrEqual(height);
  },
);
