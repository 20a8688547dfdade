import { describe, expect, it } from 'vitest';
import { NOBODY } from '../../../src/components/values.js';
import { teleportWithRiders } from '../../../src/core/riders.js';
import { collisionSystem, combatSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { armourSystem } from '../../../src/systems/behaviours/armour.js';
import { attachmentSystem } from '../../../src/systems/behaviours/attachment.js';
import { courseSystem } from '../../../src/systems/behaviours/course.js';
import { muzzleSystem } from '../../../src/systems/behaviours/muzzle.js';
import { pathSystem } from '../../../src/systems/behaviours/path.js';
import { tailSystem } from '../../../src/systems/behaviours/tail.js';
import { poseSystem } from '../../../src/systems/drawing/pose.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { lifetimeSystem } from '../../../src/systems/lifetime.js';
import { movementSystem } from '../../../src/systems/movement.js';
import {
  all,
  enemyAt,
  healthOf,
  hurt,
  near,
  ofType,
  placeOf,
  runSystems,
  shotAt,
  speedOf,
  worldWith,
} from '../../support/world.js';

const ride = (world, ticks) =>
  runSystems(
    world,
    ticks,
    courseSystem,
    pathSystem,
    tailSystem,
    attachmentSystem,
    muzzleSystem,
    combatSystem,
    movementSystem,
    poseSystem,
    lifetimeSystem,
  );
const part = (enemy, x, y, fields) => ({ enemy, x, y, sway: 0, ...fields });
const placesOf = (world, component) => all(world, component).map((entity) => placeOf(world, entity));

describe('parts on parts', () => {
  const swing = { angle: 90, period: 40 };
  const arms = () => {
    const enemies = {
      body: { parts: [part('upper', 50, 0, { swing, mirror: 'x' })] },
      upper: { parts: [part('dummy', 30, 0)] },
    };
    const world = worldWith({ enemies });
    return { world, body: enemyAt(world, 'body', 270, 300) };
  };

  it('swing with the joint that they are on, and mirror it', () => {
    const { world } = arms();
    expect(placesOf(world, 'Attachment')).toEqual([near(320, 300), near(350, 300), near(220, 300), near(190, 300)]);
    ride(world, 11);
    expect(placesOf(world, 'Attachment')).toEqual([near(270, 350), near(270, 380), near(270, 350), near(270, 380)]);
    expect(all(world, 'Attachment').map((link) => world.components.Look.rotation[link])).toEqual([90, 90, -90, -90]);
  });

  it('turn with the angle of the part that they are on', () => {
    const world = worldWith({
      enemies: {
        body: { parts: [part('upper', 50, 0, { angle: 90, mirror: 'x' })] },
        upper: { parts: [part('dummy', 30, 0)] },
      },
    });
    enemyAt(world, 'body', 270, 300);
    ride(world, 1);
    expect(placesOf(world, 'Attachment')).toEqual([near(320, 300), near(320, 330), near(220, 300), near(220, 330)]);
  });

  it('fall with the part that they are on, and no others do', () => {
    const { world } = arms();
    hurt(world, all(world, 'Attachment')[0], 9);
    ride(world, 2);
    expect(placesOf(world, 'Attachment').map(({ x }) => x < 270)).toEqual([true, true]);
  });

  it('teleport with their enemy, so that they sweep nothing', () => {
    const { world, body } = arms();
    teleportWithRiders(world, body, 100, 100);
    ride(world, 1);
    for (const link of all(world, 'Attachment')) expect(speedOf(world, link)).toBeLessThan(1);
  });

  it('keep to the capacity, however they multiply', () => {
    const level = (enemy) => ({ parts: Array(8).fill(part(enemy, 9, 9, { mirror: 'x' })) });
    const enemies = Object.fromEntries(
      Array.from({ length: 12 }, (_, i) => [`level${i}`, level(i < 11 ? `level${i + 1}` : 'dummy')]),
    );
    const world = worldWith({ enemies });
    enemyAt(world, 'level0', 100, 100);
    expect(world.actors.size).toBe(200);
  });
});

describe('what shots do', () => {
  const shoot = (world, x, y) => {
    shotAt(world, x, y, { damage: 5 });
    return runSystems(world, 1, collisionSystem).map(({ type }) => type);
  };

  it('nothing to an enemy while a part shields it', () => {
    const world = worldWith({ enemies: { core: { health: 9, parts: [part('dummy', 80, 0, { shields: true })] } } });
    const core = enemyAt(world, 'core', 100, 100);
    expect(shoot(world, 100, 100)).toEqual(['deflect']);
    shoot(world, 180, 100);
    shoot(world, 100, 100);
    expect(healthOf(world, core)).toBe(4);
  });

  it('glance off, or pass their damage on, though a blast passes none', () => {
    const enemies = {
      core: { health: 99, parts: [part('plate', 80, 0), part('nerve', 160, 0)] },
      plate: { shots: 'glance' },
      nerve: { shots: 'pass' },
    };
    const world = worldWith({ enemies });
    const core = enemyAt(world, 'core', 100, 100);
    expect([shoot(world, 180, 100), shoot(world, 260, 100)]).toEqual([['deflect'], ['hit']]);
    world.queues.contacts.push({ type: 'blast', x: 0, y: 0, radius: Infinity, damage: 30, player: NOBODY });
    combatSystem(world);
    expect([healthOf(world, core), all(world, 'Attachment').length]).toEqual([64, 2]);
  });
});

describe('tailSystem', () => {
  const tail = { enemy: 'dummy', count: 4, spacing: 30, tip: 'tough' };
  const worm = (points) => {
    const world = worldWith({ enemies: { worm: { tail, path: 'way' } }, paths: { way: { points, speed: 5 } } });
    return { world, head: enemyAt(world, 'worm', points[0].x, points[0].y) };
  };
  const CORNER = [
    { x: 100, y: 200 },
    { x: 300, y: 200, corner: true },
    { x: 300, y: 250, halt: 999 },
  ];

  it('starts behind its head, and follows the very way that the head went', () => {
    const { world } = worm(CORNER);
    expect(placesOf(world, 'Segment')).toEqual([70, 40, 10, -20, -50].map((x) => near(x, 200)));
    ride(world, 80);
    expect(placesOf(world, 'Segment')).toEqual([near(300, 220), ...[290, 260, 230, 200].map((x) => near(x, 200))]);
  });

  it('closes the gap that a lost segment leaves', () => {
    const { world } = worm(CORNER);
    ride(world, 80);
    hurt(world, all(world, 'Segment')[0], 9);
    ride(world, 20);
    expect(placesOf(world, 'Segment')).toEqual([near(300, 220), ...[290, 260, 230].map((x) => near(x, 200))]);
  });

  it('blows up from the front when the head dies', () => {
    const { world, head } = worm(CORNER);
    ride(world, 80);
    hurt(world, head, 9);
    const ends = ofType(ride(world, 20), 'destroyed');
    expect(ends.map(({ x }) => Math.round(x))).toEqual([300, 290, 260, 230, 200]);
    expect([new Set(ends.map(({ tick }) => tick)).size, world.state.trails]).toEqual([5, {}]);
  });

  it('leaves quietly, and only when its tip has', () => {
    const { world } = worm([
      { x: 100, y: 600 },
      { x: 100, y: 700 },
    ]);
    ride(world, 54);
    expect(all(world, 'Enemy')).toHaveLength(6);
    expect([ride(world, 5), all(world, 'Enemy')]).toEqual([[], []]);
  });

  it('keeps a short trail, however slow the head and long the flight', () => {
    const points = [
      { x: 200, y: 200 },
      { x: 300, y: 200, speed: 0.1 },
      { x: 300, y: 300 },
    ];
    const { world } = worm(points);
    ride(world, 2000);
    expect(Object.values(world.state.trails)[0].length).toBeLessThan(45);
  });
});

describe('muzzleSystem', () => {
  const patterns = {
    quick: { cooldown: 9, emitters: [{ shape: 'fan' }] },
    slow: { cooldown: 99, warning: 30, emitters: [{ shape: 'fan' }] },
  };
  const guns = [
    { pattern: 'quick', x: 40, y: 10, mirror: 'x' },
    { pattern: 'slow', y: 30, delay: 5 },
  ];
  const armed = (kind) => {
    const world = worldWith({ patterns, enemies: { ship: { guns, ...kind } } });
    spawnPlayer(world);
    const enemy = enemyAt(world, 'ship', 200, 100);
    return {
      world,
      enemy,
      fire: (ticks) => ofType(runSystems(world, ticks, armourSystem, muzzleSystem, firingSystem), 'enemy-shot'),
    };
  };

  it('fires each gun from its own place, in its own time', () => {
    const shots = armed().fire(60);
    const ticksAt = (x) => shots.filter((shot) => shot.x === x).map(({ tick }) => tick);
    expect([ticksAt(240), ticksAt(160), ticksAt(200)]).toEqual([[19, 28, 37, 46, 55], [19, 28, 37, 46, 55], [54]]);
  });

  it('lights only the gun that is about to fire', () => {
    const { world, fire } = armed();
    fire(40);
    expect(all(world, 'Muzzle').map((gun) => world.components.Look.opacity[gun])).toEqual([0, 0, 1]);
  });

  it('holds fire while its enemy is guarded, and goes with it', () => {
    const { world, enemy, fire } = armed({ armour: { closed: 100, open: 100 } });
    expect(fire(101).map(({ tick }) => tick)).toEqual([100, 100]);
    hurt(world, enemy, 9);
    expect([fire(20), all(world, 'Muzzle')]).toEqual([[], []]);
  });
});
