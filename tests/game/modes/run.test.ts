import { expect, it, vi } from 'vitest';
import { status } from '../../../src/index.js';
import { newRun, play, quietStage } from './fixtures.js';

const brief = { stage: quietStage({ timeLimit: 60 }) };

it('is marked as slowed by one slow tick, unless that comes after the outcome', () => {
  expect(play(play(newRun({ mode: 'endless' }), 1, {}, 0.5), 5).slowed).toBe(true);
  expect(play(play(newRun({ mode: 'endless' }, brief), 70), 5, {}, 0.5).slowed).toBe(false);
});

it('lets a ship fly after the outcome, but not fire', () => {
  const run = play(newRun({ mode: 'endless' }, brief), 70);
  const before = status(run.world).players[0].x;
  play(run, 20, { x: 1, fire: true });
  expect(status(run.world).bullets).toBe(0);
  expect(status(run.world).players[0].x).toBeGreaterThan(before);
});

it('asks no player while a pilot flies', () => {
  const ask = vi.fn();
  const run = newRun({ mode: 'practice' }, {}, 'expert');
  run.step(ask);
  expect(ask).not.toHaveBeenCalled();
  expect(run.world.state.tick).toBe(1);
});

it.each([
  ['practice', undefined, true],
  ['practice', 'idle', false],
  ['endless', undefined, false],
])('in %s with pilot %s, rewinds and reopens: %s', (mode, pilot, rewinds) => {
  const run = play(newRun({ mode }, { stage: quietStage() }, pilot), 600);
  run.closed = true;
  run.rewind();
  expect([run.canRewind, run.world.state.tick, run.closed]).toEqual([rewinds, rewinds ? 300 : 600, !rewinds]);
});
