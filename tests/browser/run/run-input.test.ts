import { expect, test } from 'vitest';
import { perform } from '../../../src/browser/input/input-map.js';
import { headlessRun } from './headless-run.js';

test('the pause action pauses and resumes, but not from a menu over the pause', () => {
  const { activity } = headlessRun({ mode: 'endless' });
  const press = () => {
    perform(activity.input, ['fire', 'pause']);
    return [activity.screens.top.name, activity.input.isFlying];
  };
  expect([press(), press(), press()]).toEqual([
    ['paused', false],
    ['playing', true],
    ['paused', false],
  ]);
  activity.screens.open({ name: 'options' });
  expect(press()).toEqual(['options', false]);
});

test.each([
  ['practice', 1],
  ['endless', 0],
])('in %s, the retry action retries %i times', (mode, times) => {
  const { activity, exits } = headlessRun({ mode });
  perform(activity.input, ['retry']);
  expect(exits.retry).toHaveBeenCalledTimes(times);
});

test("the browser's Back pauses, and never resumes", () => {
  const { activity } = headlessRun({ mode: 'endless' });
  activity.input.historyBack();
  activity.input.historyBack();
  expect(activity.screens.top.name).toBe('paused');
});

test('co-op splits the keyboard', () => {
  const keySets = (seats) => headlessRun({ mode: 'endless', seats }).activity.input.keySets;
  expect([keySets([]), keySets(['left', 0])]).toEqual([['solo'], ['left', 'right']]);
});

test('only a pad that was flying pauses when it is lost, and only a spare one takes its seat', () => {
  const { activity, run, crew, plugged } = headlessRun({ mode: 'endless', seats: [0, 1] }, { players: 2 });
  for (const pad of [0, 1]) crew.join(pad);
  activity.input.padLost(5);
  expect([activity.screens.top.name, activity.input.joinOnAnyButton]).toEqual(['playing', undefined]);

  plugged.delete(1);
  activity.input.padLost(1);
  const seating = activity.input.joinOnAnyButton;
  expect([activity.screens.top.name, seating.canJoin(0), seating.canJoin(2)]).toEqual(['paused', false, true]);
  seating.join(2);
  expect([run.purpose.seats, crew.members.map(({ seat }) => seat)]).toEqual([
    [0, 2],
    [0, 2],
  ]);
});
