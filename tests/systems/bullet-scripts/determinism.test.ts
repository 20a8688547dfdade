import { addEntity, getAllEntities, removeEntity } from 'bitecs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bulletsOf } from '../../../src/core/bullets.js';
import { between } from '../../../src/core/random.js';
import { verifyReplay } from '../../../src/game/replays/playback.js';
import { decodeReplay, encodeReplay, replayToJson } from '../../../src/game/replays/replay-file.js';
import { simulate } from '../../../src/game/simulate.js';
import { checksum, createGame, restore, snapshot, step } from '../../../src/index.js';
import { stageWith } from '../../content/stages.js';
import { range } from '../../support/scripts.js';
import { all, mashing, SEEDED } from '../../support/world.js';

const TICKS = 260;
const curl = [
  { do: 'repeat', times: 3, every: 6, steps: [{ do: 'steer', turn: '$1 * $rand', speed: '2 + $i', ticks: 9 }] },
  { do: 'drift', aside: '$rand', ticks: 20 },
  { do: 'fire', aim: 'random', bullet: 'needle', hue: 'green' },
];
const patterns = {
  busy: {
    cooldown: 5,
    emitters: [
      { shape: 'ring', count: 3, script: [{ do: 'run', routine: 'curl' }], split: { after: 30, into: 'xml' } },
    ],
    script: [
      { do: 'steer', aim: 'random', speed: 1, ticks: 20 },
      {
        do: 'fire',
        repeat: 6,
        every: 7,
        aim: 'last',
        angle: 40,
        with: ['$i'],
        script: [{ do: 'run', routine: 'curl' }, { do: 'vanish' }],
      },
    ],
    alongside: [[{ do: 'fire', ring: 2, carrier: true, script: [{ do: 'run', routine: 'curl', with: [9] }] }]],
    routines: { curl },
  },
  xml: { bulletml: '<bulletml><action label="top"><wait>9*$rand</wait><fire><bullet/></fire></action></bulletml>' },
};
const stage = stageWith({
  patterns,
  capacity: { bullets: 120, actors: 40 },
  enemies: { caster: { sprite: 'tank', radius: 20, speed: 4, health: 8, gun: 'busy', farewell: 'xml' } },
  script: [
    { do: 'spawn', enemy: 'caster', count: 6, gap: 30, at: 0.2, to: 0.8 },
    { do: 'calm', wait: 9999 },
  ],
});
const newGame = () => createGame({ stage, players: 2, invulnerable: true });

function play(world) {
  step(world, mashing(1, world.state.tick, 2));
  return `${checksum(world)} ${JSON.stringify(world.events)}`;
}

const plain = newGame();
const seen = new Set();
const expected = Array.from({ length: TICKS }, () => {
  for (const name of ['Thread', 'Steered', 'Carrier', 'Guidance']) if (all(plain, name).length > 0) seen.add(name);
  return play(plain);
});

it('plays the same while rolling back in mid-script on every tick', () => {
  expect(seen.size).toBe(4);
  const world = newGame();
  const played = expected.map(() => {
    const saved = snapshot(world);
    for (let ahead = 0; ahead < 2; ahead++) step(world, [{ x: 1, fire: true }]);
    restore(world, saved);
    return play(world);
  });
  expect(played).toEqual(expected);
});

it('plays the same in another world, whose ids are scrambled and full of rubbish', () => {
  const [first, second, random] = [newGame(), newGame(), { seed: 5 }];
  const ids = Array.from({ length: 160 - getAllEntities(second).length }, () => [
    between(random, 0, 1),
    addEntity(second),
  ]);
  for (const [, id] of ids.sort(([a], [b]) => a - b)) {
    for (const field of Object.values(second.components).flatMap(Object.values)) field[id] = between(random, -999, 999);
    removeEntity(second, id);
  }
  const played = expected.map((_, tick) => {
    if (tick === 90) restore(second, snapshot(first));
    second.bulletPool.parked.reverse();
    return play(tick < 90 ? first : second);
  });
  expect(played).toEqual(expected);
});

it('records a replay that holds no XML, and verifies', () => {
  const replay = simulate(newGame(), 'sitter', TICKS);
  expect(JSON.stringify(replayToJson(replay))).not.toMatch(/bulletml|<action/);
  expect(verifyReplay(decodeReplay(encodeReplay(replay)))).toMatchObject({ ticks: TICKS, mismatch: undefined });
});

it('gives a world with no scripts no room for them', () => {
  const { components } = createGame({ stage: stageWith({}) });
  expect(Object.values(components.Script).map((field) => field.length)).not.toContain(components.Position.x.length);
});

it('keeps every position finite, whatever the numbers', () => {
  const amount = fc.constantFrom(
    0,
    1,
    -1,
    3,
    1e9,
    -1e9,
    '1e-320',
    '1 / 1e-320',
    '0 / 0',
    '$1 * $1',
    'sin(1e999)',
    '$rand * 1e999',
  );
  const change = fc.constantFrom('to', 'by', 'each-tick');
  const step = (verb, fields) => fc.record({ do: fc.constant(verb), ...fields });
  const { script } = fc.letrec((tie) => ({
    script: fc.array(
      fc.oneof(
        { maxDepth: 2 },
        step('steer', { turn: amount, speed: amount, change, ticks: amount }),
        step('steer', { aim: fc.constantFrom('own', 'player'), angle: amount, ticks: amount }),
        step('drift', { ahead: amount, aside: amount, change, ticks: amount }),
        step('repeat', { times: amount, every: fc.constant(1), steps: tie('script') }),
        step('fire', {
          aim: fc.constantFrom('own', 'last'),
          plus: fc.constantFrom('own', 'last'),
          count: fc.nat(3),
          carrier: fc.boolean(),
          with: fc.tuple(amount),
          script: tie('script'),
          ...{ angle: amount, speed: amount, spread: amount, distance: amount },
        }),
      ),
      { maxLength: 4 },
    ),
  }));
  let bullets = 0;
  const staysFinite = (steps) => {
    const { world, play } = range(
      { script: [{ do: 'fire', script: steps }, ...steps] },
      { capacity: { bullets: 32, actors: 16 } },
    );
    const { Position, Velocity } = world.components;
    for (let tick = 0; tick < 8; tick++) {
      play(1);
      bullets += bulletsOf(world).length;
      expect([Position.x, Position.y, Velocity.x, Velocity.y].every((field) => field.every(Number.isFinite))).toBe(
        true,
      );
    }
  };
  fc.assert(fc.property(script, staysFinite), { ...SEEDED, numRuns: 60 });
  expect(bullets).toBeGreaterThan(300);
});
