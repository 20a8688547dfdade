import { expect, test, vi } from 'vitest';
import { Painting } from '../../../src/browser/view/scenery/painting.js';

// Pixi cannot load in Node. This pen counts the times that each row is drawn on.
vi.mock('../../../src/browser/view/canvases.js', () => ({
  blankCanvas(width, height) {
    const canvas = { width, height, coats: Array(height).fill(0) };
    let rows = [];
    const nothing = () => undefined;
    return {
      ...{ canvas, save: nothing, restore: nothing, beginPath: nothing, clip: nothing },
      rect(_x, y, _width, count) {
        rows = Array.from({ length: count }, (_, i) => y + i);
      },
      drawImage() {
        for (const row of rows) canvas.coats[row]++;
      },
    };
  },
}));

test.each([0, 1, 3, 4])('every row is painted once, when it is finished after %i of four strips', (strips) => {
  const painting = new Painting({ picture: 'air/mist' }, { image: () => ({}) }, [100, 10]);
  for (let i = 0; i < strips; i++) painting.advance(250);
  expect(painting.isDone).toBe(strips === 4);
  expect(painting.finish().coats).toEqual(Array(10).fill(1));
});
