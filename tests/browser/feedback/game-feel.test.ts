import { expect, it } from 'vitest';
import { GameFeel } from '../../../src/browser/feedback/game-feel.js';

function felt(events, settings = {}) {
  const all = { stops: [], shakes: [], flashes: [] };
  const note = (list) => (value) => value && list.push(value);
  const jolts = { shake: note(all.shakes), flash: note(all.flashes) };
  const feel = new GameFeel(jolts, { hold: note(all.stops) }, {}, { value: { shake: 1, ...settings } });
  for (const event of events) feel.play(event);
  return all;
}

const chain = (from) =>
  Array.from({ length: 10 }, (_, i) =>
    ['destroyed', 'explosion'].map((type) => ({ type, value: 60, tick: from + i * 8 })),
  ).flat();

it('a chain of explosions shakes at each, and stops time only at its first', () => {
  const { stops, shakes } = felt([...chain(0), ...chain(300)]);
  expect([stops.length, shakes.length]).toEqual([2, 40]);
});

it('a hit on a ship stops time even in a chain', () => {
  expect(felt([...chain(0), { type: 'player-hit', tick: 73 }]).stops).toHaveLength(2);
});

it('the reduced settings take away shakes and flashes', () => {
  const events = [{ type: 'nova', tick: 0 }, ...chain(0)];
  expect(felt(events).flashes).toHaveLength(1);
  expect(felt(events, { reducedMotion: true }).shakes).toEqual([]);
  expect(felt(events, { reducedFlashing: true })).toMatchObject({ shakes: [], flashes: [] });
});
