import { entityExists } from 'bitecs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attach } from '../../src/core/attach.js';
import { cos, sin } from '../../src/core/maths.js';
import { inView } from '../../src/core/space.js';
import { status } from '../../src/game/status.js';
import { spawnPickup } from '../../src/prefabs/pickup.js';
import { lifetimeSystem } from '../../src/systems/lifetime.js';
import { movementSystem } from '../../src/systems/movement.js';
import { enemyAt, orbAt, placeOf, runSystems, SEEDED, worldWith } from '../support/world.js';

describe('lifetimeSystem', () => {
  it('retires and sweeps what has outlived its time', () => {
    const world = worldWith();
    const enemy = enemyAt(world, 'dummy', 100, 100);
    attach(world, enemy, world.components.Lifetime, { ticks: 2 });
    orbAt(world, 100, 100, { ticks: 3 });
    const counts = [1, 2, 3].map(() => {
      lifetimeSystem(world);
      return status(world).entities;
    });
    expect(counts).toEqual([2, 1, 0]);
    expect(entityExists(world, enemy)).toBe(false);
  });

  it('retires whatever leaves the field, on any side, and nothing that still shows', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const isRetired = (x, y, angle, speed) => {
      const world = worldWith({ enemies: { flyer: { speed } } });
      const pickup = spawnPickup(world, { pickup: 'heal', x, y });
      attach(world, pickup, world.components.Velocity, { x: cos(angle) * speed, y: sin(angle) * speed });
      const leavers = [pickup, enemyAt(world, 'flyer', x, y, { angle }), orbAt(world, x, y, { angle, speed })];
      runSystems(world, Math.ceil(1100 / speed), movementSystem, lifetimeSystem);
      expect(status(world).entities).toBe(0);
      const lastSeen = leavers.map((entity) => placeOf(world, entity));
      expect(lastSeen.some((place) => inView(world, place.x, place.y, -20))).toBe(false);
    };
    fc.assert(fc.property(whole(0, 540), whole(0, 720), whole(0, 359), whole(2, 40), isRetired), SEEDED);
  });

  it('spares what is on its way in, and what stands still outside the view', () => {
    const world = worldWith({ enemies: { flyer: { speed: 1 } } });
    enemyAt(world, 'flyer', 100, -500);
    enemyAt(world, 'dummy', 2000, 100);
    lifetimeSystem(world);
    expect(status(world).entities).toBe(2);
  });
});
