import { describe, expect, it } from 'vitest';
import { builtIn } from '../../../src/content/built-in.js';
import { bulletsOf } from '../../../src/core/bullets.js';
import { collisionSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { lifetimeSystem } from '../../../src/systems/lifetime.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { barrelsOf, weaponOf } from '../../../src/systems/player/barrels.js';
import { raysOf } from '../../../src/systems/player/laser.js';
import { focusSystem } from '../../../src/systems/player/weapons.js';
import {
  CAVE,
  command,
  enemyAt,
  has,
  headingOf,
  healthOf,
  ofType,
  runSystems,
  shotAt,
  worldWith,
} from '../../support/world.js';

function armed(weapon, { stage = {}, setup = {}, ...options } = {}) {
  const world = worldWith(
    { enemies: { wide: { radius: 150, health: 1000 }, mirror: { shots: 'glance' } }, ...stage },
    setup,
  );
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
      const { world, ship, level } = armed('fragment', { stage });
      world.components.Player.facing[ship] = facing;
      firingSystem(world);
      return headingOf(world, bulletsOf(world)[level.barrels.findIndex(([, angle]) => angle === 0)]);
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
      const target = enemyAt(world, 'wide', 270, 400);
      runSystems(world, 300, firingSystem, movementSystem, collisionSystem, lifetimeSystem);
      return 1000 - healthOf(world, target);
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

  it.each(Object.keys(weapons))('%s covers width, and under focus does more to what is straight ahead', (weapon) => {
    const damageWith = (focus) => {
      const { world, ship } = armed(weapon, { level: 3 });
      command(world, ship, { fire: true, focus });
      const place = (x) => enemyAt(world, 'tough', x, 330);
      const ahead = place(270);
      runSystems(world, 10, focusSystem);
      runSystems(world, 120, firingSystem, movementSystem, collisionSystem, lifetimeSystem);
      const widest = Math.max(
        ...barrelsOf(world, ship, ship, weaponOf(world, ship)).map(({ angle }) => Math.abs(angle + 90)),
      );
      return { ahead: 1000 - healthOf(world, ahead), widest };
    };
    const [wide, narrow] = [false, true].map(damageWith);
    expect(narrow.ahead).toBeGreaterThan(wide.ahead);
    expect(narrow.widest).toBeLessThanOrEqual(wide.widest / 2);
  });

  it.each(['basic', 'laser'])("%s passes an enemy that has not come past the stage's shot margin", (weapon) => {
    const isHurtAt = (stage, x, y, from) => {
      const { world } = armed(weapon, { stage: { ...stage, shotMargin: 80 }, ...from });
      const target = enemyAt(world, 'tough', x, y);
      runSystems(world, 90, firingSystem, movementSystem, collisionSystem, lifetimeSystem);
      return healthOf(world, target) < 1000;
    };
    expect([69, 70].map((y) => isHurtAt({}, 270, y, { y: 200 }))).toEqual([false, true]);
    expect([471, 470].map((x) => isHurtAt({ heading: 'right' }, x, 600, { x: 340 }))).toEqual([false, true]);
  });

  it('a piercing shot hurts each enemy once, and is forgotten when it is gone', () => {
    const world = worldWith({ bullets: { spear: { sprite: 'shot-basic', radius: 6, pierces: true } } });
    spawnPlayer(world);
    const targets = [400, 395, 100].map((y) => enemyAt(world, 'tough', 270, y));
    shotAt(world, 270, 600, { bullet: 'spear', speed: 20, damage: 2 });
    runSystems(world, 100, movementSystem, collisionSystem, lifetimeSystem);
    expect(targets.map((target) => healthOf(world, target))).toEqual([998, 998, 998]);
    expect(world.state.pierced).toEqual({});
  });
});

describe('the Laser', () => {
  const burn = (world, ticks) => runSystems(world, ticks, firingSystem, collisionSystem);

  it('is held with no bullets, grows to its range, and goes out when fire is let go', () => {
    const { world, ship, level } = armed('laser');
    burn(world, 1);
    expect(raysOf(world, ship).map((ray) => ray.length)).toEqual(level.barrels.map(() => level.speed));
    burn(world, 60);
    expect([raysOf(world, ship)[0].length, bulletsOf(world)]).toEqual([level.range, []]);
    command(world, ship, {});
    burn(world, 1);
    expect(has(world, ship, 'Lasing')).toBe(false);
  });

  it('hurts every enemy in a line alike, once for each cooldown, and none that is off screen', () => {
    const { world, level } = armed('laser');
    burn(world, 30);
    const targets = [500, 495, 420, -40].map((y) => enemyAt(world, 'tough', 270, y));
    burn(world, 3 * level.cooldown);
    const damage = expect.closeTo(3 * level.damage * level.barrels.length);
    expect(targets.map((target) => 1000 - healthOf(world, target))).toEqual([damage, damage, damage, 0]);
  });

  it('ends on an enemy that it cannot hurt', () => {
    const { world } = armed('laser');
    const [before, , behind] = [
      ['tough', 520],
      ['mirror', 460],
      ['tough', 420],
    ].map(([kind, y]) => enemyAt(world, kind, 270, y));
    expect(ofType(burn(world, 30), 'deflect').length).toBeGreaterThan(0);
    expect([before, behind].map((target) => healthOf(world, target) < 1000)).toEqual([true, false]);
  });

  it('ends on a wall', () => {
    const { world, ship } = armed('laser', { stage: CAVE, x: 600, y: 600 });
    world.state.camera = { ...world.state.camera, x: 400, y: 380 };
    const [before, behind] = [700, 900].map((x) => enemyAt(world, 'tough', x, 600));
    burn(world, 30);
    expect(raysOf(world, ship)[0].length).toBeCloseTo(200, 0);
    expect([before, behind].map((target) => healthOf(world, target) < 1000)).toEqual([true, false]);
  });
});
