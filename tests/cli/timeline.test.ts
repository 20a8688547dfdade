import { expect, it } from 'vitest';
import { starwake } from './starwake.js';

const simulate = async (...flags) =>
  (await starwake(['simulate', '--stage', 'siege-1', '--ticks', '480', ...flags])).out;

it('adds a timeline to the JSON, and changes nothing else', async () => {
  const { timeline, ...rest } = JSON.parse(await simulate('--json', '--timeline'));
  expect(rest).toEqual(JSON.parse(await simulate('--json')));
  expect(timeline).toHaveLength(8);
  expect(timeline[7]).toEqual({
    enemies: expect.any(Number),
    shots: expect.any(Number),
    score: rest.score,
    boss: false,
  });
  expect(timeline[7].enemies).toBeGreaterThan(0);
});

it('prints the same rows as a table, above the outcome', async () => {
  const { timeline } = JSON.parse(await simulate('--json', '--timeline'));
  const lines = (await simulate('--timeline')).split('\n');
  expect(lines.pop()).toBe(await simulate());
  expect(new Set(lines.map((line) => line.length)).size).toBe(1);
  expect(lines.map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
    'second enemies shots score boss',
    ...timeline.map(({ enemies, shots, score }, i) => `${i + 1} ${enemies} ${shots} ${score} no`),
  ]);
});
