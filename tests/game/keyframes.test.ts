import { expect, it } from 'vitest';
import { Keyframes } from '../../src/game/replays/keyframes.js';
import { orbAt, worldWith } from '../support/world.js';

/** The ticks that have a keyframe, after a world has held some bullets for a while. */
function keyframeTicks(bullets, ticks, mostBytes) {
  const world = worldWith();
  for (let i = 0; i < bullets; i++) orbAt(world, 100, 100, { ticks });
  const keyframes = new Keyframes(world, mostBytes);
  // Twice over, as after a seek back to the start.
  for (let tick = 0; tick < 2 * ticks; tick++) {
    world.state.tick = (tick % ticks) + 1;
    keyframes.remember();
  }
  return [...new Set(Array.from({ length: ticks }, (_, tick) => keyframes.at(tick).state.tick))];
}

const longestGap = (ticks) => Math.max(...ticks.slice(1).map((tick, i) => tick - ticks[i]));

it('keeps a keyframe at least every ten seconds, and more often among many bullets', () => {
  expect(longestGap(keyframeTicks(0, 3000))).toBeLessThanOrEqual(600);
  expect(longestGap(keyframeTicks(1500, 3000))).toBeLessThanOrEqual(120);
});

it('thins them evenly to stay within its memory', () => {
  const ticks = keyframeTicks(1500, 6000, 3_000_000);
  // A bullet is 16 numbers of 8 bytes, and the first keyframe is not counted.
  expect((ticks.length - 1) * 1500 * 16 * 8).toBeLessThanOrEqual(3_000_000);
  expect(longestGap([...ticks, 6000])).toBeLessThanOrEqual(1000);
});
