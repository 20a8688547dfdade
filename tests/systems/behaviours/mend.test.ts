import { expect, it } from 'vitest';
import { mendSystem } from '../../../src/systems/behaviours/mend.js';
import { enemyAt, healthOf, ofType, runSystems, worldWith } from '../../support/world.js';

function menders(count) {
  const mender = { sprite: 'mender', radius: 9, health: 100, mend: { every: 1, range: 500, amount: 4 } };
  const world = worldWith({ enemies: { mender } });
  return { world, all: Array.from({ length: count }, (_, i) => enemyAt(world, 'mender', i, 100)) };
}

it('has each mender in turn heal a patient, until it is whole', () => {
  const { world, all } = menders(6);
  world.components.Health.current[all[0]] = 90;
  const events = runSystems(world, 3, mendSystem);
  expect(healthOf(world, all[0])).toBe(100);
  expect(ofType(events, 'mend')).toHaveLength(3);
});

it('looks at the healthy once a tick, however many menders there are', () => {
  const { world, all } = menders(100);
  const { Health } = world.components;
  let looks = 0;
  Health.max = new Proxy(Health.max, {
    get(max, entity) {
      looks++;
      return max[entity];
    },
  });
  runSystems(world, 2, mendSystem);
  expect(looks).toBeGreaterThan(0);
  expect(looks).toBeLessThanOrEqual(2 * all.length);
});
