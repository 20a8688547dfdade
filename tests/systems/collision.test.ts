import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bulletsOf } from '../../src/core/bullets.js';
import { isDead } from '../../src/core/entities.js';
import { cos, MISS, sin } from '../../src/core/maths.js';
import { isOnScreen } from '../../src/core/space.js';
import { collisionSystem, combatSystem } from '../../src/game/systems.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { rammingSystem } from '../../src/systems/combat/ramming.js';
import { movementSystem } from '../../src/systems/movement.js';
import { contactTime } from '../../src/systems/physics/contact-time.js';
import {
  all,
  enemyAt,
  enemyBullets,
  has,
  healthOf,
  ofType,
  orbAt,
  runSystems,
  SEEDED,
  shotAt,
  worldWith,
} from '../support/world.js';

function fight(stage = {}, setup = {}) {
  const world = worldWith(stage, setup);
  const ship = spawnPlayer(world, { x: 270, y: 600 });
  return {
    world,
    ship,
    hull: healthOf(world, ship),
    tally: world.state.tallies[0],
    ...world.components,
    ...world.content,
  };
}
const whole = (min, max) => fc.integer({ min, max });

describe('collisionSystem', () => {
  it('finds the same hits as testing every pair', () => {
    const body = (most) =>
      fc.record({ x: whole(-80, 620), y: whole(-80, 800), angle: whole(0, 359), speed: whole(0, most) });
    const enemies = Object.fromEntries(
      [2, 20, 90].map((radius, i) => [`size-${i}`, { radius, speed: 1, health: 1000 }]),
    );
    let hits = 0;
    const agrees = (targets, shots) => {
      const world = worldWith({ enemies });
      const { Hitbox } = world.components;
      const victims = targets.map(({ x, y, angle, speed }, i) =>
        enemyAt(world, `size-${i % 3}`, x, y, { angle, pace: speed }),
      );
      const rays = shots.map(({ x, y, ...flight }) => shotAt(world, x, y, { ...flight, bullet: 'ray' }));
      movementSystem(world);
      const touches = (ray, enemy) =>
        contactTime(world, ray, enemy, Hitbox.radius[ray] + Hitbox.radius[enemy]) !== MISS;
      const expected = victims.map((enemy) =>
        isOnScreen(world, enemy) ? rays.filter((ray) => touches(ray, enemy)).length : 0,
      );
      collisionSystem(world);
      expect(victims.map((enemy) => 1000 - healthOf(world, enemy))).toEqual(expected);
      hits += ofType(world.events, 'hit').length;
    };
    const many = (item, count) => fc.array(item, { minLength: count, maxLength: count });
    fc.assert(fc.property(many(body(40), 24), many(body(120), 60), agrees), SEEDED);
    expect(hits).toBeGreaterThan(1000);
  });

  it('never lets the fastest shot through the smallest target', () => {
    const connects = (angle, distance, speed) => {
      const world = worldWith({ enemies: { speck: { radius: 2 } } });
      const speck = enemyAt(world, 'speck', 270, 360);
      const shot = shotAt(world, 270 - cos(angle) * distance, 360 - sin(angle) * distance, { angle, speed });
      world.components.Hitbox.radius[shot] = 1;
      runSystems(world, Math.ceil(distance / speed), movementSystem, collisionSystem);
      expect(isDead(world, speck)).toBe(true);
    };
    fc.assert(fc.property(whole(0, 359), whole(1, 250), whole(30, 2000), connects), SEEDED);
  });

  it('scores one kill for any number of shots in one tick, and spends one shot on it', () => {
    const killsOnce = (count) => {
      const { world, tally } = fight();
      enemyAt(world, 'dummy', 100, 100);
      for (let i = 0; i < count; i++) shotAt(world, 100 + i, 100);
      expect(ofType(runSystems(world, 1, collisionSystem), 'destroyed')).toHaveLength(1);
      expect(tally).toMatchObject({ kills: 1, score: 100, shotsLanded: 1 });
      expect(bulletsOf(world)).toHaveLength(count - 1);
    };
    fc.assert(fc.property(whole(2, 9), killsOnce), { ...SEEDED, numRuns: 15 });
  });

  it('hits the first target on the path, and the older of two that tie', () => {
    const { world } = fight();
    const targets = [100, 200, 200].map((y) => enemyAt(world, 'tough', 100, y));
    shotAt(world, 100, 300, { speed: 250, damage: 3 });
    runSystems(world, 1, movementSystem, collisionSystem);
    expect(targets.map((target) => healthOf(world, target))).toEqual([1000, 997, 1000]);
  });

  it('never hurts the side that fired', () => {
    const { world, ship, hull } = fight();
    const enemy = enemyAt(world, 'tough', 100, 100);
    orbAt(world, 100, 100);
    shotAt(world, 270, 600, { player: 1 });
    expect(runSystems(world, 1, collisionSystem)).toEqual([]);
    expect([healthOf(world, enemy), healthOf(world, ship)]).toEqual([1000, hull]);
  });

  it('scores a kill for the player who fired', () => {
    const { world } = fight();
    spawnPlayer(world);
    enemyAt(world, 'dummy', 100, 100);
    shotAt(world, 100, 100, { player: 1 });
    collisionSystem(world);
    expect(world.state.tallies.map((tally) => tally.score)).toEqual([0, 100]);
    expect(world.state.xp).toBe(world.content.tuning.xpPerKill);
  });

  it('leaves the drop, the fragments and the last volley of a kill', () => {
    const { world } = fight({
      enemies: { rock: { drop: 'heal', splits: { into: 'dummy', count: 3 }, farewell: 'puff' } },
      patterns: { puff: { emitters: [{ shape: 'ring', count: 5 }] } },
    });
    enemyAt(world, 'rock', 100, 100);
    shotAt(world, 100, 100);
    runSystems(world, 1, collisionSystem);
    expect([all(world, 'Pickup'), all(world, 'Enemy'), enemyBullets(world)].map((list) => list.length)).toEqual([
      1, 3, 5,
    ]);
  });

  it('wears cover away with enemy shots, and lets players fire through it', () => {
    const { world, tally } = fight({ enemies: { block: { role: 'cover', health: 2 } } });
    const block = enemyAt(world, 'block', 100, 400);
    shotAt(world, 100, 400);
    orbAt(world, 100, 400);
    runSystems(world, 1, collisionSystem);
    expect([healthOf(world, block), enemyBullets(world).length]).toEqual([1, 0]);
    orbAt(world, 100, 400);
    runSystems(world, 1, collisionSystem);
    expect([all(world, 'Cover').length, tally.score]).toEqual([0, 0]);
  });
});

describe('a hit on a ship', () => {
  it('costs one hull point, breaks the chain and clears nearby bullets', () => {
    const { world, ship, hull, tally, Player } = fight();
    Player.chain[ship] = 9;
    const [, , , far] = [600, 601, 500, 300].map((y) => orbAt(world, 270, y));
    runSystems(world, 1, collisionSystem);
    expect([healthOf(world, ship), tally.hitsTaken, Player.chain[ship]]).toEqual([hull - 1, 1, 0]);
    expect(enemyBullets(world)).toEqual([far]);
  });

  it('gives a spell of invulnerability', () => {
    const { world, tally, tuning } = fight();
    orbAt(world, 270, 600);
    runSystems(world, 1, collisionSystem);
    orbAt(world, 270, 600);
    runSystems(world, tuning.invulnerableTicks - 1, collisionSystem);
    expect(tally).toMatchObject({ hitsTaken: 1, grazes: 0 });
    runSystems(world, 1, collisionSystem);
    expect(tally.hitsTaken).toBe(2);
  });

  it('downs a ship on its last point, unless practice made it invulnerable', () => {
    for (const invulnerable of [false, true]) {
      const { world, ship, Health } = fight({}, { invulnerable });
      Health.current[ship] = 1;
      orbAt(world, 270, 600);
      collisionSystem(world);
      expect(has(world, ship, 'Downed')).toBe(!invulnerable);
    }
  });
});

describe('a graze', () => {
  it('pays each player once for each bullet that passes close', () => {
    const { world, ship, hull, Player, tuning } = fight();
    spawnPlayer(world, { x: 310, y: 600 });
    orbAt(world, 290, 500, { speed: 4 });
    orbAt(world, 200, 500, { speed: 4 });
    runSystems(world, 50, movementSystem, collisionSystem);
    expect(world.state.tallies).toMatchObject([{ grazes: 1, score: tuning.grazePoints }, { grazes: 1 }]);
    expect([Player.nova[ship], healthOf(world, ship)]).toEqual([tuning.novaPerGraze, hull]);
    expect(tuning.novaPerGraze).toBeGreaterThan(tuning.novaPerKill);
  });
});

describe('rammingSystem', () => {
  it('hurts both the ship and the enemy, once', () => {
    const { world, ship, hull, tuning } = fight();
    const enemy = enemyAt(world, 'tough', 270, 600);
    runSystems(world, 5, rammingSystem, combatSystem);
    expect([healthOf(world, ship), healthOf(world, enemy)]).toEqual([hull - 1, 1000 - tuning.ramDamage]);
  });

  it('catches an enemy that crosses the ship within a tick', () => {
    const { world, tally } = fight({ enemies: { flyer: { speed: 40 } } });
    enemyAt(world, 'flyer', 270, 580);
    runSystems(world, 1, movementSystem, rammingSystem, combatSystem);
    expect(tally.hitsTaken).toBe(1);
  });

  it('lets a ship touch a harmless target and its own cover', () => {
    const { world, tally } = fight({ enemies: { target: { role: 'harmless' }, block: { role: 'cover' } } });
    for (const name of ['target', 'block']) {
      enemyAt(world, name, 270, 600);
      runSystems(world, 1, rammingSystem, combatSystem);
    }
    expect(tally).toMatchObject({ hitsTaken: 0, kills: 1 });
    expect(all(world, 'Cover')).toHaveLength(1);
  });

  it('crushes the cover that an enemy touches', () => {
    const { world } = fight({ enemies: { block: { role: 'cover', health: 50 } } });
    const [, spared] = [100, 200].map((x) => enemyAt(world, 'block', x, 400));
    enemyAt(world, 'dummy', 100, 395);
    runSystems(world, 1, rammingSystem, combatSystem);
    expect(all(world, 'Cover')).toEqual([spared]);
  });
});
