import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../../src/browser/view/layout.js';
import { compose } from '../../../src/browser/view/scenery/compose.js';
import { matrixOf, onTerrain, washOf } from '../../../src/browser/view/scenery/light.js';
import { Route } from '../../../src/browser/view/scenery/route.js';
import { TRANSITIONS } from '../../../src/content/schema/scene.js';
import { createGame, restore, snapshot, step } from '../../../src/index.js';
import { SEEDED, worldWith } from '../../support/world.js';

const WINDOW = { x: 0, y: 0, width: 1280, height: 720 };

function gameOf(fields, ...steps) {
  const script = [...steps, { do: 'calm', wait: 9999 }];
  return createGame({ stage: { format: 'starwake-stage', version: 2, id: 'a', name: 'A', script, ...fields } });
}

function frameOf(world, { window = WINDOW, ...options } = {}) {
  return compose(world, {
    window,
    layout: layOut(window, world.content.stage.field, true),
    route: new Route(world.content),
    pixelRatio: 1,
    alpha: 1,
    isRich: true,
    reducedMotion: false,
    reducedFlashing: false,
    sizeOf: (picture) => (picture.includes('piece') ? { width: 500, height: 400 } : { width: 1600, height: 900 }),
    ...options,
  });
}

function play(world, ticks) {
  for (let i = 0; i < ticks; i++) step(world, [{}]);
  return world;
}

const framesOf = (world, ticks, options) => Array.from({ length: ticks }, () => frameOf(play(world, 1), options));
const seen = (flats, picture = '') => flats.filter((flat) => flat.opacity > 0 && flat.picture?.includes(picture));

/** How far a picture moves in the next tick. */
function speedOf(world, picture, options) {
  const [before, after] = [frameOf(world, options), frameOf(play(world, 1), options)].map(
    ({ back }) => seen(back, picture)[0],
  );
  return [after.x - before.x, after.y - before.y].map((pixels) => Math.round(pixels * 100) / 100 + 0);
}

test('plain scenery crops a layer to the field, unless the layer moves across it', () => {
  const cropOf = (wind, options) => {
    const places = { mine: { layers: [{ picture: 'air/mist', depth: 1, fit: 'field', wind }] } };
    const [flat] = seen(frameOf(play(gameOf({ places, place: 'mine' }), 5), options).back, 'mist');
    return flat.crop && flat.width - 2 * flat.crop;
  };
  const [still, blown] = [0, 1].map((x) => ({ x, y: 0 }));
  expect(cropOf(still, { isRich: false })).toBe(540 + 48);
  expect([cropOf(blown, { isRich: false }), cropOf(still, { isRich: true })]).toEqual([0, 0]);
});

describe('parallax', () => {
  const places = { mine: { layers: [{ picture: 'air/mist', depth: 0.5 }], drift: { speed: 4 } } };

  test.each([
    ['up', [0, 10]],
    ['down', [0, -10]],
    ['left', [10, 0]],
    ['right', [-10, 0]],
  ])('follows a camera that scrolls %s, and stops with it', (towards, speed) => {
    const scroll = { do: 'scroll', speed: 20, towards, over: 0 };
    const world = gameOf({ place: 'mine', places }, scroll, { ...scroll, speed: 0, wait: 80 });
    expect(speedOf(play(world, 70), 'mist')).toEqual(speed);
    expect(speedOf(world, 'mist', { reducedMotion: true })).toEqual([0, 0]);
    expect(speedOf(play(world, 20), 'mist')).toEqual([0, 0]);
  });

  test('drifts with the heading in a stage that does not scroll', () => {
    const world = gameOf({ place: 'mine', places }, { do: 'shift', heading: 'right', wait: 20 });
    expect(speedOf(play(world, 5), 'mist')).toEqual([0, 2]);
    expect(speedOf(play(world, 90), 'mist')).toEqual([-2, 0]);
  });

  test('a skyline sinks as the camera climbs', () => {
    const world = play(gameOf({ place: 'city' }, { do: 'scroll', speed: 10, towards: 'up' }), 70);
    expect(speedOf(world, 'city/near')[1]).toBeGreaterThan(0);
  });

  test('no layer shows an edge, wherever the camera is and whatever the window', () => {
    const worlds = ['dawn', 'wrecks', 'caverns'].map((place) => gameOf({ place }, { do: 'scroll', speed: 1 }));
    const far = fc.integer({ min: -1e6, max: 1e6 });
    const sizes = [fc.nat(2), far, far, fc.integer({ min: 900, max: 3840 }), fc.integer({ min: 300, max: 900 })];
    const covers = (i, x, y, width, height) => {
      Object.assign(worlds[i].state.camera, { x, y });
      const { back } = frameOf(worlds[i], { window: { x: 0, y: 0, width, height } });
      for (const picture of ['sky', 'far', 'near']) {
        const copies = seen(back, picture);
        const overlap = (start, length, span) => Math.max(0, Math.min(span, start + length) - Math.max(0, start));
        const areas = copies.map((copy) => overlap(copy.x, copy.width, width) * overlap(copy.y, copy.height, height));
        expect(areas.reduce((a, b) => a + b) / (width * height)).toBeCloseTo(1, 5);
      }
    };
    fc.assert(fc.property(...sizes, covers), SEEDED);
  });

  test.each(['up', 'right'])('set pieces take turns as the camera goes %s', (towards) => {
    const world = gameOf({ place: 'wrecks' }, { do: 'scroll', speed: 20, towards });
    const passing = Array.from({ length: 40 }, () => seen(frameOf(play(world, 30)).back, 'piece')[0]?.picture);
    const turns = passing.filter((picture, i) => picture && picture !== passing[i - 1]);
    expect(turns.slice(0, 3)).toEqual(['wrecks/piece-1', 'wrecks/piece-2', 'wrecks/piece-1']);
  });
});

describe('ground that fits the field', () => {
  const places = {
    mine: {
      layers: [
        { picture: 'spaceport/ground', depth: 1, fit: 'field' },
        { picture: 'spaceport/overhead', depth: 1.5, fit: 'field' },
      ],
      landmarks: [{ picture: 'spaceport/pad', depth: 1, x: 30, y: -100 }],
    },
  };
  const start = () =>
    gameOf({ place: 'mine', places, field: { width: 540, height: 720 } }, { do: 'scroll', speed: 20, over: 0 });

  test('keeps its spot on the map, as does a landmark, whatever the window, the camera and the shake', () => {
    const world = start();
    const side = fc.integer({ min: 320, max: 3840 });
    const holds = (width, height, climbed, jolt) => {
      const window = { x: 0, y: 0, width, height };
      world.state.camera.y = -climbed;
      const { back } = frameOf(world, { window, shake: { x: jolt, y: -jolt } });
      const { field, scale } = layOut(window, world.content.stage.field, true);
      const isAt = (x, y, down) => (flat) =>
        Math.abs(flat.x + flat.width / 2 - field.x - (x - jolt) * scale) < 1 &&
        Math.abs(flat.y + flat.height * down - field.y - (y + climbed + jolt) * scale) < 1;
      expect(seen(back, 'ground').filter(isAt(270, 720, 1))).toHaveLength(1);
      expect(seen(back, 'pad').filter(isAt(300, 620, 0.5))).toHaveLength(1);
      expect(Math.abs(seen(back, 'ground')[0].width - 1600 * scale)).toBeLessThanOrEqual(1);
    };
    fc.assert(fc.property(side, side, fc.nat(300), fc.integer({ min: -9, max: 9 }), holds), SEEDED);
  });

  test('a landmark passes once', () => {
    const counts = framesOf(start(), 200).map(({ back }) => seen(back, 'pad').length);
    expect(counts.join('')).toMatch(/^1+0+$/);
  });

  test('with reduced motion it still moves, and nothing passes over it', () => {
    const world = play(start(), 5);
    expect(speedOf(world, 'ground', { reducedMotion: true })).toEqual([0, 20]);
    expect(seen(frameOf(world).back, 'overhead')).not.toEqual([]);
    expect(seen(frameOf(world, { reducedMotion: true }).back, 'overhead')).toEqual([]);
  });
});

describe.each(TRANSITIONS)('%s', (transition) => {
  const scene = { do: 'scene', wait: 10, place: 'core', light: { brightness: 0.2 }, weather: { snow: 1 }, over: 40 };
  const start = () => gameOf({ place: 'city' }, { ...scene, transition });

  test.each([true, false])('has the next place ready, and ends in it alone (rich: %s)', (isRich) => {
    const frames = framesOf(start(), 60, { isRich });
    const named = ({ back, front }) => new Set([...back, ...front].map(({ picture }) => picture));
    expect([...named(frames.at(-1))].filter((picture) => picture && !named(frames[0]).has(picture))).toEqual([]);
    expect([seen(frames[0].back, 'core'), seen(frames[0].front), seen(frames.at(-1).back, 'city')]).toEqual([
      [],
      [],
      [],
    ]);
    expect(frames.at(-1)).toMatchObject({ light: { brightness: expect.closeTo(0.2) }, accent: '#ffab70', glare: [] });
    for (const { back } of frames) {
      const skies = seen(back, '/sky');
      expect(skies[0].opacity).toBe(1);
      if (!isRich) expect(skies).toHaveLength(1);
    }
  });

  test('looks the same after a rewind into its middle', () => {
    const world = play(start(), 25);
    const [kept, frame] = [snapshot(world), frameOf(world)];
    expect(frameOf(play(world, 90))).not.toEqual(frame);
    restore(world, kept);
    expect(frameOf(world)).toEqual(frame);
  });

  test('is a plain, gradual fade with the reduced options', () => {
    const frames = framesOf(start(), 60, { reducedMotion: true, reducedFlashing: true, isRich: false });
    const shares = frames.map(({ back }) => seen(back, 'core/sky')[0]?.opacity ?? 0);
    expect(Math.max(...shares.slice(1).map((share, i) => share - shares[i]))).toBeLessThan(0.06);
    expect(shares.at(-1)).toBe(1);
    expect(frames.flatMap(({ glare, front, back }) => [...glare, ...front, ...seen(back, 'air/streaks')])).toEqual([]);
  });
});

describe('light', () => {
  /** The times that a series turns from rising to falling. */
  function peaksOf(values) {
    const slopes = values.map((value, i) => [i, Math.sign(value - (values[i - 1] ?? value))]).filter(([, up]) => up);
    return slopes.filter(([, up], i) => up < 0 && slopes[i - 1]?.[1] > 0).map(([tick]) => tick);
  }

  test('a script that tries to strobe flashes at most three times in any second', () => {
    const strobe = Array.from({ length: 200 }, (_, i) => [
      { do: 'scene', wait: 3, light: { brightness: i % 2 ? 0 : 1.2, pulse: 1 }, transition: 'cut' },
      { do: 'scene', transition: 'flash', over: 1 },
    ]);
    const frames = framesOf(gameOf({ weather: { storm: 1 } }, ...strobe.flat()), 600);
    const flashes = [frames.map(({ light }) => light.brightness), frames.map(({ glare }) => glare[0]?.opacity ?? 0)]
      .flatMap(peaksOf)
      .sort((a, b) => a - b);
    expect(flashes.length).toBeGreaterThan(10);
    for (let i = 3; i < flashes.length; i++) expect(flashes[i] - flashes[i - 3]).toBeGreaterThanOrEqual(60);
  });

  test.each([{ weather: { storm: 1 } }, { light: { pulse: 1 } }])('%j is steady with reduced flashing', (fields) => {
    const levels = (options) => new Set(framesOf(gameOf(fields), 300, options).map(({ light }) => light.brightness));
    expect(levels().size).toBeGreaterThan(10);
    expect(levels({ reducedFlashing: true }).size).toBe(1);
  });

  test('plain light changes nothing', () => {
    const plain = { colour: '#ffffff', brightness: 1 };
    expect(matrixOf(plain).flat()).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]);
    expect(washOf(plain).opacity).toBe(0);
  });

  test('shadows stay blue under a warm light, and go black with no light', () => {
    const shadow = (light) => matrixOf(light).map(([r, g, b, added]) => 0.05 * r + 0.05 * g + 0.15 * b + added);
    const [red, , blue] = shadow({ colour: '#ffc080', brightness: 1 });
    expect(blue).toBeGreaterThan(red);
    expect(shadow({ colour: '#ffc080', brightness: 0 })).toEqual([0, 0, 0]);
  });

  test('walls keep two fifths of their brightness in any light', () => {
    const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const holds = (light) => {
      const [red, green, blue] = matrixOf(onTerrain(light)).map((row) => row[0] + row[1] + row[2]);
      expect(0.3 * red + 0.55 * green + 0.15 * blue).toBeGreaterThan(0.4);
    };
    fc.assert(fc.property(fc.record({ colour, brightness: fc.nat(20).map((tenths) => tenths / 10) }), holds), SEEDED);
  });
});

test('has the next place ready on a first run too, whose script begins with the lesson', () => {
  const script = [
    { do: 'scene', wait: 60, place: 'forge' },
    ...Array(40).fill({ do: 'calm' }),
    { do: 'scene', place: 'city' },
  ];
  const world = worldWith({ script }, { lesson: true });
  world.state.script.next = world.content.lesson.length;
  expect(new Route(world.content).scenesAhead(world).map(({ place }) => place)).toEqual(['forge']);
});
