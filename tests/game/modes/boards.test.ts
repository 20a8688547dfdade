import { expect, it } from 'vitest';
import { boardsOf, latestTable } from '../../../src/game/modes/boards.js';

const scores = [
  { mode: 'daily', board: '2030-01-02', time: 1 },
  { mode: 'endless', board: 'siege-endless', time: 9 },
  { mode: 'daily', board: '2030-01-09', time: 2 },
  { mode: 'daily', board: '2030-01-02', time: 3 },
];

it("lists today's Daily, then each date with a score, newest first", () => {
  expect(boardsOf('daily', scores, Date.UTC(2030, 0, 14))).toEqual(['2030-01-14', '2030-01-09', '2030-01-02']);
});

it('finds the table of the latest score, or else the first of Endless', () => {
  expect(latestTable({ scores }).board).toBe('siege-endless');
  expect(latestTable({ scores: [], difficulty: 'hard' })).toMatchObject({
    board: 'ascent-endless',
    difficulty: 'hard',
  });
});
