import { expect, test } from 'vitest';
import { hasSecret, scoreRows } from '../../../src/browser/run/score-sheet.js';
import { createGame, startGame } from '../../../src/game/create-game.js';
import { resultsOf } from '../../../src/game/results.js';
import { simulate } from '../../../src/game/simulate.js';
import { quietStage } from '../../game/modes/fixtures.js';

function sheetOf(world, ticks) {
  simulate(world, 'expert', ticks);
  const results = resultsOf(world);
  const rows = scoreRows(world, results);
  expect(rows.reduce((sum, { points }) => sum + points, 0)).toBe(results.score);
  return Object.fromEntries(rows.map(({ source, points }) => [source, points]));
}

test("the rows add up to a team's score, with the points that were carried in", () => {
  const sheet = sheetOf(createGame({ stage: 'ascent-1', players: 2, score: 1234, lesson: true }), 1400);
  expect(sheet.carried).toBe(1234);
  for (const source of ['kills', 'stardust', 'bonuses', 'chain']) expect(sheet[source], source).toBeGreaterThan(0);
});

test('a run without stardust, overdrive and phase bonuses has no rows for them', () => {
  const { content, setup } = createGame({ stage: 'siege-endless' });
  const tuning = { ...content.tuning, stardust: undefined, overdrive: undefined, phaseBonus: undefined };
  const sheet = sheetOf(startGame({ ...content, tuning }, setup), 300);
  expect(Object.keys(sheet)).toEqual(['kills', 'grazes', 'pickups', 'chain']);
});

test('only a stage with a secret speaks of one', () => {
  const enemies = { cache: { sprite: 'tank', radius: 9, secret: true } };
  const stages = [quietStage(), quietStage({ version: 2, enemies })];
  expect(stages.map((stage) => hasSecret(createGame({ stage })))).toEqual([false, true]);
});
