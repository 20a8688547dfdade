import { expect, test } from 'vitest';
import { FrameClock } from '../../../src/browser/activity/frame-clock.js';

test.each([30, 60, 144, 240])('at %i Hz a minute is 3,600 ticks, and the picture moves evenly', (hertz) => {
  const clock = new FrameClock();
  let ticks = 0;
  for (let frame = 1; frame <= hertz * 60; frame++) {
    ticks += clock.advance(1000 / hertz);
    expect(ticks + clock.alpha).toBeCloseTo((frame * 60) / hertz, 4);
  }
  expect(ticks).toBe(3600);
});

test('a stall counts as one tick, and a clock that steps back as none', () => {
  const clock = new FrameClock();
  expect([clock.advance(60_000), clock.advance(-500), clock.advance(1000 / 60)]).toEqual([1, 0, 1]);
});

test('hit-stop holds time, and it is not made up afterwards', () => {
  const clock = new FrameClock();
  clock.hold(50);
  expect([25, 25, 50].map((milliseconds) => clock.advance(milliseconds))).toEqual([0, 0, 3]);
});
