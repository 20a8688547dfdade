import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EASINGS } from '../../../src/content/schema/path.js';
import { length } from '../../../src/core/maths.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { courseSystem } from '../../../src/systems/behaviours/course.js';
import { departureSystem } from '../../../src/systems/behaviours/departure.js';
import { diveSystem } from '../../../src/systems/behaviours/dive.js';
import { dockingSystem } from '../../../src/systems/behaviours/docking.js';
import { formationSystem } from '../../../src/systems/behaviours/formation.js';
import { hoverSystem } from '../../../src/systems/behaviours/hover.js';
import { pathSystem } from '../../../src/systems/behaviours/path.js';
import { poseSystem } from '../../../src/systems/drawing/pose.js';
import { lifetimeSystem } from '../../../src/systems/lifetime.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import {
  all,
  enemyAt,
  enemyBullets,
  HOLD,
  has,
  near,
  ofType,
  placeOf,
  playTicks,
  runSystems,
  SEEDED,
  worldWith,
} from '../../support/world.js';

const at = (x, y, fields) => ({ x, y, ...fields });
const DOT = { dot: { emitters: [{ shape: 'fan', count: 3, spread: 30 }] } };

/** An enemy at the start of a path, and where it is after each tick. */
function flight(path, options = {}, kind = {}) {
  const world = worldWith({ paths: { way: path }, enemies: { flier: kind }, patterns: DOT });
  const enemy = enemyAt(world, 'flier', path.points[0].x, path.points[0].y, { path: 'way', ...options });
  const fly = (ticks) =>
    Array.from({ length: ticks }, () => {
      runSystems(world, 1, hoverSystem, courseSystem, pathSystem, movementSystem, poseSystem, lifetimeSystem);
      return placeOf(world, enemy);
    });
  return { world, enemy, fly };
}
const gap = (a, b) => length(a.x - b.x, a.y - b.y);
const stepsOf = (places) => places.slice(1).map((place, i) => gap(place, places[i]));
const ticksAt = (places, point) => places.filter((place) => gap(place, point) < 1e-9).length;

describe('pathSystem', () => {
  it('flies through every point on a smooth curve, at an even speed', () => {
    const points = [at(100, 100), at(400, 150), at(380, 400), at(120, 300), at(200, 600)];
    const places = flight({ points, speed: 4 }).fly(290);
    for (const point of points.slice(1, 4))
      expect(Math.min(...places.map((place) => gap(place, point)))).toBeLessThan(2.1);
    for (const stride of stepsOf(places)) expect(stride).toBeCloseTo(4, 1);
    const bends = places
      .slice(2)
      .map((next, i) => gap(next, at(2 * places[i + 1].x - places[i].x, 2 * places[i + 1].y - places[i].y)));
    expect(Math.max(...bends)).toBeLessThan(0.6);
  });

  it('turns sharply at a corner', () => {
    const places = flight({ points: [at(100, 100), at(200, 100, { corner: true }), at(200, 300)], speed: 5 }).fly(30);
    expect([places[9], places[29]]).toEqual([near(150, 100), near(200, 150)]);
  });

  it('halts exactly on a point for exactly its ticks, at any speed and with any easing', () => {
    const cases = [fc.integer({ min: 2, max: 40 }), fc.constantFrom(...EASINGS), fc.integer({ min: 1, max: 30 })];
    fc.assert(
      fc.property(...cases, (speed, ease, halt) => {
        const places = flight({ points: [at(77, -20), at(100, 120, { halt, ease }), at(400, 500)], speed }).fly(190);
        // The tick in which it arrives, and those that it stands still.
        expect(ticksAt(places, at(100, 120))).toBe(1 + halt);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  it.each([
    ['in', 0.05, 3.95],
    ['out', 3.95, 0.05],
    ['both', 0.26, 0.26],
  ])('eases %s, and never passes its speed', (ease, first, last) => {
    const ticks = ease === 'both' ? 30 : 40;
    const strides = stepsOf([
      at(100, 100),
      ...flight({ points: [at(100, 100), at(180, 100, { ease })], speed: 4 }).fly(ticks),
    ]);
    expect([strides[0], strides.at(-1)]).toEqual([expect.closeTo(first, 1), expect.closeTo(last, 1)]);
    expect(Math.max(...strides)).toBeLessThanOrEqual(4);
  });

  it("takes a point's ticks, and keeps a point's speed from there on", () => {
    const points = [at(100, 0), at(100, 90, { ticks: 9 }), at(100, 110, { speed: 2 }), at(100, 500)];
    const places = flight({ points }).fly(30);
    expect([places[8], places[18], places[29]]).toEqual([near(100, 90), near(100, 110), near(100, 132)]);
  });

  it("takes the enemy's speed and pace when it has none of its own", () => {
    expect(flight({ points: [at(100, 0), at(100, 500)] }, { pace: 2 }, { speed: 1.5 }).fly(10)[9]).toEqual(
      near(100, 30),
    );
  });

  it.each([360, -360])('flies a circle of %i degrees, and goes on', (turn) => {
    const points = [at(270, 0), at(270, 200, { circle: { radius: 60, turn } }), at(270, 700)];
    const places = flight({ points, speed: 4 }).fly(170);
    const centre = at(270 - 60 * Math.sign(turn), 200);
    for (const place of places.slice(50, 144)) expect(gap(place, centre)).toBeCloseTo(60, 0);
    expect(places[169]).toEqual(near(270, 170 * 4 - 2 * Math.PI * 60, 0));
  });

  it('loops so many times, then flies the rest', () => {
    const points = [at(100, 0), at(100, 100, { halt: 1 }), at(200, 100, { halt: 1 }), at(200, 400, { halt: 1 })];
    const places = flight({ points, speed: 10, loop: { from: 1, to: 2, times: 2 } }).fly(130);
    expect(points.slice(1).map((point) => ticksAt(places, point) / 2)).toEqual([3, 3, 1]);
  });

  it('loops for ever with no jump, even out of the view', () => {
    const points = [at(100, 100), at(300, -300), at(400, 200), at(250, 300)];
    const { world, fly } = flight({ points, speed: 8, loop: {} });
    for (const stride of stepsOf(fly(1000))) expect(stride).toBeCloseTo(8, 0);
    expect(all(world, 'Path')).toHaveLength(1);
  });

  it('gets through a loop whose points are all the same', () => {
    expect(flight({ points: [at(9, 9), at(9, 9)], loop: {} }).fly(5)[4]).toEqual(near(9, 9));
  });

  it('flies on after its end, with its behaviours timed from then, and is retired when it leaves', () => {
    const { world, fly } = flight(
      { points: [at(100, 0), at(100, 200)], speed: 4 },
      {},
      { hover: { depth: 100, ticks: 60 } },
    );
    const places = fly(130);
    expect(places[74]).toEqual(near(100, 300));
    expect(places[129]).toEqual(places[105]);
    fly(200);
    expect(all(world, 'Enemy')).toEqual([]);
  });

  it('glides to its first point from wherever it is', () => {
    const { fly } = flight({ points: [at(100, 100, { halt: 5 }), at(100, 300)], speed: 4 }, { x: 400, y: 100 });
    const places = fly(130);
    expect(Math.max(...stepsOf(places))).toBeLessThanOrEqual(4.001);
    expect(ticksAt(places, at(100, 100))).toBe(6);
  });

  it('mirrors a relative path for an enemy in the far half', () => {
    const path = { relative: true, points: [at(0, 0), at(100, 0)], speed: 10 };
    const ends = [50, 490].map((x) => flight(path, { x, y: 80 }).fly(10)[9]);
    expect(ends).toEqual([near(150, 80), near(390, 80)]);
  });

  it('turns art that faces its course', () => {
    const { world, enemy, fly } = flight({ points: [at(100, 100), at(400, 100)] }, {}, { faces: 'down' });
    fly(3);
    expect(world.components.Look.rotation[enemy]).toBeCloseTo(-90);
  });
});

describe('a cue to fire', () => {
  const cued = (y, patterns = DOT) => {
    const points = [at(100, -200), at(100, y, { fire: 'dot', halt: 300 }), at(100, 400, { halt: 999 })];
    const world = worldWith({
      patterns,
      paths: { way: { points, speed: 10 } },
      script: [{ do: 'spawn', enemy: 'dummy', path: 'way' }, HOLD],
    });
    spawnPlayer(world, { x: 500, y: 700 });
    return world;
  };

  it('fires one volley on arrival, and leaves nothing behind', () => {
    const world = cued(100, { dot: { ...DOT.dot, cooldown: 1, jitter: 500 } });
    expect(ofType(playTicks(world, 100), 'enemy-shot')).toMatchObject([{ tick: 29, ...near(100, 95, -1.1) }]);
    expect(enemyBullets(world)).toHaveLength(3);
    expect(all(world, 'Muzzle')).toEqual([]);
  });

  it('is dropped if it comes off screen', () => {
    expect(ofType(playTicks(cued(-50), 400), 'enemy-shot')).toEqual([]);
  });

  it('holds its beam to the end', () => {
    const world = cued(100, { dot: { cooldown: 1, emitters: [{ shape: 'beam', warning: 30, ticks: 40 }] } });
    playTicks(world, 95);
    expect(all(world, 'Beam')).toHaveLength(1);
    playTicks(world, 10);
    expect([...all(world, 'Beam'), ...all(world, 'Muzzle')]).toEqual([]);
  });
});

describe('a group on a path', () => {
  const paths = { way: { points: [at(100, -20), at(120, 200, { halt: 999 })], speed: 20 } };
  const ends = (group, stage) => {
    const world = worldWith({ ...stage, paths, script: [{ do: 'spawn', enemy: 'dummy', path: 'way', ...group }] });
    runSystems(world, 40, spawningSystem, pathSystem, movementSystem);
    return all(world, 'Enemy').map((enemy) => placeOf(world, enemy));
  };

  it('is mirrored across the heading, offset and staggered', () => {
    expect(ends({ count: 2, mirror: true, offset: { y: 10 }, stagger: { x: 30 } })).toEqual([
      near(120, 210),
      near(420, 210),
      near(150, 210),
      near(390, 210),
    ]);
    expect(ends({ flip: true })).toEqual([near(420, 200)]);
    expect(ends({ flip: true }, { heading: 'right' })).toEqual([near(120, 520)]);
  });
});

describe('a formation with paths', () => {
  const paths = {
    swoop: { points: [at(-30, 400), at(200, 350, { circle: { radius: 50, turn: -360 } }), at(260, 300)], speed: 6 },
    plunge: { relative: true, points: [at(0, 0), at(60, 200), at(60, 800)], speed: 8 },
  };
  const siege = (kind, ...later) => {
    const entrance = { paths: ['swoop'], squad: 2, gap: 10, pause: 30 };
    const formation = { do: 'formation', rows: [['invader'], ['invader']], columns: 4, speed: 3, entrance };
    return worldWith({ paths, enemies: { invader: kind }, script: [formation, ...later, HOLD] });
  };
  const run = (world, ticks) =>
    runSystems(
      world,
      ticks,
      spawningSystem,
      formationSystem,
      diveSystem,
      departureSystem,
      dockingSystem,
      pathSystem,
      courseSystem,
      movementSystem,
      lifetimeSystem,
    );
  const astray = (world) => {
    const { Marcher } = world.components;
    const { x, y } = world.state.formation;
    return all(world, 'Marcher').filter(
      (member) => gap(placeOf(world, member), at(x + Marcher.x[member], y + Marcher.y[member])) > 20,
    );
  };

  it('flies in by mirrored pairs, and keeps its height until each is in its slot', () => {
    const world = siege({});
    run(world, 5);
    const moved = all(world, 'Marcher')
      .map((member) => placeOf(world, member))
      .filter(({ x }) => x > -30 && x < 570);
    expect(moved).toEqual([near(moved[0].x, moved[0].y), near(540 - moved[0].x, moved[0].y)]);
    while (all(world, 'Docking').length > 0 && world.state.tick < 400) {
      expect(world.state.formation.y).toBe(70);
      run(world, 1);
    }
    expect([all(world, 'Marcher').length, astray(world)]).toEqual([8, []]);
    run(world, 200);
    expect(world.state.formation.y).toBeGreaterThan(70);
  });

  it('sends divers out along a path, and takes them back from the top', () => {
    const world = siege({ dive: { every: 200, speed: 5, path: 'plunge' } });
    run(world, 1);
    const [diver] = all(world, 'Marcher');
    const story = [];
    for (let tick = 0; tick < 800; tick++) {
      run(world, 1);
      const { y } = placeOf(world, diver);
      const now = !has(world, diver, 'Docking') ? 'slot' : y > 720 ? 'below' : y < 0 ? 'above' : story.at(-1);
      if (now !== story.at(-1)) story.push(now);
    }
    expect(story.slice(0, 4)).toEqual(['slot', 'below', 'above', 'slot']);
  });

  it('leaves one by one when it is disbanded', () => {
    const world = siege({}, { do: 'disband', wait: 400, path: 'plunge', gap: 10 });
    run(world, 425);
    expect(all(world, 'Marcher')).toHaveLength(5);
    run(world, 200);
    expect([all(world, 'Enemy'), world.state.formation]).toEqual([[], null]);
  });
});
