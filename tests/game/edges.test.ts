import { expect, test } from 'vitest';
import { createGame, createWorld, restore, snapshot, status, step } from '../../src/index.js';
import { crowd } from '../../src/systems/stage/crowd.js';

const stage = (script, fields = {}) => ({
  stage: { format: 'starwake-stage', version: 1, id: 'edge', name: 'Edge', script, ...fields },
});

test('a stage waits for enemies that fall, as for those that fly', () => {
  const world = createGame(
    stage(
      [
        { do: 'spawn', enemy: 'beetle', at: 0.1 },
        { do: 'await', until: 'clear' },
      ],
      { gravity: 0.1 },
    ),
  );
  for (let tick = 0; tick < 30; tick++) step(world);
  expect(status(world).outcome).toBe('playing');
  for (let tick = 0; tick < 600; tick++) step(world);
  expect(status(world).outcome).toBe('cleared');
});

test.each([
  [{ do: 'spawn', enemy: 'depot' }, /"depot" has no "speed"/],
  [{ do: 'stream', enemies: ['wasp', 'grunt'], every: 60 }, /"grunt" has no "speed"/],
  [{ do: 'spawn', enemy: 'chief' }, /"chief" is a boss/],
  [{ do: 'spawn', enemy: 'wasp', to: 0.5 }, /"to" needs an "at"/],
])('an entrance that could not work is refused: %j', (entrance, message) => {
  const boss = { title: 'Chief', x: 0.5, y: 0.2, phases: [{ name: 'One', health: 9, gun: 'spit' }] };
  expect(() =>
    createGame(stage([entrance], { enemies: { chief: { sprite: 'tank', radius: 30, speed: 1, boss } } })),
  ).toThrow(message);
});

test.each([
  [{ cap: 40 }, 40],
  [{ maxCap: 6 }, 6],
  [{}, 24],
])('a stream with %j peaks at %i, with what hatches and splits', (caps, most) => {
  const enemies = {
    mother: {
      sprite: 'hive',
      radius: 20,
      speed: 0.5,
      splits: { into: 'pebble', count: 8 },
      hatch: { enemy: 'mite', every: 20, count: 3 },
    },
  };
  const world = createGame({
    ...stage([{ do: 'stream', enemies: ['mother'], every: 4, ...caps }], { enemies }),
    invulnerable: true,
  });
  const sizes = Array.from({ length: 900 }, () => [step(world, [{ fire: true }]), crowd(world)][1]);
  expect(Math.max(...sizes)).toBe(most);
});

test('one world cannot change the content of another, or take its snapshot for a different stage', () => {
  const [ascent, siege] = [{ stage: 'ascent-1' }, { stage: 'siege-1' }].map(createGame);
  expect(() => Object.assign(createWorld().content.tuning, { novaDamage: 0 })).toThrow(TypeError);
  expect(() => restore(ascent, snapshot(siege))).toThrow(/snapshot of "City of Lamps", not of "First Light"/);
});
