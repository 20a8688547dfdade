import { signal } from '@preact/signals';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { FrameLoop } from '../../../src/browser/activity/frame-loop.js';
import { createGame } from '../../../src/index.js';
import { enemyWith, stageWith } from '../../content/stages.js';

vi.mock('../../../src/browser/page/wake-lock.js', () => ({
  WakeLock: class {
    keep() {}
  },
}));

let now = 0;
beforeEach(() => {
  now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.stubGlobal('devicePixelRatio', 1);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A loop whose ticks and pictures take so many milliseconds. `frame` plays one, and says how long it held the page. */
function loopCosting(costs, stage = 'ascent-1') {
  const view = { isStale: false, draw: vi.fn(() => (now += costs.draw)) };
  const settings = signal({});
  const loop = new FrameLoop(view, { admits: () => true }, { music() {}, nextTick() {} }, settings);
  const world = createGame({ stage });
  const tick = () => {
    world.state.tick++;
    now += costs.tick;
  };
  const activity = { world, speed: 1, hasHud: true, tick };
  const frame = (idle = 17) => {
    now += idle;
    const started = now;
    loop.play(activity, now);
    return now - started;
  };
  return { activity, view, settings, frame };
}

it('does not pile slow ticks into one frame, which could never catch up', () => {
  const { frame } = loopCosting({ tick: 60, draw: 0 });
  expect(Array.from({ length: 20 }, () => frame())).toEqual(Array(20).fill(60));
});

it('still catches up after one slow tick', () => {
  const costs = { tick: 40, draw: 0 };
  const { frame, activity } = loopCosting(costs);
  frame();
  costs.tick = 0;
  frame(10);
  expect(activity.world.state.tick).toBe(4);
});

it('does not draw a slow picture again under a menu, until it changes', () => {
  const { frame, activity, view, settings } = loopCosting({ tick: 0, draw: 500 });
  frame();
  activity.speed = 0;
  expect([frame(), frame(), frame()]).toEqual([0, 0, 0]);
  const changes = [() => activity.world.state.tick--, () => (settings.value = {}), () => (view.isStale = true)];
  for (const change of changes) {
    change();
    expect(frame()).toBe(500);
    view.isStale = false;
    expect(frame()).toBe(0);
  }
  activity.speed = 1;
  expect(frame()).toBe(500);
});

it('coarsens the picture of a heavy stage while its frames are slow, and that of no other', () => {
  const enemies = { giant: enemyWith({ radius: 200, speed: 1 }) };
  const heavy = stageWith({ enemies, script: [{ do: 'spawn', enemy: 'giant', count: 64, mirror: true }] });
  const coarsenessOf = (stage, ...draws) => {
    const costs = { tick: 0, draw: 0 };
    const { frame, view } = loopCosting(costs, stage);
    for (let i = 0; i < 30; i++) {
      costs.draw = draws[i % draws.length];
      frame();
    }
    return view.draw.mock.lastCall[3].coarseness;
  };
  expect([coarsenessOf(heavy, 500), coarsenessOf(heavy, 10), coarsenessOf('ascent-1', 500)]).toEqual([4, 1, 1]);
  // As WebGL spends them.
  expect(coarsenessOf(heavy, 0, 0, 0, 200)).toBe(4);
});
