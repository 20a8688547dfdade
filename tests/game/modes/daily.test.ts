import { expect, it } from 'vitest';
import { dailyRun } from '../../../src/game/modes/daily.js';
import { isEndless } from '../../../src/game/results.js';
import { createGame } from '../../../src/index.js';

it('is one run for the whole of a UTC date', () => {
  const run = dailyRun(Date.parse('2028-02-29T00:00:00Z'));
  expect(run.date).toBe('2028-02-29');
  expect(dailyRun(Date.parse('2028-02-29T23:59:59.999Z'))).toEqual(run);
  expect(dailyRun(Date.parse('2028-03-01T08:00:00+09:00'))).toEqual(run);
  expect(dailyRun(Date.parse('2028-03-01T00:00:00Z')).seed).not.toBe(run.seed);
});

it('takes the endless fronts in turn, with a new seed each day', () => {
  const runs = Array.from({ length: 400 }, (_, day) => dailyRun(Date.UTC(2027, 0, 1 + day)));
  expect(new Set(runs.map(({ seed }) => seed)).size).toBe(400);
  expect(new Set(runs.slice(0, 4).map(({ stage }) => stage)).size).toBe(4);
  for (const { stage, seed } of runs.slice(0, 4)) expect(isEndless(createGame({ stage, seed }))).toBe(true);
});
