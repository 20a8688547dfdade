import { expect, it } from 'vitest';
import { isEndless, resultsOf } from '../../src/game/results.js';
import { simulate } from '../../src/game/simulate.js';
import { createGame, step } from '../../src/index.js';
import { enemyWith, stageWith } from '../content/stages.js';

it('reports a played stage, and stops its clock at the outcome', () => {
  const stage = stageWith({
    enemies: { target: enemyWith({ speed: 1, health: 0.1, points: 70, stardust: 0 }) },
    script: [{ do: 'spawn', enemy: 'target', at: 0.5 }],
    quests: [{ type: 'kills', goal: 1, xp: 500 }],
  });
  const world = createGame({ stage, score: 5 });
  const { ticks } = simulate(world, 'sitter');
  step(world);
  const results = resultsOf(world);
  const { shots, shotsLanded } = world.state.tallies[0];
  expect(results).toMatchObject({
    outcome: 'cleared',
    score: 75,
    ticks,
    bestChain: 1,
    hitsTaken: 0,
    questsDone: [true],
    grade: 'S',
  });
  expect(results.xp).toBe(500 + world.content.tuning.xpPerKill);
  expect(shotsLanded).toBeGreaterThan(0);
  expect(results.accuracy).toBe(shotsLanded / shots);
});

it('has an accuracy of 0 before the first shot', () => {
  expect(resultsOf(createGame({ stage: stageWith() })).accuracy).toBe(0);
});

it.each([
  ['failed', [0], true, 'D'],
  ['cleared', [3], false, 'C'],
  ['cleared', [2], false, 'B'],
  ['cleared', [3], true, 'B'],
  ['cleared', [4, 0], false, 'B'],
  ['cleared', [0], false, 'A'],
  ['cleared', [1], true, 'A'],
  ['cleared', [0, 0], true, 'S'],
])('grades %s with hits %j and quests done %s as %s', (outcome, hits, done, grade) => {
  const world = createGame({ stage: stageWith(), players: hits.length });
  Object.assign(world.state, { outcome, questsDone: [true, done] });
  for (const [player, hitsTaken] of hits.entries()) world.state.tallies[player].hitsTaken = hitsTaken;
  expect(resultsOf(world).grade).toBe(grade);
});

it('gives no S to a start at the boss', () => {
  const world = createGame({ stage: 'ascent-1', bossPhase: 0 });
  Object.assign(world.state, { outcome: 'cleared', questsDone: [true, true] });
  expect(resultsOf(world).grade).toBe('A');
});

it.each([
  [74, 'D'],
  [75, 'C'],
  [299, 'A'],
  [3000, 'S'],
])('grades %i seconds of an endless run as %s', (seconds, grade) => {
  const world = createGame({ stage: stageWith({ script: [{ do: 'mark' }, { do: 'repeat' }] }) });
  Object.assign(world.state, { outcome: 'failed', endedAt: seconds * 60 });
  expect([isEndless(world), resultsOf(world).grade]).toEqual([true, grade]);
});
