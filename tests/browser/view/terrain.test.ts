import { beforeEach, expect, test, vi } from 'vitest';
import { TerrainView } from '../../../src/browser/view/terrain.js';

const painted = vi.hoisted(() => []);
vi.mock('../../../src/browser/view/canvases.js', () => ({ blankCanvas: () => ({ canvas: {}, setTransform() {} }) }));
vi.mock('../../../src/browser/view/materials/terrain-painter.js', () => ({
  TerrainPainter: class {
    isEmpty = () => false;
    paint = (pen) => painted.push(pen.canvas);
  },
}));
vi.stubGlobal('devicePixelRatio', 1);

const [COLD, HOT] = [250, 10].map((hue) => ({ hue, crystal: '#ffffff' }));
const newView = () => new TerrainView({ tile: 32 }, { width: 1280, height: 1280 }, 1);
beforeEach(() => void painted.splice(0));

test.each([
  [20, 0],
  [0, -20],
])('at (%i, %i) pixels a frame, each chunk is painted before it shows, a few at a time', (x, y) => {
  const view = newView();
  const frame = (i) => view.flats({ x: x * i, y: y * i }, { from: COLD, to: COLD, share: 1 });
  for (let i = 0; i < 20; i++) frame(i);
  for (let i = 20; i < 100; i++) {
    const ready = new Set(painted);
    expect(frame(i).filter(({ canvas }) => !ready.has(canvas))).toEqual([]);
    expect(painted.length - ready.size).toBeLessThanOrEqual(3);
  }
});

test('new colours are painted a few chunks a frame, fade in whole, and then replace the old', () => {
  const view = newView();
  const frame = (share) => view.flats({ x: 1, y: 1 }, { from: COLD, to: HOT, share });
  const old = frame(0);
  const before = painted.length;
  expect(frame(0.5)).toEqual(old);
  expect(painted.length - before).toBeLessThan(6);
  for (let i = 0; i < 50; i++) frame(0.5);
  expect(frame(0.5).map(({ opacity }) => opacity)).toEqual([...old.map(() => 1), ...old.map(() => 0.5)]);
  const oldKeys = old.map(({ key }) => key);
  expect(frame(1).map(({ key }) => oldKeys.includes(key))).toEqual(old.map(() => false));
});
