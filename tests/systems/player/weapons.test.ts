import { describe, expect, it } from 'vitest';
import { builtIn } from '../../../src/content/built-in.js';
import { bulletsOf } from '../../../src/core/bullets.js';
import { collisionSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { lifetimeSystem } from '../../../src/systems/lifetime.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { CAVE, command, enemyAt, headingOf, healthOf, ofType, runSystems, worldWith } from '../../support/world.js';

function armed(weapon, { stage = {}, setup = {}, ...options } = {}) {
  const world = worldWith(stage, setup);
  const ship = spawnPlayer(world, { x: 270, y: 600, weapon, ...options });
  command(world, ship, { fire: true });
  return { world, ship, level: world.content.weapons[weapon].levels[(options.level ?? 1) - 1] };
}

/** Fires one volley past targets at these places, and returns the damage to each. */
function volley(weapon, places, options = {}) {
  const { world } = armed(weapon, options);
  const targets = places.map(([x, y]) => enemyAt(world, 'tough', x, y));
  firingSystem(world);
  runSystems(world, 300, movementSystem, collisionSystem, lifetimeSystem);
  return targets.map((target) => 1000 - healthOf(world, target));
}

const { weapons, bullets, ships, upgrades } = builtIn.library;

describe('firing a weapon', () => {
  it('fires every barrel at each cooldown while fire is held', () => {
    const { world, ship, level } = armed('basic');
    expect(ofType(runSystems(world, level.cooldown * 3, firingSystem), 'shot')).toHaveLength(3);
    expect(bulletsOf(world)).toHaveLength(3 * level.barrels.length);
    command(world, ship, {});
    expect(runSystems(world, 100, firingSystem)).toEqual([]);
    expect(world.components.Cooldown.ticks[ship]).toBe(0);
  });

  it('fires up, right, or the way that the ship faces', () => {
    const aim = (stage, facing) => {
      const { world, ship } = armed('laser', { stage });
      world.components.Player.facing[ship] = facing;
      firingSystem(world);
      return headingOf(world, bulletsOf(world)[0]);
    };
    expect([aim({}, 1), aim(CAVE, 1), aim(CAVE, -1)]).toEqual([270, 0, 180]);
  });

  it('multiplies damage by the ship and the hangar', () => {
    const { world, level } = armed('basic', { ship: 'bastion', setup: { loadout: { upgrades: { power: 2 } } } });
    firingSystem(world);
    const damage = world.components.Bullet.damage[bulletsOf(world)[0]];
    expect(damage).toBeCloseTo(level.damage * ships.bastion.power * (1 + 2 * upgrades.power.step));
  });

  it.each(Object.keys(weapons))('%s connects at point-blank range, and each level is stronger', (weapon) => {
    expect(volley(weapon, [[270, 595]])[0]).toBeGreaterThan(0);
    const [first, second, third] = [1, 2, 3].map((level) => {
      const { world } = armed(weapon, { level });
      runSystems(world, 300, firingSystem);
      return bulletsOf(world).reduce((sum, shot) => sum + world.components.Bullet.damage[shot], 0);
    });
    expect(second).toBeGreaterThan(first);
    expect(third).toBeGreaterThan(second);
  });
});

describe('the five weapons', () => {
  const firstShot = (weapon) => weapons[weapon].levels[0];
  const damageOf = (weapon) => firstShot(weapon).damage * firstShot(weapon).barrels.length * ships.kestrel.power;

  it('Basic is a twin shot that stops at the first enemy', () => {
    expect(firstShot('basic').barrels).toHaveLength(2);
    expect(
      volley('basic', [
        [270, 400],
        [270, 300],
      ]),
    ).toEqual([expect.closeTo(damageOf('basic')), 0]);
  });

  it('Splatter bursts into fragments that hurt the neighbours and not what was struck', () => {
    const [struck, neighbour] = volley('splatter', [
      [270, 400],
      [305, 400],
    ]);
    expect(struck).toBeCloseTo(damageOf('splatter'));
    expect(neighbour).toBeGreaterThan(0);
    expect(volley('splatter', [[305, 400]])).toEqual([0]);
  });

  it('Fragment is wide and short', () => {
    const places = [
      [225, 450],
      [315, 450],
      [270, 600 - firstShot('fragment').range - 50],
    ];
    expect(volley('fragment', places).map((damage) => damage > 0)).toEqual([true, true, false]);
    expect(volley('basic', places).map((damage) => damage > 0)).toEqual([false, false, true]);
  });

  it('Bomb is the slowest, and damages an area once', () => {
    const { blast } = bullets[firstShot('bomb').bullet];
    const damage = expect.closeTo(damageOf('bomb'));
    expect(
      volley('bomb', [
        [270, 400],
        [270 + blast - 10, 400],
        [270 - blast - 30, 400],
      ]),
    ).toEqual([damage, damage, 0]);
    for (const other of ['basic', 'splatter', 'fragment', 'laser'])
      expect(firstShot('bomb').speed).toBeLessThan(firstShot(other).speed);
  });

  it('Laser pierces, hurting each enemy once', () => {
    const damage = expect.closeTo(damageOf('laser'));
    expect(
      volley('laser', [
        [270, 400],
        [270, 395],
        [270, 100],
      ]),
    ).toEqual([damage, damage, damage]);
  });

  it('forgets what a piercing shot hurt when the shot is gone', () => {
    const { world } = armed('laser');
    enemyAt(world, 'tough', 270, 400);
    firingSystem(world);
    runSystems(world, 100, movementSystem, collisionSystem, lifetimeSystem);
    expect(world.state.tallies[0].shotsLanded).toBeGreaterThan(0);
    expect(world.state.pierced).toEqual({});
  });
});
