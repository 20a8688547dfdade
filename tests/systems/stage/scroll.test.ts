import { describe, expect, it } from 'vitest';
import { isOnScreen } from '../../../src/core/space.js';
import { createGame } from '../../../src/game/create-game.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { cameraSystem } from '../../../src/systems/stage/camera.js';
import { postingSystem } from '../../../src/systems/stage/postings.js';
import { scrollSystem } from '../../../src/systems/stage/scroll.js';
import { enemyWith, stageWith } from '../../content/stages.js';
import {
  across,
  all,
  corridor,
  HOLD,
  headingOf,
  healthOf,
  near,
  ofType,
  orbAt,
  placeOf,
  playTicks,
  runSystems,
  velocityOf,
  viewPlaceOf,
  worldWith,
} from '../../support/world.js';

const scroll = (speed, fields) => ({ do: 'scroll', speed, over: 0, ...fields });
const moveView = (world, ticks) =>
  runSystems(world, ticks, spawningSystem, postingSystem, movementSystem, scrollSystem, cameraSystem);

function flown(stage, ...script) {
  const world = worldWith({ ...stage, script: [...script, HOLD] });
  return { world, ship: spawnPlayer(world) };
}

describe('scrollSystem', () => {
  it.each([
    [undefined, 0, -20],
    ['down', 0, 20],
    ['left', -20, 0],
    ['right', 20, 0],
  ])('moves the view towards %s', (towards, x, y) => {
    const { world } = flown({}, scroll(2, { towards }));
    moveView(world, 10);
    expect(world.state.camera).toMatchObject(near(x, y));
  });

  it('speeds up, slows and stops evenly', () => {
    const { world } = flown(corridor(), scroll(4, { over: 4 }), scroll(0, { wait: 6, over: 2 }));
    const speeds = Array.from({ length: 9 }, () => moveView(world, 1) && world.state.scroll.x);
    expect(speeds).toEqual([1, 2, 3, 4, 4, 4, 2, 0, 0]);
  });

  it.each([
    ['the edge of the map', {}, 60 * 40 - 640],
    ['its stop', { stop: 'a' }, 30.5 * 40 - 320],
  ])('brakes for %s, and halts exactly', (_, fields, end) => {
    const { world } = flown(
      corridor({
        a: [
          [1, 1],
          [30, 1],
          [50, 1],
        ],
      }),
      scroll(12, fields),
      { do: 'await', until: 'halt' },
      { do: 'notice', text: 'Here' },
    );
    const speeds = [];
    while (ofType(moveView(world, 1), 'notice').length === 0 && speeds.length < 400) speeds.push(world.state.scroll.x);
    expect(world.state.camera.x).toBeCloseTo(end);
    expect(Math.max(...speeds.slice(1).map((speed, i) => speeds[i] - speed))).toBeLessThan(0.7);
    expect(speeds.length).toBeLessThan(400);
  });

  it('plays a fight as a still view would', () => {
    const points = [
      { x: 100, y: -20 },
      { x: 300, y: 200 },
      { x: 100, y: 300, halt: 999 },
    ];
    const boss = {
      title: 'B',
      x: 0.5,
      y: 0.2,
      phases: [
        {
          name: 'P',
          health: 999,
          gun: 'shot',
          patrol: { width: 50, height: 9, period: 99 },
          parts: [{ enemy: 'tough', x: 40, y: 0 }],
        },
      ],
    };
    const stage = {
      paths: { way: { points } },
      patterns: { shot: { cooldown: 20, emitters: [{ shape: 'fan', aim: 'player', angle: 30 }] } },
      enemies: {
        worm: { gun: 'shot', path: 'way', tail: { enemy: 'dummy', count: 2, spacing: 20 } },
        diver: { dive: { every: 99, speed: 3 } },
        lord: { boss },
      },
    };
    const [still, moving] = [0, 3].map((speed) => {
      const script = [
        { do: 'spawn', enemy: 'worm' },
        { do: 'formation', rows: [['diver']], columns: 3 },
        { do: 'boss', enemy: 'lord' },
      ];
      const { world } = flown(stage, scroll(speed, { towards: 'right' }), ...script);
      playTicks(world, 200, { x: -0.1 });
      return all(world, 'Position').map((entity) => viewPlaceOf(world, entity));
    });
    expect(still.length).toBeGreaterThan(15);
    expect(moving).toEqual(still.map(({ x, y }) => near(x, y, 4)));
  });

  it('gives the view back to the players', () => {
    const { world } = flown(corridor(), scroll(2), { do: 'follow', wait: 100 });
    playTicks(world, 300);
    expect(world.state.camera).toMatchObject({ x: expect.closeTo(0, 0), locked: false });
  });

  it('has players who have the view come back to a place that they have left', () => {
    const script = [
      { do: 'await', until: 'place', tile: 'a', wait: 200 },
      { do: 'notice', text: 'Home' },
    ];
    const { world } = flown(corridor({ a: [[1, 0]] }), ...script);
    expect([{ x: 1 }, { x: -1 }].map((held) => ofType(playTicks(world, 300, held), 'notice').length)).toEqual([0, 1]);
  });

  it('lets the script wait for a place, even one that passed while it was busy', () => {
    const wait = (tile, ticks) => [
      { do: 'await', until: 'place', tile, wait: ticks },
      { do: 'notice', text: tile },
    ];
    const { world } = flown(corridor({ a: [[20, 0]], b: [[21, 0]] }), scroll(4), ...wait('a', 0), ...wait('b', 300));
    expect(ofType(moveView(world, 400), 'notice')).toMatchObject([
      { name: 'a', tick: 45 },
      { name: 'b', tick: 345 },
    ]);
  });
});

describe('what stands on a map that scrolls', () => {
  const populate = (enemy, tile = '1') => ({ do: 'populate', enemy, tile });

  it('is placed just out of sight, stays with the ground, and is let go once passed', () => {
    const row = Array.from({ length: 40 }, (_, i) => [20 + i, 1]);
    const { world } = flown(
      { ...corridor({ 1: row }), capacity: { bullets: 16, actors: 24 } },
      scroll(4),
      populate('dummy'),
    );
    const seen = new Map();
    for (let tick = 0; tick < 480; tick++) {
      moveView(world, 1);
      for (const enemy of all(world, 'Enemy')) {
        const { x } = placeOf(world, enemy);
        if (!seen.has(x)) seen.set(x, isOnScreen(world, enemy));
      }
    }
    expect([...seen]).toEqual(row.map(([column]) => [column * 40 + 20, false]));
  });

  it('fails the stage if it is an objective that is left behind', () => {
    const { world } = flown(
      { ...corridor({ 1: [[5, 1]] }), enemies: { depot: { role: 'objective' } } },
      scroll(4),
      populate('depot'),
    );
    expect(ofType(playTicks(world, 100), 'objective-lost')).toHaveLength(1);
    expect(world.state.outcome).toBe('failed');
  });

  it('clings to the floor, the ceiling or a wall', () => {
    const tiles = {
      '#': [
        [5, 9],
        [6, 0],
        [7, 2],
        [10, 2],
      ],
      1: [
        [6, 1],
        [8, 2],
        [9, 2],
        [5, 8],
      ],
    };
    const { world } = flown({ ...corridor(tiles), enemies: { gun: { clings: true } } }, scroll(0), populate('gun'));
    moveView(world, 1);
    const { Look } = world.components;
    expect(all(world, 'Enemy').map((gun) => [placeOf(world, gun), Look.rotation[gun], Look.flipY[gun]])).toEqual([
      [near(260, 50), 0, 1],
      [near(330, 100), 90, 0],
      [near(390, 100), -90, 0],
      [near(220, 350), 0, 0],
    ]);
  });

  it('is flown over, and can be shot, if it is a ground target', () => {
    const { world, ship } = flown({ enemies: { silo: { ground: true } } }, scroll(6), {
      do: 'spawn',
      enemy: 'silo',
      at: 0.5,
      count: 2,
      gap: 140,
    });
    playTicks(world, 150);
    expect([healthOf(world, ship), world.state.tallies[0].kills, all(world, 'Enemy').length]).toEqual([3, 0, 1]);
    playTicks(world, 60, { fire: true });
    expect(world.state.tallies[0].kills).toBe(1);
  });

  it('lets enemies in over the edge of the map', () => {
    const { world } = flown({ ...corridor(), enemies: { flier: { speed: 2 } } }, scroll(1), {
      do: 'spawn',
      enemy: 'flier',
      from: 'top',
      at: 0.5,
    });
    playTicks(world, 50);
    expect(viewPlaceOf(world, all(world, 'Enemy')[0])).toEqual(near(320, 85));
  });
});

describe('walls', () => {
  it.each([
    ['#', false, 0],
    ['#', true, 1],
    ['H', true, 1],
    ['I', false, 0],
    ['=', true, 0],
    ['^', false, 1],
  ])('"%s" stops a ship, and with "hurts" %s costs %i', (tile, hurts, hits) => {
    const { world, ship } = flown(corridor({ [tile]: across(5) }, { hurts }));
    const events = playTicks(world, 60, { x: 1 });
    expect(placeOf(world, ship).x).toBeCloseTo(200 - 14, 1);
    expect([world.state.tallies[0].hitsTaken, ofType(events, 'scrape').length]).toEqual([hits, hits]);
  });

  it('leave a floor to be flown over', () => {
    const { world, ship } = flown(corridor({ ':': across(5) }, { hurts: true }));
    playTicks(world, 60, { x: 1 });
    expect([placeOf(world, ship).x > 240, healthOf(world, ship)]).toEqual([true, 3]);
  });

  it.each([
    ['as it enters', 16],
    ['behind the ship', 0],
  ])('cannot keep a stage from ending by holding an enemy %s', (_, column) => {
    const script = [scroll(0), { do: 'spawn', enemy: 'flier', at: 0.1 }];
    const enemies = { flier: { speed: 8, radius: 40 } };
    const world = worldWith({ ...corridor({ '#': across(column) }), enemies, script });
    spawnPlayer(world);
    playTicks(world, 120);
    expect([world.state.outcome, world.state.tallies[0].score]).toEqual(['cleared', 0]);
  });

  it('stop a bullet that the view carries into them', () => {
    const { world } = flown(corridor({ '#': [[10, 1]] }), scroll(20));
    orbAt(world, 300, 60);
    expect(ofType(playTicks(world, 10), 'wall')).toMatchObject([near(400, 60)]);
  });
});

describe('squeezeSystem', () => {
  it('hurts a ship that a wall pushes out of the view, and puts it back in the open', () => {
    const { world, ship } = flown(corridor({ '#': across(5).slice(2) }), scroll(3));
    playTicks(world, 150);
    expect(world.state.tallies[0].hitsTaken).toBe(1);
    expect(viewPlaceOf(world, ship).x).toBeGreaterThan(79);
  });
});

describe('a start at the boss', () => {
  it('has the view, the scene and the rules that the script would have left', () => {
    const phases = [
      {
        name: 'A',
        health: 9,
        cues: [
          { do: 'shift', gravity: 0.2 },
          { do: 'notice', text: 'Skipped' },
        ],
      },
      { name: 'B', health: 9 },
    ];
    const stage = stageWith({
      ...corridor({
        a: [[40, 0]],
        '#': [
          [34, 5],
          [35, 5],
          [33, 5],
        ],
      }),
      enemies: { lord: enemyWith({ boss: { title: 'L', x: 0.8, y: 0.5, phases } }) },
      script: [
        scroll(5, { stop: 'a' }),
        { do: 'scene', place: 'core' },
        { do: 'await', until: 'halt' },
        { do: 'shift', heading: 'up' },
        { do: 'boss', enemy: 'lord' },
      ],
    });
    const world = createGame({ stage, bossPhase: 1 });
    const events = playTicks(world, 2);
    expect(world.state).toMatchObject({
      camera: near(1300, 0),
      heading: 'up',
      gravity: 0.2,
      setting: { now: { place: 'core' }, place: { from: 'core', over: 0 } },
    });
    expect([ofType(events, 'notice'), world.state.tallies[0].hitsTaken]).toEqual([[], 0]);
    expect(isOnScreen(world, all(world, 'Player')[0])).toBe(true);
  });
});

describe('a shift', () => {
  it('turns ships, their fire and the side that enemies come from', () => {
    const { world, ship } = flown(
      { enemies: { flier: { speed: 1 } } },
      { do: 'shift', heading: 'right' },
      { do: 'spawn', enemy: 'flier' },
    );
    playTicks(world, 1, { fire: true });
    expect(ofType(world.events, 'shot')).toMatchObject([{ value: 0 }]);
    expect(velocityOf(world, all(world, 'Bullet')[0]).x).toBeCloseTo(world.content.weapons.basic.levels[0].speed, 0);
    expect(headingOf(world, all(world, 'Enemy')[0])).toBe(180);
    expect(world.tables.sprites.names[world.components.Look.sprite[ship]]).toBe('ship-kestrel-side');
  });

  it('brings gravity and thrust, and takes them away', () => {
    const { world, ship } = flown(
      {},
      { do: 'shift', flight: 'thrust', gravity: 0.1 },
      { do: 'shift', wait: 10, flight: 'free', gravity: 0 },
    );
    playTicks(world, 10);
    expect(velocityOf(world, ship).y).toBeCloseTo(1);
    playTicks(world, 1);
    expect(velocityOf(world, ship).y).toBe(0);
  });
});

describe('what belongs to the ground never holds up a stage that scrolls on:', () => {
  const crawling = (points, loop) =>
    worldWith({
      paths: { way: { speed: 6, loop, points: points.map(([x, y]) => ({ x, y, corner: true })) } },
      enemies: { crawler: { ground: true, path: 'way' } },
      script: [scroll(3), { do: 'spawn', enemy: 'crawler' }, HOLD],
    });

  it('a patrol is retired once all of its path has passed', () => {
    const world = crawling(
      [
        [100, 300],
        [100, 500],
      ],
      {},
    );
    playTicks(world, 150);
    expect(all(world, 'Enemy')).toHaveLength(1);
    playTicks(world, 20);
    expect(all(world, 'Enemy')).toEqual([]);
  });

  it('nor does a patrol that is just out of sight when the view halts', () => {
    const world = worldWith({
      ...corridor({ a: [[20, 5]], 1: [[29, 2]] }),
      paths: { beat: { relative: true, loop: {}, points: [0, 60].map((y) => ({ x: 0, y, corner: true })) } },
      enemies: { sentry: { path: 'beat' } },
      script: [
        { do: 'populate', enemy: 'sentry', tile: '1' },
        scroll(8, { stop: 'a' }),
        { do: 'await', until: 'halt' },
        { do: 'spawn', enemy: 'meteor', at: 0.9 },
      ],
    });
    spawnPlayer(world, { x: 100, y: 220 });
    playTicks(world, 900);
    expect(all(world, 'Posted').map((enemy) => isOnScreen(world, enemy))).toEqual([false]);
    expect(world.state.outcome).toBe('cleared');
  });

  it('what drives up from behind is not retired', () => {
    const world = crawling([
      [100, 1000],
      [100, -900],
    ]);
    playTicks(world, 200);
    expect(all(world, 'Enemy').map((enemy) => isOnScreen(world, enemy))).toEqual([true]);
  });

  it('a boss keeps its station, with its parts', () => {
    const phases = [{ name: 'A', health: 9, patrol: { width: 0, height: 0, period: 60 } }];
    const parts = [{ enemy: 'dummy', x: 40, y: 0, sway: 0 }];
    const world = worldWith({
      enemies: { fort: { ground: true, parts, boss: { title: 'F', x: 0.5, y: 0.25, phases } } },
      script: [scroll(3), { do: 'boss', enemy: 'fort' }],
    });
    playTicks(world, 600);
    expect(all(world, 'Enemy').map((enemy) => viewPlaceOf(world, enemy))).toEqual([
      near(270, 180, 1),
      near(310, 180, 1),
    ]);
  });
});
