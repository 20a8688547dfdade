import { expect, test } from 'vitest';
import { createGame, startGame } from '../../src/game/create-game.js';
import { hasJustTaught } from '../../src/game/modes/banking.js';
import { resultsOf } from '../../src/game/results.js';
import { createPilots } from '../../src/game/simulate.js';
import { step } from '../../src/game/step.js';
import { all } from '../support/world.js';

const FRONTS = ['ascent', 'intercept', 'siege', 'descent'];

/** Plays until the lesson's drone has gone. Returns the hints after which the player counted as taught. */
function playLesson(world, pilot) {
  const [fly] = createPilots(world, pilot);
  const taughtAt = [];
  while (world.state.script.next < world.content.lesson.length || all(world, 'Boss').length > 0) {
    step(world, [fly(world)]);
    if (hasJustTaught(world)) taughtAt.push(world.events.find(({ type }) => type === 'hint').name);
  }
  return taughtAt;
}

test.each(FRONTS)('on %s the lesson is over in 25 seconds, and cannot hurt one who does nothing', (front) => {
  const world = createGame({ stage: `${front}-endless`, lesson: true });
  expect(playLesson(world, 'idle')).toEqual(['bonus']);
  expect(world.state.tick).toBeLessThanOrEqual(25 * 60);
  expect(resultsOf(world).hitsTaken).toBe(0);
});

test('the lesson can be learnt by doing, and adds little to a score', () => {
  const world = createGame({ stage: 'ascent-1', lesson: true });
  playLesson(world, 'expert');
  const { motes, bonuses, score } = resultsOf(world);
  expect(motes).toBeGreaterThan(50);
  expect(bonuses).toBe(1);
  expect(score).toBeLessThan(20_000);
});

test('a run that was saved with a shorter lesson is taught by the last hint of that', () => {
  const { content, setup } = createGame({ stage: 'ascent-endless', lesson: true });
  const lesson = content.lesson.slice(0, content.lesson.findIndex(({ topic }) => topic === 'nova') + 1);
  expect(playLesson(startGame({ ...content, lesson }, setup), 'idle')).toEqual(['nova']);
});
