import { expect, test, vi } from 'vitest';
import { Activities } from '../../../src/browser/activity/activities.js';
import { Debugger } from '../../../src/browser/activity/debugger.js';
import { ReplayActivity } from '../../../src/browser/replay/replay-activity.js';
import { newRun, play, quietStage } from '../../game/modes/fixtures.js';
import { fakeFeedback, fakeSound } from '../fakes.js';

const replay = play(newRun({ mode: 'practice' }, { stage: quietStage() }), 2000).recorder.replay();

function watching() {
  const activities = new Activities();
  const opener = activities.switchTo({ start: vi.fn(), end: vi.fn() });
  const parts = { activities, feedback: fakeFeedback(), sound: fakeSound(), debug: new Debugger() };
  const watch = () => activities.switchTo(new ReplayActivity(replay, parts));
  return { activities, opener, watch, activity: watch() };
}

test('going back starts its opener again, even from a replay that was opened over it', () => {
  const { activities, opener, watch } = watching();
  expect(opener.end).toHaveBeenCalledOnce();
  watch().screens.back();
  expect(activities.current).toBe(opener);
  expect(opener.start).toHaveBeenCalledTimes(2);
});

test('it holds under a message and plays on after it, but stays paused after an interruption', () => {
  const { activity } = watching();
  activity.screens.open({ name: 'message' });
  expect(activity.speed).toBe(0);
  activity.screens.back();
  expect(activity.speed).toBe(1);
  activity.interrupt();
  expect(activity.speed).toBe(0);
});

test('a long seek takes some frames, and one back to a moment already passed takes one', () => {
  const { activity } = watching();
  const framesToSeek = (tick) => {
    activity.transport.seek(tick);
    let frames = 0;
    for (; activity.speed === 0 && frames < 99; frames++) activity.beforeFrame();
    expect(activity.world.state.tick).toBe(tick);
    return frames;
  };
  expect(framesToSeek(1990)).toBeGreaterThan(1);
  expect(framesToSeek(1190)).toBe(1);
});

test('the debug key pauses it and steps one tick', () => {
  const { activity } = watching();
  activity.input.keys.Period();
  expect([activity.world.state.tick, activity.speed]).toEqual([1, 0]);
});
