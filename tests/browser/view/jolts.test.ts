import { afterEach, expect, test, vi } from 'vitest';
import { Jolts } from '../../../src/browser/view/jolts.js';

afterEach(() => vi.unstubAllGlobals());

test('however many are asked for, a second has at most three flashes', () => {
  const flashes = [];
  let now = 0;
  vi.stubGlobal('performance', { now: () => now });
  vi.stubGlobal('document', { createElement: () => ({ style: {}, animate: () => flashes.push(now) }) });
  const jolts = new Jolts();
  for (; now < 5000; now += 16) jolts.flash('white');
  expect(flashes.length).toBeGreaterThan(3);
  for (let i = 3; i < flashes.length; i++) expect(flashes[i] - flashes[i - 3]).toBeGreaterThan(1000);
});

test('a flash fades, and none begins while the scenery is flashing', () => {
  let now = 0;
  vi.stubGlobal('performance', { now: () => now });
  vi.stubGlobal('document', { createElement: () => ({ style: {}, animate() {} }) });
  const jolts = new Jolts();
  jolts.holdFlashes();
  jolts.flash('red');
  expect(jolts.currentFlash).toBeUndefined();
  now = 1000;
  jolts.flash('red');
  expect(jolts.currentFlash).toEqual({ colour: 'red', opacity: 0.65 });
  now = 2000;
  expect(jolts.currentFlash).toBeUndefined();
});
