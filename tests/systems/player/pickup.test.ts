import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtIn } from '../../../src/content/built-in.js';
import { attach } from '../../../src/core/attach.js';
import { bulletsOf } from '../../../src/core/bullets.js';
import { markDead } from '../../../src/core/entities.js';
import { status } from '../../../src/game/status.js';
import { PICKUP_HALF, spawnPickup } from '../../../src/prefabs/pickup.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { regenerationSystem } from '../../../src/systems/combat/regeneration.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { topSpeed } from '../../../src/systems/player/handling.js';
import { magnetSystem } from '../../../src/systems/player/magnet.js';
import { pickupSystem } from '../../../src/systems/player/pickup.js';
import { supplySystem } from '../../../src/systems/stage/supply.js';
import {
  all,
  CAVE,
  command,
  headingOf,
  healthOf,
  hitShip,
  ofType,
  placeOf,
  runSystems,
  SEEDED,
  worldWith,
} from '../../support/world.js';

const shield = { max: 100, perPoint: 15, regain: 2, every: 600 };

function collector(stage = {}, setup = {}) {
  const world = worldWith(stage, setup);
  const ship = spawnPlayer(world, { x: 270, y: 300 });
  const take = (pickup, times = 1) => {
    for (let i = 0; i < times; i++) spawnPickup(world, { pickup, x: 270, y: 300 });
    return runSystems(world, 1, pickupSystem);
  };
  return { world, ship, take, hull: healthOf(world, ship), ...world.components, ...world.content };
}

describe('pickupSystem', () => {
  it.each(Object.keys(builtIn.library.pickups))('pays points and XP for %s, and announces it', (name) => {
    const { world, take, pickups } = collector();
    expect(ofType(take(name), 'pickup')).toMatchObject([{ name, player: 0 }]);
    expect([status(world).score, world.state.xp]).toEqual([pickups[name].points, pickups[name].xp]);
    expect(world.state.xp).toBeGreaterThan(0);
  });

  it('gives a pickup once, to the nearest of the ships that touch it', () => {
    const takenOnce = (distances) => {
      const world = worldWith();
      for (const distance of distances) spawnPlayer(world, { x: 270 + distance, y: 300 });
      spawnPickup(world, { pickup: 'gem', x: 270, y: 300 });
      runSystems(world, 2, pickupSystem, pickupSystem);
      const nearest = distances.indexOf(Math.min(...distances));
      expect(world.state.tallies.map((tally) => tally.gems)).toEqual(distances.map((_, i) => Number(i === nearest)));
    };
    fc.assert(fc.property(fc.array(fc.nat(30), { minLength: 2, maxLength: 4 }), takenOnce), { ...SEEDED, numRuns: 40 });
  });

  it('leaves a pickup that is out of reach, or on a beacon', () => {
    const { world, ship, take, Downed } = collector();
    spawnPickup(world, { pickup: 'gem', x: 301, y: 300 });
    expect(runSystems(world, 1, pickupSystem)).toEqual([]);
    attach(world, ship, Downed);
    expect(take('heal')).toEqual([]);
  });

  it('heals one point, up to the maximum', () => {
    const { world, ship, take, hull, Health } = collector();
    Health.current[ship] = 1;
    take('heal');
    expect(healthOf(world, ship)).toBe(2);
    take('heal', 20);
    expect(healthOf(world, ship)).toBe(hull);
  });

  it('adds a hull point and refills, up to a cap', () => {
    const { world, ship, take, hull, Health, tuning } = collector();
    Health.current[ship] = 1;
    take('hull');
    expect([healthOf(world, ship), Health.max[ship]]).toEqual([hull + 1, hull + 1]);
    take('hull', 30);
    expect(Health.max[ship]).toBe(tuning.maxHull);
  });

  it('multiplies speed, up to a cap', () => {
    const { world, ship, take, tuning } = collector();
    const base = topSpeed(world, ship);
    take('speed');
    expect(topSpeed(world, ship)).toBeCloseTo(base * tuning.speedBoost);
    take('speed', 30);
    expect(topSpeed(world, ship)).toBeCloseTo(base * tuning.maxSpeedBoost);
  });

  it('raises the damage of the weapon held, and of no other', () => {
    const { world, ship, take, Bullet, Cooldown, tuning, weapons, ships } = collector();
    const gain = (weapon) => {
      Cooldown.ticks[ship] = 0;
      command(world, ship, { fire: true });
      firingSystem(world);
      return Bullet.damage[bulletsOf(world).at(-1)] / weapons[weapon].levels[0].damage / ships.kestrel.power - 1;
    };
    take('damage');
    expect(gain('basic')).toBeCloseTo(tuning.damageBoost);
    take('damage', 101);
    expect(gain('basic')).toBeCloseTo(tuning.damageBoost * tuning.maxDamageBoosts);
    take('bomb');
    expect(gain('bomb')).toBeCloseTo(0);
  });

  it('switches weapon, or levels up the one held to 3 at most', () => {
    const { world, ship, take, Player } = collector();
    const held = ['bomb', 'bomb', 'laser', 'laser', 'laser'].map((weapon) => {
      take(weapon);
      return `${world.tables.weapons.names[Player.weapon[ship]]} ${Player.level[ship]}`;
    });
    expect(held).toEqual(['bomb 1', 'bomb 2', 'laser 2', 'laser 3', 'laser 3']);
  });
});

describe('magnetSystem', () => {
  it.each([
    [60, 0, 180],
    [70, 0, 90],
    [70, 3, 180],
  ])('at %d px with %d upgrades leaves a pickup heading %d', (distance, magnet, heading) => {
    const { world } = collector({}, { loadout: { upgrades: { magnet } } });
    const pickup = spawnPickup(world, { pickup: 'gem', x: 270 + distance, y: 300 });
    magnetSystem(world);
    expect(headingOf(world, pickup)).toBe(heading);
  });
});

describe('a shield', () => {
  it('makes a hull point worth 15, to lose or to heal', () => {
    const { world, ship, take, hull, Health } = collector({ shield });
    expect(hull).toBe(100);
    hitShip(world, ship);
    hitShip(world, ship);
    expect(healthOf(world, ship)).toBe(70);
    take('heal');
    expect(healthOf(world, ship)).toBe(85);
    take('hull');
    expect(Health.max[ship]).toBe(115);
  });

  it.each([
    [50, 54],
    [99, 100],
    [0, 0],
  ])('regenerates from %d to %d in 20 s', (from, to) => {
    const { world, ship, Health } = collector({ shield });
    Health.current[ship] = from;
    runSystems(world, 1200, regenerationSystem);
    expect(healthOf(world, ship)).toBe(to);
  });
});

describe('supplySystem', () => {
  function supplied(world, ticks) {
    runSystems(world, ticks, supplySystem);
    const { Pickup, Spawn } = world.components;
    return all(world, 'Pickup').map(
      (pickup) => `${world.tables.pickups.names[Pickup.kind[pickup]]} ${Spawn.tick[pickup] + 1}`,
    );
  }

  it('sends each pickup of a list in turn', () => {
    const { world } = collector({ supplies: [{ pickups: ['heal', 'speed'], every: 100 }] });
    expect(supplied(world, 300)).toEqual(['heal 100', 'speed 200', 'heal 300']);
  });

  it('hurries on the last hull point', () => {
    const { world, ship, Health } = collector({ supplies: [{ pickups: ['heal'], every: 300, urgent: 100 }] });
    expect(supplied(world, 150)).toEqual([]);
    Health.current[ship] = 1;
    expect(supplied(world, 150)).toEqual(['heal 151', 'heal 251']);
  });

  it('drops one gem from the sky, and the next a second after it is gone', () => {
    const { world } = collector({ ...CAVE, supplies: [{ pickups: ['gem'], every: 60, single: true }] });
    expect(supplied(world, 500)).toEqual(['gem 60']);
    const [gem] = all(world, 'Pickup');
    expect(placeOf(world, gem).y).toBeLessThan(2 * PICKUP_HALF);
    markDead(world, gem);
    expect(supplied(world, 100)).toEqual(['gem 560']);
  });
});
