import { describe, expect, it } from 'vitest';
import { builtIn } from '../../src/content/built-in.js';
import { attach } from '../../src/core/attach.js';
import { teleport } from '../../src/core/entities.js';
import { RAIL_HEIGHT, SHIP_HALF, spawnPlayer } from '../../src/prefabs/player.js';
import { poseSystem } from '../../src/systems/drawing/pose.js';
import { movementSystem } from '../../src/systems/movement.js';
import { gravitySystem } from '../../src/systems/physics/gravity.js';
import { confinementSystem } from '../../src/systems/player/confinement.js';
import { flightSystem } from '../../src/systems/player/flight.js';
import { topSpeed } from '../../src/systems/player/handling.js';
import {
  CAVE,
  command,
  enemyAt,
  healthOf,
  orbAt,
  placeOf,
  runSystems,
  speedOf,
  velocityOf,
  worldWith,
} from '../support/world.js';

describe('movementSystem', () => {
  it('moves actors and bullets by their velocity, and remembers where they were', () => {
    const world = worldWith({ enemies: { flyer: { speed: 2 } } });
    const [enemy, bullet] = [enemyAt(world, 'flyer', 10, 20), orbAt(world, 5, 5, { angle: 0, speed: 3 })];
    runSystems(world, 2, movementSystem);
    expect([placeOf(world, enemy), placeOf(world, bullet)]).toEqual([
      { x: 10, y: 24 },
      { x: 11, y: 5 },
    ]);
    expect(world.components.Position.previousY[enemy]).toBe(22);
  });
});

describe('flightSystem', () => {
  function flying(given, stage = {}, options = {}) {
    const world = worldWith(stage);
    const ship = spawnPlayer(world, options);
    command(world, ship, given);
    flightSystem(world);
    return { world, ship, top: topSpeed(world, ship) };
  }

  it.each([
    [{ x: 1 }, 1],
    [{ x: -1, y: 1 }, 1],
    [{ y: 0.5 }, 0.5],
  ])('flies %j at %d of top speed', (given, share) => {
    const { world, ship, top } = flying(given);
    expect(speedOf(world, ship)).toBeCloseTo(top * share);
  });

  it('slows under focus', () => {
    const { world, ship, top } = flying({ x: 1, focus: true });
    expect(speedOf(world, ship)).toBeCloseTo(top * world.content.tuning.focusSpeed);
  });

  it('stops the all-rounder dead on release, and lets the light ship glide', () => {
    const kept = ['kestrel', 'swift'].map((name) => {
      const { world, ship, top } = flying({ x: 1 }, {}, { ship: name });
      command(world, ship, {});
      flightSystem(world);
      return speedOf(world, ship) / top;
    });
    expect(kept[0]).toBe(0);
    expect(kept[1]).toBeGreaterThan(0);
    expect(kept[1]).toBeCloseTo(builtIn.library.ships.swift.glide);
  });

  it('makes the heavy ship the slowest and toughest, and the light one the opposite', () => {
    const [light, plain, heavy] = ['swift', 'kestrel', 'bastion'].map((name) => {
      const { world, ship } = flying({ x: 1 }, {}, { ship: name });
      return { speed: speedOf(world, ship), hull: healthOf(world, ship) };
    });
    expect([light.speed > plain.speed, plain.speed > heavy.speed]).toEqual([true, true]);
    expect(heavy.hull).toBeGreaterThan(Math.max(light.hull, plain.hull));
  });

  it('moves only sideways on the rail, and brings a ship back to it', () => {
    const { world, ship, top } = flying({ x: 1, y: -1 }, { flight: 'rail' });
    expect(velocityOf(world, ship)).toEqual({ x: top, y: 0 });
    teleport(world, ship, 100, 300);
    runSystems(world, 300, flightSystem, movementSystem);
    expect(placeOf(world, ship).y).toBeCloseTo(720 - RAIL_HEIGHT);
  });

  it('climbs under thrust, and falls without it', () => {
    const { world, ship } = flying({ y: -1 }, CAVE);
    runSystems(world, 10, flightSystem, gravitySystem);
    expect(velocityOf(world, ship).y).toBeLessThan(0);
    command(world, ship, {});
    runSystems(world, 200, flightSystem, gravitySystem);
    expect(velocityOf(world, ship).y).toBe(world.content.tuning.fallSpeed);
  });

  it('lifts gravity while free flight is in force', () => {
    const { world, ship } = flying({}, CAVE);
    world.state.flight = 'free';
    runSystems(world, 10, flightSystem, gravitySystem);
    expect(speedOf(world, ship)).toBe(0);
  });

  it('turns round under thrust, unless focused; never in a side-scroller', () => {
    const facing = ({ world, ship }) => world.components.Player.facing[ship];
    expect(facing(flying({ x: -1 }, CAVE))).toBe(-1);
    expect(facing(flying({ x: -1, focus: true }, CAVE))).toBe(1);
    expect(facing(flying({ x: -1 }, { heading: 'right' }))).toBe(1);
  });

  it('ignores the commands of a downed player', () => {
    const { world, ship } = flying({}, CAVE);
    attach(world, ship, world.components.Downed);
    command(world, ship, { x: -1, y: -1 });
    flightSystem(world);
    expect([speedOf(world, ship), world.components.Player.facing[ship]]).toEqual([0, 1]);
  });
});

describe('confinementSystem', () => {
  it.each([
    [-1, SHIP_HALF, SHIP_HALF],
    [1, 540 - SHIP_HALF, 720 - SHIP_HALF],
  ])('holds a ship flying by %d in view', (way, x, y) => {
    const world = worldWith();
    const ship = spawnPlayer(world);
    command(world, ship, { x: way, y: way });
    runSystems(world, 600, flightSystem, confinementSystem, movementSystem);
    expect(placeOf(world, ship)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  });
});

describe('poseSystem', () => {
  it('spins, and turns an enemy to its course without flying it upside down', () => {
    const world = worldWith({
      enemies: { rock: { spin: 2 }, dart: { speed: 1, faces: 'down' }, bug: { speed: 1, faces: 'left' } },
    });
    const { Look } = world.components;
    const enemies = ['rock', 'dart', 'bug'].map((name) => enemyAt(world, name, 0, 0, { angle: 20 }));
    runSystems(world, 3, poseSystem);
    expect(enemies.map((enemy) => [Look.rotation[enemy], Look.flipX[enemy]])).toEqual([
      [6, 0],
      [-70, 0],
      [20, 1],
    ]);
  });

  it('flips and tilts a ship the way it moves', () => {
    const world = worldWith(CAVE);
    const ship = spawnPlayer(world);
    command(world, ship, { x: -1 });
    runSystems(world, 20, flightSystem, poseSystem);
    expect(world.components.Look.flipX[ship]).toBe(1);
    expect(world.components.Look.rotation[ship]).toBeLessThan(-3);
  });
});
