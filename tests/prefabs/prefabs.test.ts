import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/content/errors.js';
import { isDead } from '../../src/core/entities.js';
import { snapshot } from '../../src/core/snapshot.js';
import { createWorld } from '../../src/game/create-world.js';
import { status } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';
import { collisionSystem, SYSTEMS } from '../../src/game/systems.js';
import { spawnBullet } from '../../src/prefabs/bullet.js';
import { spawnEnemy } from '../../src/prefabs/enemy.js';
import { spawnPickup } from '../../src/prefabs/pickup.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { topSpeed } from '../../src/systems/player/handling.js';
import { CAVE, enemyAt, headingOf, healthOf, orbAt, placeOf, runSystems, shotAt, worldWith } from '../support/world.js';

const at = { x: 100, y: 100 };
const orb = { ...at, bullet: 'orb', angle: 0, speed: 1 };
const SPAWN = {
  player: (world, options) => spawnPlayer(world, options),
  enemy: (world, options) => spawnEnemy(world, options),
  bullet: (world, options) => spawnBullet(world, options),
  pickup: (world, options) => spawnPickup(world, options),
};

describe('bad options', () => {
  it.each([
    ['player', null, 'options must be an object'],
    ['player', { ship: 'kestral' }, 'Did you mean "kestrel"'],
    ['player', { weapon: 'lazer' }, 'Did you mean "laser"'],
    ['player', { level: 4 }, 'level: must be a whole number from 1 to 3, not 4'],
    ['player', { x: Number.NaN }, 'x: must be a finite number, not NaN'],
    ['enemy', undefined, 'options must be an object'],
    ['enemy', { ...at, enemy: 'metor' }, 'Did you mean "meteor"'],
    ['enemy', { enemy: 'meteor', x: 1 }, 'y: must be a finite number, not undefined'],
    ['enemy', { ...at, enemy: 'meteor', pace: Infinity }, 'pace: must be a finite number'],
    ['enemy', { ...at, enemy: 'meteor', drop: 'hael' }, 'unknown pickup "hael"'],
    ['bullet', 5, 'options must be an object'],
    ['bullet', { ...orb, bullet: 'constructor' }, 'unknown bullet "constructor"'],
    ['bullet', { ...orb, speed: '3' }, 'speed: must be a finite number, not "3"'],
    ['bullet', { ...orb, angle: undefined }, 'angle: must be a finite number'],
    ['bullet', { ...orb, player: -2 }, 'player: must be a whole number from 0 to 3'],
    ['pickup', undefined, 'options must be an object'],
    ['pickup', { ...at, pickup: 'gme' }, 'unknown pickup "gme"'],
    ['pickup', { pickup: 'gem' }, 'x: must be a finite number'],
  ])('to spawn a %s, %j is refused and leaves the world as it was', (kind, options, message) => {
    const world = createWorld();
    const before = snapshot(world);
    expect(() => SPAWN[kind](world, options)).toThrow(InputError);
    expect(() => SPAWN[kind](world, options)).toThrow(message);
    expect(snapshot(world)).toEqual(before);
  });

  it('refuses a fifth player', () => {
    const world = createWorld();
    for (let i = 0; i < 4; i++) spawnPlayer(world);
    expect(() => spawnPlayer(world)).toThrow('at most 4 players');
  });
});

describe('spawnPlayer', () => {
  it('numbers the players, gives each their ship, and sets them apart', () => {
    const world = worldWith({}, { players: 2, ship: ['swift', 'bastion'] });
    const ships = [spawnPlayer(world), spawnPlayer(world)];
    const { swift, bastion } = world.content.ships;
    expect(ships.map((ship) => world.components.Owner.player[ship])).toEqual([0, 1]);
    expect(ships.map((ship) => healthOf(world, ship))).toEqual([swift.hull, bastion.hull]);
    expect(placeOf(world, ships[0]).x).toBeLessThan(placeOf(world, ships[1]).x);
  });

  it('applies the hull and engine upgrades', () => {
    const world = worldWith({}, { loadout: { upgrades: { hull: 2, engine: 1 } } });
    const ship = spawnPlayer(world);
    const { ships, upgrades } = world.content;
    expect(healthOf(world, ship)).toBe(ships.kestrel.hull + 2 * upgrades.hull.step);
    expect(topSpeed(world, ship)).toBeCloseTo(ships.kestrel.speed * (1 + upgrades.engine.step));
  });

  it('starts on the start tile of a map', () => {
    const world = worldWith(CAVE);
    expect(placeOf(world, spawnPlayer(world))).toEqual({ x: 340, y: 220 });
  });
});

describe('spawnEnemy', () => {
  it('sets off from the side ahead', () => {
    const headings = ['up', 'right'].map((heading) => {
      const world = worldWith({ heading, enemies: { flyer: { speed: 2 } } });
      return headingOf(world, enemyAt(world, 'flyer', 100, 100));
    });
    expect(headings).toEqual([90, 180]);
  });

  it('scales health with difficulty and players, but not that of cover', () => {
    const world = worldWith({ enemies: { block: { role: 'cover', health: 4 } } }, { players: 3, difficulty: 'brutal' });
    const scale = world.difficulty.health * (1 + 2 * world.content.tuning.healthPerPlayer);
    expect(healthOf(world, enemyAt(world, 'tough', 0, 0))).toBeCloseTo(1000 * scale);
    expect(healthOf(world, enemyAt(world, 'block', 0, 0))).toBe(4);
  });
});

describe('an empty world', () => {
  it('runs every system alone on one of everything, with no player', () => {
    for (const system of new Set(Object.values(SYSTEMS).flat())) {
      const world = createWorld();
      for (const enemy of world.tables.enemies.names) enemyAt(world, enemy, 270, 200);
      for (const pickup of world.tables.pickups.names) spawnPickup(world, { pickup, ...at });
      for (const bullet of world.tables.bullets.names) {
        shotAt(world, 270, 200, { bullet, player: 3, damage: 50 });
        orbAt(world, 270, 200, { bullet });
      }
      runSystems(world, 200, system);
      const { x, y } = world.components.Position;
      expect([...x, ...y].every(Number.isFinite), system.name).toBe(true);
    }
  });

  it('lets the shot of a player who does not exist kill, for no score', () => {
    const world = createWorld();
    spawnPlayer(world);
    const enemy = enemyAt(world, 'drone', 100, 100);
    shotAt(world, 100, 100, { player: 2, damage: 1e6 });
    collisionSystem(world);
    expect(isDead(world, enemy)).toBe(true);
    expect(status(world).score).toBe(0);
  });

  it('has no outcome, so stepping it still scores', () => {
    const world = createWorld();
    step(world);
    spawnPlayer(world);
    enemyAt(world, 'drone', 100, 100);
    shotAt(world, 100, 100, { damage: 1e6 });
    step(world);
    expect(status(world)).toMatchObject({ outcome: 'playing', score: world.content.enemies.drone.points });
  });
});
