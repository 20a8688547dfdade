import { describe, expect, it } from 'vitest';
import { PILOTS } from '../../src/game/pilots/pilot.js';
import * as api from '../../src/index.js';
import { plainScene } from '../support/scene.js';

const { createGame, createPilot, createWorld, InputError, parseStage, renderSystem, restore, snapshot, step } = api;

function expectRefusal(call, message) {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
}

describe.each(PILOTS)('the pilot %s', (name) => {
  it('is refused a player that no game has, a bad seed or bad options', () => {
    for (const player of [-1, 0.5, Number.NaN, 4, Infinity, '1', null])
      expectRefusal(() => createPilot(name, { player }), 'player: must be a whole number from 0 to 3');
    for (const seed of [Number.NaN, Infinity, 'lucky', {}, 1n, Symbol()])
      expectRefusal(() => createPilot(name, { seed }), 'seed: must be a finite number');
    for (const options of [null, 1, 'two']) expectRefusal(() => createPilot(name, options), 'must be an object');
  });

  it('flies only a player that the world has', () => {
    const pilot = createPilot(name, { player: 2 });
    const game = (players) => createGame({ stage: 'ascent-1', players });
    expectRefusal(() => pilot(game(2)), 'there is no player 2: this world has 2');
    expectRefusal(() => createPilot(name)(createWorld()), 'there is no player 0');
    expectRefusal(() => pilot({}), 'world: must be a world');
    expect(pilot(game(3))).toEqual(name === 'idle' ? {} : { fire: true });
  });
});

it('lets a pilot take any seed that counts as a finite number', () => {
  const flown = (seed) => {
    const [world, pilot] = [createGame({ stage: 'ascent-1' }), createPilot('novice', { seed })];
    for (let tick = 0; tick < 90; tick++) step(world, [pilot(world)]);
    return api.checksum(world);
  };
  expect(flown('7')).toBe(flown(7));
  expect(new Set([7, -7, 7.5, 1.7e12].map(flown)).size).toBe(4);
});

const TAKE_NO_WORLD = ['createGame', 'createWorld', 'createPilot', 'parseStage', 'InputError'];

it.each(Object.entries(api).filter(([name]) => !TAKE_NO_WORLD.includes(name)))(
  '%s refuses what is not a world',
  (_, call) => {
    for (const given of [undefined, null, 'ascent-1', {}, snapshot(createWorld())])
      expectRefusal(() => call(given, {}), 'world: must be a world');
  },
);

it('parseStage refuses what is not bytes', () => {
  const buffer = new ArrayBuffer(2);
  for (const given of [undefined, '{}', {}, [123, 125], buffer, new DataView(buffer)])
    expectRefusal(() => parseStage(given), "bytes: must be a file's content");
});

it('restore refuses what is not a snapshot, and leaves the world as it was', () => {
  const world = createGame({ stage: 'siege-1' });
  const before = snapshot(world);
  for (const given of [undefined, world, { stage: before.stage }, { ...before, bullets: undefined }])
    expectRefusal(() => restore(world, given), 'saved: must be what snapshot returned');
  expect(snapshot(world)).toEqual(before);
});

describe('renderSystem', () => {
  const world = createGame({ stage: 'siege-1' });

  it('names what is wrong with its scene or its alpha', () => {
    expectRefusal(() => renderSystem(world), 'scene.views: must be a Map');
    expectRefusal(() => renderSystem(world, { ...plainScene(), art: undefined }), 'scene.art: must be a function');
    expectRefusal(() => renderSystem(world, plainScene(), Number.NaN), 'alpha: must be a finite number');
  });

  it("asks no more of a scene than it uses, and passes on the scene's own errors", () => {
    const scene = plainScene();
    renderSystem(world, { ...scene, releaseSprite: undefined });
    expect(scene.sprites).toHaveLength(1);
    expect(() => renderSystem(world, { ...plainScene(), art: () => null.sheet })).toThrow(TypeError);
  });
});
