import { describe, expect, it } from 'vitest';
import { MOST_WINGMEN } from '../../../src/content/schema/weapon.js';
import { bulletsOf } from '../../../src/core/bullets.js';
import { hasRoomForActor, isDead } from '../../../src/core/entities.js';
import { distanceBetween } from '../../../src/core/space.js';
import { spawnPickup } from '../../../src/prefabs/pickup.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { wingmenOf } from '../../../src/prefabs/wingman.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { pickupSystem } from '../../../src/systems/player/pickup.js';
import { seekerSystem } from '../../../src/systems/player/seeker.js';
import { focusSystem } from '../../../src/systems/player/weapons.js';
import { blockerSystem } from '../../../src/systems/wingmen/blocker.js';
import { flankSystem, orbitSystem, trailSystem } from '../../../src/systems/wingmen/stations.js';
import { wingmanSystem } from '../../../src/systems/wingmen/wingmen.js';
import {
  all,
  CAVE,
  command,
  enemyAt,
  headingOf,
  healthOf,
  hitShip,
  near,
  ofType,
  orbAt,
  placeOf,
  playTicks,
  runSystems,
  worldWith,
} from '../../support/world.js';

function flight(kind, count, { stage = {}, x = 270, y = 400 } = {}) {
  const world = worldWith(stage, { loadout: { wingmen: count } });
  const ship = spawnPlayer(world, { ship: kind, x, y });
  const fly = (ticks, system, dx = 0, dy = 0) => {
    world.components.Velocity.x[ship] = dx;
    world.components.Velocity.y[ship] = dy;
    runSystems(world, ticks, focusSystem, movementSystem, system);
  };
  const offsets = () =>
    wingmenOf(world, ship).map((wingman) => {
      const [own, leader] = [placeOf(world, wingman), placeOf(world, ship)];
      return { x: own.x - leader.x, y: own.y - leader.y };
    });
  return { world, ship, fly, offsets, ...world.content.ships[kind].wingmen };
}

describe('wingmen', () => {
  it('are gained by pickup up to a limit, and lost one at a time', () => {
    const { world, ship } = flight('kestrel', 0);
    for (let i = 0; i <= MOST_WINGMEN; i++) spawnPickup(world, { pickup: 'wingman', x: 270, y: 400 });
    expect(ofType(runSystems(world, 1, pickupSystem), 'wingman')).toHaveLength(MOST_WINGMEN);
    const before = wingmenOf(world, ship);
    hitShip(world, ship);
    expect(wingmenOf(world, ship)).toEqual(before.slice(0, -1));
  });

  it("belong to their own ship, and take none of the stage's capacity", () => {
    const world = worldWith({ capacity: { bullets: 16, actors: 16 } }, { loadout: { wingmen: 4 } });
    const ships = [0, 1, 2, 3].map(() => spawnPlayer(world));
    expect(hasRoomForActor(world)).toBe(true);
    hitShip(world, ships[1]);
    expect(ships.map((ship) => wingmenOf(world, ship).length)).toEqual([4, 3, 4, 4]);
  });

  it('fire the way that their ship does, only while it does, and for its player', () => {
    const { world, ship, gun } = flight('kestrel', 2, { stage: CAVE, x: 300, y: 200 });
    expect(runSystems(world, 20, wingmanSystem)).toEqual([]);
    command(world, ship, { fire: true });
    world.components.Player.facing[ship] = -1;
    runSystems(world, 2 * gun.cooldown, wingmanSystem);
    const shots = bulletsOf(world).map((shot) => [
      Math.round(headingOf(world, shot) / 90),
      world.components.Owner.player[shot],
    ]);
    expect(shots).toEqual(Array(4 * gun.barrels.length).fill([2, 0]));
  });

  it.each(['kestrel', 'swift', 'bastion'])("of %s stay on their ship's side of a wall", (kind) => {
    const { world, ship } = flight(kind, 4, { stage: { ...CAVE, flight: 'free', gravity: 0 }, x: 700, y: 600 });
    for (const x of [1, 1, -1, 1, 1, -1, -1, 1]) {
      playTicks(world, 25, { x });
      for (const wingman of wingmenOf(world, ship)) expect(placeOf(world, wingman).x).toBeLessThan(800);
    }
  });
});

describe('trailSystem', () => {
  it('tows them in a line, and under focus holds them in their places', () => {
    const { world, ship, fly, offsets, spacing } = flight('kestrel', 2, { x: 20 });
    fly(100, trailSystem, 4, 0);
    const line = [near(-spacing, 0, -1), near(-2 * spacing, 0, -1)];
    expect(offsets()).toEqual(line);
    command(world, ship, { focus: true });
    fly(40, trailSystem, -3, -3);
    expect(offsets()).toEqual(line);
  });
});

describe('flankSystem', () => {
  it('keeps a V behind the ship, which focus narrows', () => {
    const { world, ship, fly, offsets } = flight('swift', 4);
    fly(60, flankSystem);
    const [left, right, farLeft] = offsets();
    expect(right).toEqual(near(-left.x, left.y));
    expect(farLeft).toEqual(near(2 * left.x, 2 * left.y));
    expect([left.x < 0, left.y > 0]).toEqual([true, true]);
    command(world, ship, { focus: true });
    fly(60, flankSystem);
    expect(offsets()[1].x).toBeLessThan(right.x);
  });
});

describe('orbitSystem', () => {
  it('circles them about the ship, evenly spaced', () => {
    const { world, ship, fly, offsets, spacing } = flight('bastion', 2);
    fly(60, orbitSystem);
    const [first, second] = offsets();
    expect(second).toEqual(near(-first.x, -first.y));
    expect(distanceBetween(world, ship, wingmenOf(world, ship)[0])).toBeCloseTo(spacing, 0);
    fly(20, orbitSystem);
    expect(offsets()[0]).not.toEqual(near(first.x, first.y, -1));
  });
});

describe('blockerSystem', () => {
  it('stops a small bullet at any speed, and not a large one, nor one that misses', () => {
    const { world } = flight('bastion', 1);
    const bullets = [
      orbAt(world, 270, 300, { speed: 200 }),
      orbAt(world, 270, 400, { bullet: 'heavy' }),
      orbAt(world, 320, 400),
    ];
    movementSystem(world);
    blockerSystem(world);
    expect(bullets.map((bullet) => isDead(world, bullet))).toEqual([true, false, false]);
    expect(ofType(world.events, 'block')).toHaveLength(1);
  });

  it("is not done by other ships' wingmen", () => {
    const { world } = flight('kestrel', 1);
    orbAt(world, 270, 400);
    expect(runSystems(world, 1, blockerSystem)).toEqual([]);
  });
});

describe('seekerSystem', () => {
  it('turns a missile to the nearest enemy that it can hurt', () => {
    const { world, ship } = flight('swift', 1, { stage: { enemies: { mirror: { shots: 'glance' } } } });
    enemyAt(world, 'mirror', 200, 380);
    enemyAt(world, 'tough', 500, 400);
    command(world, ship, { fire: true });
    wingmanSystem(world);
    runSystems(world, 60, seekerSystem);
    expect(headingOf(world, all(world, 'Seeker')[0])).toBe(0);
  });

  it("lets Swift's wingmen hit what is far to one side", () => {
    const { world } = flight('swift', 2, { y: 640 });
    const target = enemyAt(world, 'tough', 480, 300);
    playTicks(world, 120, { fire: true });
    expect(healthOf(world, target)).toBeLessThan(1000);
  });
});
