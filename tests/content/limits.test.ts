import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/content/limits.js';
import { createGame, parseStage, status, step } from '../../src/index.js';
import { enemyWith, faultOf, parsed, ROOM, stageFault, stageWith, utf8 } from './stages.js';

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const splitting = (into, count = 1) => ({ emitters: [{ shape: 'ring', count, split: into && { after: 1, into } }] });

describe('a limit takes its own value and refuses one more:', () => {
  it('file size', () => {
    const padded = (size) => utf8(JSON.stringify(stageWith()).padEnd(size));
    expect(parseStage(padded(LIMITS.stageBytes)).id).toBe('test');
    expect(faultOf(() => parseStage(padded(LIMITS.stageBytes + 1)))).toBe('stage: larger than the limit of 1 MB');
  });

  it('nesting', () => {
    const nested = (depth) => faultOf(() => parseStage(utf8('['.repeat(depth) + ']'.repeat(depth))));
    expect(nested(LIMITS.nesting)).toContain('not a starwake-stage file');
    expect(nested(LIMITS.nesting + 1)).toBe('stage:1:25: nested deeper than the limit of 24');
    expect(nested(500_000)).toContain('nested deeper');
  });

  const marks = (count) => ({
    map: { rows: [...ROOM, '2'.repeat(count)] },
    script: [{ do: 'populate', enemy: 'depot', tile: '2' }],
  });
  const loop = (count) => ({
    script: [
      { do: 'mark', wait: 59 },
      ...many(count - 100, () => ({ do: 'spawn', enemy: 'meteor' })),
      { do: 'spawn', enemy: 'meteor', count: 50, mirror: true },
      { do: 'repeat' },
    ],
  });
  const gun = (count) => ({
    patterns: {
      p: {
        cooldown: 11,
        emitters: [
          { shape: 'ring', count: 59, repeat: 50, every: 1 },
          { shape: 'fan', count: count - 2950 },
        ],
      },
    },
  });
  it.each([
    [
      'map area',
      LIMITS.mapTiles / 256,
      (rows) => ({ map: { rows: ['S'.padEnd(256, '.'), ...many(rows - 1, () => '')] } }),
    ],
    ['run length', LIMITS.runTicks, (timeLimit) => ({ timeLimit })],
    ['script steps', LIMITS.scriptSteps, (count) => ({ script: many(count, () => ({ do: 'calm' })) })],
    [
      'definitions',
      LIMITS.definitions,
      (count) => ({ enemies: Object.fromEntries(many(count, (i) => [`e${i}`, enemyWith()])) }),
    ],
    ['group size', LIMITS.groupSize, (count) => ({ script: [{ do: 'spawn', enemy: 'meteor', count }] })],
    ['marked tiles', LIMITS.markedTiles, marks],
    ['enemies a second', LIMITS.enemiesPerSecond, loop],
    ['bullets a second', LIMITS.bulletsPerSecond, gun],
    ['bullets alive', LIMITS.bullets, (bullets) => ({ capacity: { bullets, actors: 16 } })],
    ['actors alive', LIMITS.actors, (actors) => ({ capacity: { bullets: 16, actors } })],
  ])('%s', (name, limit, make) => {
    expect(parsed(make(limit)).id).toBe('test');
    const stated = name === 'map area' ? LIMITS.mapTiles : limit;
    expect(stageFault(make(limit + 1))).toMatch(new RegExp(`(limit is|limit of|to) ${stated}\\b`));
  });
});

describe('what spawns itself', () => {
  const phases = [{ name: 'P', health: 1, gun: 'p', parts: [{ enemy: 'a', x: 0, y: 0 }] }];
  it.each([
    [{ patterns: { a: splitting('a') } }],
    [{ patterns: { a: splitting('b'), b: splitting('a') } }],
    [{ enemies: { a: enemyWith({ splits: { into: 'a', count: 2 } }) } }],
    [
      {
        enemies: {
          a: enemyWith({ hatch: { enemy: 'b', every: 10 } }),
          b: enemyWith({ splits: { into: 'a', count: 1 } }),
        },
      },
    ],
    [{ enemies: { a: enemyWith({ boss: { title: 'A', x: 0, y: 0, phases } }) }, patterns: { p: splitting() } }],
  ])('is refused (%#)', (fields) => {
    expect(stageFault(fields)).toContain('"a" spawns itself');
  });

  it('is refused when it only multiplies, however long the chain', () => {
    const link = (i) => ({ emitters: many(16, () => splitting(i < 199 ? `p${i + 1}` : undefined, 64).emitters[0]) });
    const patterns = Object.fromEntries(many(200, (i) => [`p${i}`, link(i)]));
    expect(stageFault({ patterns })).toMatch(/patterns.p0: makes .* bullets a second; the limit is 3000/);
  });

  it('is held to the capacity when each generation hatches the next', () => {
    const generation = (i) =>
      enemyWith({ speed: 1, hatch: i < 9 ? { enemy: `e${i + 1}`, every: 10, count: 12 } : undefined });
    const enemies = Object.fromEntries(many(10, (i) => [`e${i}`, generation(i)]));
    const world = createGame({
      stage: stageWith({ enemies, script: [{ do: 'spawn', enemy: 'e0' }] }),
      invulnerable: true,
    });
    for (let tick = 0; tick < 150; tick++) step(world);
    expect(status(world).entities).toBe(world.content.stage.capacity.actors);
  });
});

it('ends a loop with no wait in it at the time limit', () => {
  const world = createGame({ stage: stageWith({ timeLimit: 50, script: [{ do: 'mark' }, { do: 'repeat' }] }) });
  for (let tick = 0; tick < 50; tick++) step(world);
  expect(status(world).outcome).toBe('failed');
});
