import { expect, test } from 'vitest';
import { headlessRun } from './headless-run.js';

test('a pause holds the world and saves the run, and going back resumes it', () => {
  const { activity, stored } = headlessRun({ mode: 'endless' });
  activity.pause();
  expect([activity.screens.top.name, activity.speed, [...stored.keys()]]).toEqual(['paused', 0, ['run/run']]);
  activity.screens.back();
  expect([activity.screens.top.name, activity.speed]).toEqual(['playing', 1]);
});

test('a pause is unasked if it interrupts, or if one of several players asked for it', () => {
  const isUnasked = (seats, how) => {
    const { activity } = headlessRun({ mode: 'endless', seats });
    activity[how]();
    return activity.screens.top.isUnasked;
  };
  expect([isUnasked([], 'pause'), isUnasked([], 'interrupt'), isUnasked([0, 1], 'pause')]).toEqual([false, true, true]);
});

test('nothing resumes while the graphics are lost', () => {
  const { activity, surface } = headlessRun({ mode: 'endless' });
  surface.isLost = true;
  activity.interrupt();
  activity.screens.back();
  expect(activity.screens.top.name).toBe('paused');
});

test.each([
  ['endless', 'run/run'],
  ['practice', 'replay/run'],
])('ending an unfinished %s run stores %s', (mode, key) => {
  const { activity, play, stored } = headlessRun({ mode });
  play(130);
  stored.clear();
  activity.end();
  expect([...stored.keys()]).toEqual([key]);
});

test('the score is banked at the outcome, and the results follow the aftermath', () => {
  const { activity, play, stored, profiles, exits } = headlessRun(
    { mode: 'endless' },
    { stage: { timeLimit: 130 }, score: 50 },
  );
  play(135);
  expect(activity.screens.top.name).toBe('playing');
  expect([profiles.profile.scores, [...stored.keys()]]).toMatchObject([[{ score: 50 }], ['replay/run']]);
  play(200);
  expect([activity.screens.top.name, activity.music.track]).toEqual(['results', 'results']);
  activity.screens.back();
  expect(exits.quit).toHaveBeenCalledOnce();
});

test('a pause in the aftermath shows the results, from which practice can rewind', () => {
  const { activity, play, run } = headlessRun({ mode: 'practice' }, { stage: { timeLimit: 130 } });
  play(135);
  activity.pause();
  expect(activity.screens.top.name).toBe('results');
  activity.menus.rewind();
  activity.pause();
  expect([activity.screens.top.name, run.isOver]).toEqual(['paused', false]);
});

test('the last hint of the lesson marks the profile as taught, with nothing announced', () => {
  const script = [
    { do: 'hint', topic: 'nova' },
    { do: 'hint', topic: 'bonus', wait: 50 },
    { do: 'calm', wait: 100_000 },
  ];
  const { play, profiles } = headlessRun({ mode: 'endless' }, { stage: { script } });
  play(20);
  expect(profiles.profile.taught).toBe(false);
  play(60);
  expect(profiles.profile.taught).toBe(true);
});
