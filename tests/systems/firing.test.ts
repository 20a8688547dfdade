import { describe, expect, it } from 'vitest';
import { DIFFICULTIES } from '../../src/content/schema/fields.js';
import { attach } from '../../src/core/attach.js';
import { bulletsOf } from '../../src/core/bullets.js';
import { markDead, teleport } from '../../src/core/entities.js';
import { distanceBetween } from '../../src/core/space.js';
import { combatSystem } from '../../src/game/systems.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { clearEnemyFire } from '../../src/systems/combat/clearing.js';
import { firingSystem } from '../../src/systems/firing.js';
import { lifetimeSystem } from '../../src/systems/lifetime.js';
import { beamSystem } from '../../src/systems/patterns/beam.js';
import { guidanceSystem } from '../../src/systems/patterns/guidance.js';
import {
  all,
  CAVE,
  enemyAt,
  enemyBullets,
  headingOf,
  ofType,
  placeOf,
  runSystems,
  speedOf,
  worldWith,
} from '../support/world.js';

/** A gunner at (270, 200), ready to fire, and a player below and to its right at 45 degrees. */
function range(emitter, { pattern = {}, stage = {}, setup = {} } = {}) {
  const patterns = {
    gun: { cooldown: 1000, emitters: [emitter].flat(), ...pattern },
    puff: { emitters: [{ shape: 'ring', count: 6 }] },
  };
  const world = worldWith({ enemies: { gunner: { gun: 'gun' } }, patterns, ...stage }, setup);
  const ship = spawnPlayer(world, { x: 470, y: 400 });
  const addGunner = (x, y) => {
    const enemy = enemyAt(world, 'gunner', x, y);
    world.components.Cooldown.ticks[enemy] = 0;
    return enemy;
  };
  return { world, ship, addGunner, gunner: addGunner(270, 200) };
}

const headings = (world) => enemyBullets(world).map((bullet) => headingOf(world, bullet));

function fired(emitter, options, ticks = 1) {
  const { world } = range(emitter, options);
  runSystems(world, ticks, firingSystem);
  return world;
}

/** The ticks at which anything fires. */
function rhythm(world, ticks) {
  return Array.from({ length: ticks }, (_, tick) => tick).filter(
    () => ofType(runSystems(world, 1, firingSystem), 'enemy-shot').length > 0,
  );
}

const fan = { shape: 'fan' };

describe('emitters', () => {
  it.each([
    ['straight ahead', fan, [90]],
    ['aimed', { ...fan, aim: 'player' }, [45]],
    ['aimed from a muzzle', { ...fan, aim: 'player', x: 200 }, [90]],
    ['a fan', { ...fan, count: 3, spread: 40, angle: 5 }, [75, 95, 115]],
    ['a ring', { shape: 'ring', count: 4 }, [90, 180, 270, 0]],
    ['a spiral', { shape: 'ring', count: 2, repeat: 3, turn: 10 }, [90, 270, 100, 280, 110, 290]],
  ])('fire %s', (_, emitter, expected) => {
    expect(headings(fired(emitter, {}, 30))).toEqual(expected);
  });

  it('fire at random angles, and mirror every other volley', () => {
    expect(new Set(headings(fired({ ...fan, aim: 'random', repeat: 10, every: 1 }, {}, 10))).size).toBeGreaterThan(7);
    expect(headings(fired({ ...fan, angle: 20, alternate: true }, { pattern: { cooldown: 5 } }, 11))).toEqual([
      110, 70, 110,
    ]);
  });

  it('fire each repeat faster', () => {
    const world = fired({ ...fan, speed: 2, faster: 0.5, repeat: 3 }, {}, 30);
    expect(enemyBullets(world).map((bullet) => speedOf(world, bullet))).toEqual([2, 2.5, 3]);
  });

  it.each([
    ['ahead', 'x', 470, 90],
    ['left', 'y', 400, 0],
  ])('fire a wall from %s with one gap, near the player', (from, axis, player, heading) => {
    const world = fired({ shape: 'wall', from, spacing: 20, gap: 60, stray: 0 });
    const places = enemyBullets(world).map((bullet) => placeOf(world, bullet)[axis]);
    const gaps = places.slice(1).flatMap((place, i) => (place - places[i] > 21 ? [[places[i], place]] : []));
    expect(gaps).toHaveLength(1);
    expect(player - gaps[0][0]).toBeGreaterThan(29);
    expect(gaps[0][1] - player).toBeGreaterThan(29);
    expect(new Set(headings(world))).toEqual(new Set([heading]));
  });

  it('fire nothing more when the pool is full', () => {
    const world = fired({ shape: 'ring', count: 40 }, { stage: { capacity: { bullets: 16, actors: 16 } } });
    expect(bulletsOf(world)).toHaveLength(16);
  });
});

describe('guns', () => {
  it('keep the warning, delay, repeats and cooldown of their pattern', () => {
    const { world, gunner } = range({ ...fan, at: 2, repeat: 2, every: 3 }, { pattern: { warning: 10, cooldown: 20 } });
    expect(rhythm(world, 55)).toEqual([12, 15, 47, 50]);
    expect(world.components.Look.warnsUntil[gunner]).toBe(45);
  });

  it('vary the cooldown by the jitter', () => {
    const ticks = rhythm(range(fan, { pattern: { cooldown: 10, jitter: 20 } }).world, 400);
    const waits = ticks.slice(1).map((tick, i) => tick - ticks[i]);
    expect(new Set(waits).size).toBeGreaterThan(5);
    expect(waits.filter((wait) => wait < 10 || wait > 30)).toEqual([]);
  });

  it.each([
    [511, 0],
    [510, 1],
    [600, 0],
  ])('at x = %d fire %d times, by the margin of 30', (x, count) => {
    const { world, gunner } = range(fan);
    teleport(world, gunner, x, 100);
    expect(rhythm(world, 5)).toHaveLength(count);
  });

  it('hold fire at point-blank range, and fire once the player backs off', () => {
    const { world, ship } = range(fan);
    teleport(world, ship, 270, 250);
    expect(rhythm(world, 5)).toEqual([]);
    teleport(world, ship, 270, 300);
    expect(rhythm(world, 5)).toEqual([0]);
  });

  it('start no bullet at point-blank range from a muzzle or a wall', () => {
    const { world, ship } = range([
      { ...fan, x: 200, y: 480 },
      { shape: 'wall', from: 'bottom', gap: 0 },
    ]);
    teleport(world, ship, 470, 700);
    firingSystem(world);
    const distances = enemyBullets(world).map((bullet) => distanceBetween(world, bullet, ship));
    expect(distances.length).toBeGreaterThan(10);
    expect(Math.min(...distances)).toBeGreaterThanOrEqual(world.content.tuning.pointBlank);
  });

  it('pick among the players who are flying', () => {
    const { world, ship } = range({ ...fan, aim: 'player' }, { pattern: { cooldown: 2 } });
    spawnPlayer(world, { x: 70, y: 400 });
    runSystems(world, 40, firingSystem);
    expect(new Set(headings(world))).toEqual(new Set([45, 135]));
    clearEnemyFire(world);
    attach(world, ship, world.components.Downed);
    runSystems(world, 40, firingSystem);
    expect(new Set(headings(world))).toEqual(new Set([135]));
  });
});

describe('the shared cooldown', () => {
  function squad(sharedFire, { paced = true, setup = {} } = {}) {
    const { world, addGunner } = range(fan, { pattern: { paced, cooldown: 5 }, stage: { sharedFire }, setup });
    for (const x of [100, 150, 200]) addGunner(x, 200);
    return world;
  }

  it('spaces the shots of paced guns, and gives each gun its turn', () => {
    const world = squad({ cooldown: 10, shots: 100 });
    expect(rhythm(world, 40)).toEqual([0, 10, 20, 30]);
    expect(enemyBullets(world).map((bullet) => placeOf(world, bullet).x)).toEqual([270, 100, 150, 200]);
  });

  it('leaves other guns alone', () => {
    const world = squad({ cooldown: 10, shots: 1 }, { paced: false });
    firingSystem(world);
    expect(enemyBullets(world)).toHaveLength(4);
  });

  it('caps the shots in flight, and the cap grows with pressure', () => {
    const world = squad({ cooldown: 1, shots: 5, more: 2 });
    expect(rhythm(world, 100)).toHaveLength(5);
    world.state.pressure = 2;
    expect(rhythm(world, 100)).toHaveLength(4);
  });

  it('allows one shot on the easiest difficulty', () => {
    expect(rhythm(squad({ cooldown: 1, shots: 1 }, { setup: { difficulty: 'easy' } }), 50)).toHaveLength(1);
  });
});

describe('difficulty', () => {
  const each = (emitter, pattern, ticks) =>
    DIFFICULTIES.map((difficulty) => fired(emitter, { pattern, setup: { difficulty } }, ticks));
  const counts = (worlds) => worlds.map((world) => enemyBullets(world).length);

  it('changes density, speed and rate', () => {
    const rings = each({ shape: 'ring', count: 20, speed: 2 });
    expect(counts(rings)).toEqual([12, 20, 25, 30]);
    expect(rings.map((world) => speedOf(world, bulletsOf(world)[0]))).toEqual([1.6, 2, 2.5, 3]);
    expect(counts(each(fan, { cooldown: 30 }, 120))).toEqual([2, 4, 6, 8]);
  });

  it('adds emitters', () => {
    expect(counts(each([fan, { ...fan, difficulty: 'hard' }, { ...fan, difficulty: 'brutal' }]))).toEqual([1, 1, 2, 3]);
  });

  it('keeps the middle bullet of an aimed fan', () => {
    for (const world of each({ ...fan, aim: 'player', count: 5, spread: 60 })) expect(headings(world)).toContain(45);
  });
});

describe('guidanceSystem', () => {
  function steered(modifier, ticks) {
    const world = fired({ ...fan, speed: 2, ...modifier });
    const [bullet] = bulletsOf(world);
    runSystems(world, ticks, guidanceSystem);
    return { world, heading: headingOf(world, bullet), speed: speedOf(world, bullet) };
  }

  it('curves for a time, at the same speed', () => {
    expect(steered({ curve: { turn: 2, ticks: 10 } }, 30)).toMatchObject({ heading: 110, speed: expect.closeTo(2) });
  });

  it('accelerates or brakes to a final speed', () => {
    expect(steered({ accelerate: { by: 0.1, to: 5 } }, 10).speed).toBeCloseTo(3);
    expect(steered({ accelerate: { by: 0.1, to: 5 } }, 100).speed).toBeCloseTo(5);
    expect(steered({ accelerate: { by: 0.1, to: 1 } }, 100)).toMatchObject({ heading: 90, speed: expect.closeTo(1) });
  });

  it('homes on a player until it tires', () => {
    expect(steered({ home: { turn: 1, ticks: 100 } }, 100).heading).toBe(45);
    expect(steered({ home: { turn: 1, ticks: 20 } }, 100).heading).toBe(70);
  });

  it('splits into a pattern', () => {
    const split = { split: { after: 10, into: 'puff' } };
    expect([9, 10, 50].map((ticks) => enemyBullets(steered(split, ticks).world).length)).toEqual([1, 6, 6]);
  });
});

describe('beamSystem', () => {
  function beaming(options = {}, stage = {}) {
    const scene = range({ shape: 'beam', aim: 'player', warning: 30, ticks: 20, width: 20, ...options }, { stage });
    firingSystem(scene.world);
    return {
      ...scene,
      beam: all(scene.world, 'Beam')[0],
      tally: scene.world.state.tallies[0],
      ...scene.world.components,
    };
  }

  it('is announced, then burns, then ends', () => {
    const { world, tally } = beaming();
    expect(ofType(world.events, 'beam-warning')).toHaveLength(1);
    runSystems(world, 29, beamSystem, combatSystem, lifetimeSystem);
    expect(tally.hitsTaken).toBe(0);
    runSystems(world, 1, beamSystem, combatSystem, lifetimeSystem);
    expect(tally.hitsTaken).toBe(1);
    runSystems(world, 20, beamSystem, combatSystem, lifetimeSystem);
    expect(all(world, 'Beam')).toEqual([]);
  });

  it('grazes a ship that has stepped just aside', () => {
    const { world, ship, tally } = beaming();
    teleport(world, ship, 505, 400);
    runSystems(world, 50, beamSystem, combatSystem, lifetimeSystem);
    expect(tally).toMatchObject({ hitsTaken: 0, grazes: 3 });
  });

  it('sweeps once lit, follows its source and dies with it', () => {
    const { world, gunner, beam, Beam } = beaming({ aim: 'ahead', sweep: 1 });
    teleport(world, gunner, 100, 100);
    runSystems(world, 39, beamSystem, combatSystem);
    expect([Beam.angle[beam], placeOf(world, beam)]).toEqual([100, { x: 100, y: 100 }]);
    markDead(world, gunner);
    beamSystem(world);
    expect(all(world, 'Beam')).toEqual([]);
  });

  it('is stopped by terrain', () => {
    const { world, beam, Beam } = beaming({ aim: 'ahead', angle: -90 }, CAVE);
    beamSystem(world);
    expect(Beam.length[beam]).toBeCloseTo(760 - 200);
  });
});
