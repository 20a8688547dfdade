import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtIn } from '../../src/content/built-in.js';
import { markDead, removeDead } from '../../src/core/entities.js';
import { checksum } from '../../src/game/checksum.js';
import { createWorld } from '../../src/game/create-world.js';
import { spawnPickup } from '../../src/prefabs/pickup.js';
import { all, enemyAt, has, orbAt, SEEDED, shotAt, worldWith } from '../support/world.js';

/** Every field of every component that an entity has, but for its identity. */
function fieldsOf(world, entity) {
  const { Spawn, ...stores } = world.components;
  return Object.entries(stores)
    .filter(([name]) => has(world, entity, name))
    .map(([name, store]) => [name, Spawn.dead[entity], Object.values(store).map((field) => field[entity])]);
}

describe('entities', () => {
  it('are listed in spawn order whatever their ids', () => {
    const world = worldWith();
    const [first, second] = [enemyAt(world, 'dummy', 1, 1), enemyAt(world, 'dummy', 2, 2)];
    markDead(world, first);
    expect(all(world, 'Enemy')).toEqual([second]);
    removeDead(world);
    const third = enemyAt(world, 'dummy', 3, 3);
    expect(third).toBe(first);
    expect(all(world, 'Enemy')).toEqual([second, third]);
  });

  it('inherit nothing from an earlier holder of their id', () => {
    const names = Object.keys(builtIn.library.enemies);
    const spawner = fc.oneof(
      fc.constantFrom(...names).map((enemy) => (world) => enemyAt(world, enemy, 50, 60)),
      fc.constant((world) => spawnPickup(world, { pickup: 'heal', x: 50, y: 60 })),
    );
    const isClean = (spawnOld, spawnNew) => {
      const [used, fresh] = [createWorld(), createWorld()];
      const old = [spawnOld(used), shotAt(used, 1, 1)];
      for (const entity of old) {
        for (const [name, store] of Object.entries(used.components)) {
          if (name !== 'Spawn') for (const field of Object.values(store)) field[entity] = 77;
        }
        markDead(used, entity);
      }
      removeDead(used);
      used.state.random = { ...fresh.state.random };
      const reused = [spawnNew(used), orbAt(used, 5, 5)];
      expect(reused).toEqual(old);
      const expected = [spawnNew(fresh), orbAt(fresh, 5, 5)].map((entity) => fieldsOf(fresh, entity));
      expect(reused.map((entity) => fieldsOf(used, entity))).toEqual(expected);
    };
    fc.assert(fc.property(spawner, spawner, isClean), { ...SEEDED, numRuns: 60 });
  });

  it('skip a spawn when the pool is full, and take one again when there is room', () => {
    const world = worldWith({ capacity: { bullets: 16, actors: 16 } });
    const bullets = Array.from({ length: 16 }, (_, i) => orbAt(world, i, 0));
    const enemies = Array.from({ length: 16 }, (_, i) => enemyAt(world, 'dummy', i, 0));
    const before = checksum(world);
    expect(orbAt(world, 0, 0)).toBeUndefined();
    expect(enemyAt(world, 'dummy', 0, 0)).toBeUndefined();
    expect(spawnPickup(world, { pickup: 'heal', x: 0, y: 0 })).toBeUndefined();
    expect(checksum(world)).toBe(before);
    markDead(world, bullets[3]);
    markDead(world, enemies[3]);
    removeDead(world);
    expect([orbAt(world, 0, 0), enemyAt(world, 'dummy', 0, 0)]).toEqual([bullets[3], enemies[3]]);
  });
});
