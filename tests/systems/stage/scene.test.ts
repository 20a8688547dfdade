import { describe, expect, test } from 'vitest';
import { CHANGE_GAP } from '../../../src/core/setting.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { driftSystem, settleScene } from '../../../src/systems/stage/scene.js';
import { runSystems, worldWith } from '../../support/world.js';

function after(ticks, ...scenes) {
  const script = [...scenes.map((scene) => ({ do: 'scene', ...scene })), { do: 'calm', wait: 9999 }];
  const world = worldWith({ place: 'city', weather: { rain: 1 }, script });
  runSystems(world, ticks, spawningSystem);
  return world;
}

describe('a scene step', () => {
  test('changes what it names, and leaves the rest', () => {
    const { setting } = after(30, { wait: 10, place: 'core', arrangement: 'tense', over: 200 }).state;
    expect(setting.now).toMatchObject({ place: 'core', arrangement: 'tense', music: 'ascent', weather: { rain: 1 } });
    expect(setting.place).toMatchObject({ from: 'city', over: 200, transition: 'fade' });
  });

  test('takes light and weather on from where they have got to, and lets a change of place run on', () => {
    const first = { place: 'core', light: { brightness: 0 }, weather: { snow: 1 }, over: 400 };
    const { setting } = after(150, first, { wait: 100, light: {}, weather: {}, over: 30 }).state;
    expect(setting.light.from.brightness).toBeCloseTo(0.75, 1);
    expect(setting.weather.from).toEqual({ rain: expect.closeTo(0.75, 1), snow: expect.closeTo(0.25, 1) });
    expect(setting.place).toMatchObject({ from: 'city', since: 0, over: 400 });
  });

  test('waits for a second after the last change of its kind, and is replaced by one that comes meanwhile', () => {
    const cuts = ['core', 'forge', 'dawn'].map((place, i) => ({ wait: i * 5, place, transition: 'cut' }));
    const { setting } = after(30, ...cuts).state;
    expect([setting.now.place, setting.place]).toMatchObject(['dawn', { from: 'core', since: CHANGE_GAP, over: 0 }]);
  });

  test('is over at once in a run that starts later in the script', () => {
    const world = after(2, { place: 'core', light: { brightness: 0.5 }, over: 3000 });
    settleScene(world);
    expect(world.state.setting).toMatchObject({ place: { from: 'core' }, light: { from: { brightness: 0.5 } } });
  });
});

test('scenery drifts the way that ships point, and eases to a halt while the script has the view', () => {
  const world = worldWith();
  const { up, right } = world.state.setting.drift;
  runSystems(world, 100, driftSystem);
  expect([up.ticks, right.ticks]).toEqual([100, 0]);
  world.state.heading = 'right';
  runSystems(world, 30, driftSystem);
  expect([up.pace, right.pace]).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);
  world.state.scroll = { x: 0, y: 0 };
  runSystems(world, 31, driftSystem);
  expect([up.pace, right.pace]).toEqual([0, 0]);
});
