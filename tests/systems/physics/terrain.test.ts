import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attach } from '../../../src/core/attach.js';
import { bulletsOf } from '../../../src/core/bullets.js';
import { teleport } from '../../../src/core/entities.js';
import { inView } from '../../../src/core/space.js';
import { startGame } from '../../../src/game/create-game.js';
import { status } from '../../../src/game/status.js';
import { step } from '../../../src/game/step.js';
import { collisionSystem, combatSystem } from '../../../src/game/systems.js';
import { PICKUP_HALF, spawnPickup } from '../../../src/prefabs/pickup.js';
import { SHIP_HALF, spawnPlayer } from '../../../src/prefabs/player.js';
import { courseSystem } from '../../../src/systems/behaviours/course.js';
import { trapSystem } from '../../../src/systems/behaviours/trap.js';
import { lifetimeSystem } from '../../../src/systems/lifetime.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { gravitySystem } from '../../../src/systems/physics/gravity.js';
import { terrainSystem } from '../../../src/systems/physics/terrain.js';
import { cameraSystem } from '../../../src/systems/stage/camera.js';
import {
  all,
  CAVE,
  enemyAt,
  headingOf,
  healthOf,
  ofType,
  placeOf,
  runSystems,
  SEEDED,
  shotAt,
  speedOf,
  velocityOf,
  worldWith,
} from '../../support/world.js';

const enemies = {
  bug: { speed: 5, terrain: 'explode' },
  ball: { speed: 5, terrain: 'bounce' },
  boulder: { falls: true },
  spike: { trap: { range: 30 } },
};
const cave = (setup) => worldWith({ ...CAVE, enemies }, setup);

describe('gravitySystem', () => {
  it('pulls only what falls, up to a terminal speed', () => {
    const world = cave();
    const [boulder, dummy] = [enemyAt(world, 'boulder', 100, 100), enemyAt(world, 'dummy', 100, 100)];
    runSystems(world, 2, gravitySystem);
    expect(velocityOf(world, boulder).y).toBeCloseTo(0.3);
    runSystems(world, 200, gravitySystem);
    expect([speedOf(world, boulder), speedOf(world, dummy)]).toEqual([world.content.tuning.fallSpeed, 0]);
  });
});

describe('terrainSystem', () => {
  it('stops ships, gems and shots at a wall one tile thick, at any speed', () => {
    const isStopped = (speed, x, y) => {
      const world = cave();
      const bodies = [spawnPlayer(world, { x, y }), spawnPickup(world, { pickup: 'gem', x, y })];
      const shot = shotAt(world, x, y, { angle: 0, speed });
      for (const body of bodies) world.components.Velocity.x[body] = speed;
      runSystems(world, 1, movementSystem, terrainSystem);
      expect(bodies.map((body) => placeOf(world, body).x)).toEqual([
        expect.closeTo(800 - SHIP_HALF, 1),
        expect.closeTo(800 - PICKUP_HALF, 1),
      ]);
      expect(placeOf(world, shot).x).toBeCloseTo(800);
      lifetimeSystem(world);
      expect(bulletsOf(world)).toEqual([]);
    };
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(fc.property(whole(101, 100_000), whole(700, 780), whole(420, 740), isStopped), {
      ...SEEDED,
      numRuns: 50,
    });
  });

  it('never leaves a ship inside a solid, whichever way it is thrown', () => {
    const velocity = fc.tuple(fc.integer({ min: -900, max: 900 }), fc.integer({ min: -900, max: 900 }));
    const staysOut = (throws) => {
      const world = cave();
      const ship = spawnPlayer(world);
      const { Position, Velocity } = world.components;
      for ([Velocity.x[ship], Velocity.y[ship]] of throws) {
        runSystems(world, 1, movementSystem, terrainSystem);
        expect(world.map.blocks(Position.x[ship], Position.y[ship], SHIP_HALF)).toBe(false);
      }
    };
    fc.assert(fc.property(fc.array(velocity, { minLength: 20, maxLength: 40 }), staysOut), { ...SEEDED, numRuns: 50 });
  });

  it('lets a ship slide along the ground, and rests a gem where it lands', () => {
    const world = cave();
    const [ship, gem] = [spawnPlayer(world, { x: 100, y: 740 }), spawnPickup(world, { pickup: 'gem', x: 500, y: 600 })];
    world.components.Velocity.x[ship] = 1;
    runSystems(world, 300, gravitySystem, movementSystem, terrainSystem);
    expect(placeOf(world, ship)).toEqual({ x: 400, y: expect.closeTo(760 - SHIP_HALF, 1) });
    expect(placeOf(world, gem)).toEqual({ x: 500, y: expect.closeTo(760 - PICKUP_HALF, 1) });
  });

  it('explodes a bug for no score, and bounces a ball', () => {
    const world = cave();
    spawnPlayer(world);
    const [, ball] = ['bug', 'ball'].map((name) => enemyAt(world, name, 760, 600, { angle: 0 }));
    const events = runSystems(world, 20, courseSystem, movementSystem, terrainSystem, combatSystem);
    expect(ofType(events, 'destroyed')).toHaveLength(1);
    expect(all(world, 'Enemy')).toEqual([ball]);
    expect([headingOf(world, ball), status(world).score]).toEqual([180, 0]);
  });

  it('lets a shot hit what stands before a wall, and nothing behind it', () => {
    const world = cave();
    Object.assign(world.state.camera, { x: 500, y: 400 });
    const targets = [enemyAt(world, 'tough', 770, 600), enemyAt(world, 'tough', 870, 600)];
    shotAt(world, 700, 600, { bullet: 'ray', angle: 0, speed: 300 });
    runSystems(world, 1, movementSystem, terrainSystem, collisionSystem);
    expect(targets.map((target) => healthOf(world, target))).toEqual([999, 1000]);
  });
});

describe('trapSystem', () => {
  it('hangs until a player passes below, warns, then drops', () => {
    const world = cave();
    const [ship, spike] = [spawnPlayer(world, { x: 100, y: 300 }), enemyAt(world, 'spike', 300, 50)];
    expect(runSystems(world, 100, trapSystem, gravitySystem)).toEqual([]);
    teleport(world, ship, 290, 300);
    expect(ofType(runSystems(world, 15, trapSystem, gravitySystem), 'dive')).toHaveLength(1);
    expect(speedOf(world, spike)).toBe(0);
    runSystems(world, 30, trapSystem, gravitySystem);
    expect(velocityOf(world, spike).y).toBeGreaterThan(0);
  });
});

describe('cameraSystem', () => {
  it('eases to the midpoint of the flying players', () => {
    const world = cave();
    spawnPlayer(world, { x: 700, y: 300 });
    const second = spawnPlayer(world, { x: 900, y: 340 });
    runSystems(world, 1, cameraSystem);
    expect(world.state.camera.x).toBeLessThan(400);
    runSystems(world, 300, cameraSystem);
    expect(world.state.camera).toMatchObject({ x: expect.closeTo(480), y: expect.closeTo(120) });
    attach(world, second, world.components.Downed);
    runSystems(world, 300, cameraSystem);
    expect(world.state.camera.x).toBeCloseTo(380);
  });

  it('stops at the edges of the map, and while it is locked', () => {
    const world = cave();
    const ship = spawnPlayer(world, { x: 1580, y: 20 });
    runSystems(world, 300, cameraSystem);
    expect(world.state.camera).toMatchObject({ x: 960, y: 0 });
    world.state.camera.locked = true;
    teleport(world, ship, 100, 700);
    runSystems(world, 10, cameraSystem);
    expect(world.state.camera).toMatchObject({ x: 960, y: 0 });
  });

  it('holds two players who fly apart in view', () => {
    const world = startGame(cave().content, cave({ players: 2 }).setup);
    for (let tick = 0; tick < 400; tick++) {
      step(world, [{ x: -1 }, { x: 1, y: -1 }]);
      for (const { x, y } of status(world).players) expect(inView(world, x, y, SHIP_HALF - 0.01)).toBe(true);
    }
    const [left, right] = status(world).players;
    expect(right.x - left.x).toBeCloseTo(640 - 2 * SHIP_HALF);
  });

  it('starts on the players, with nothing to interpolate', () => {
    const { camera } = startGame(cave().content, cave().setup).state;
    expect(camera).toMatchObject({ x: 20, y: 20, previousX: 20, previousY: 20 });
  });
});
