import { describe, expect, it } from 'vitest';
import { Layer, NOBODY, Side } from '../../src/components/values.js';
import { markDead, removeDead, teleport } from '../../src/core/entities.js';
import { RADIANS_PER_DEGREE } from '../../src/core/maths.js';
import { restore } from '../../src/core/restore.js';
import { snapshot } from '../../src/core/snapshot.js';
import { createGame } from '../../src/game/create-game.js';
import { step } from '../../src/game/step.js';
import { spawnBeam } from '../../src/prefabs/beam.js';
import { spawnPickup } from '../../src/prefabs/pickup.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { armourSystem } from '../../src/systems/behaviours/armour.js';
import { poseSystem } from '../../src/systems/drawing/pose.js';
import { firingSystem } from '../../src/systems/firing.js';
import { movementSystem } from '../../src/systems/movement.js';
import { beamSystem } from '../../src/systems/patterns/beam.js';
import { flightSystem } from '../../src/systems/player/flight.js';
import { renderSystem } from '../../src/systems/render.js';
import { plainScene } from '../support/scene.js';
import { all, CAVE, command, enemyAt, hitShip, hurt, orbAt, runSystems, shotAt, worldWith } from '../support/world.js';

function showing(kind = {}, tags = undefined, stage = {}) {
  const world = worldWith({ enemies: { subject: kind }, ...stage });
  const scene = plainScene(tags);
  const draw = (alpha) => {
    renderSystem(world, scene, alpha);
    return scene.sprites.at(-1);
  };
  /** The newest sprite's texture after some ticks. */
  const after = (ticks, ...systems) => {
    runSystems(world, ticks, ...systems);
    return draw().texture;
  };
  return { world, scene, draw, after, enemy: enemyAt(world, 'subject', 100, 100), ...world.components };
}

describe('sprites', () => {
  it('are given once to each visible entity, on its layer', () => {
    const { world, scene, draw } = showing();
    spawnPickup(world, { pickup: 'gem', x: 1, y: 1 });
    spawnPlayer(world);
    enemyAt(world, 'dummy', 5000, 0);
    expect(draw()).toBe(draw());
    expect(scene.sprites.map((sprite) => sprite.layer)).toEqual([Layer.enemies, Layer.pickups, Layer.players]);
  });

  it('are kept in step, and interpolated between ticks', () => {
    const { world, draw } = showing({ speed: 4, spin: 10 });
    runSystems(world, 2, movementSystem, poseSystem);
    expect([0, 0.25, 1].map((alpha) => draw(alpha).y)).toEqual([104, 105, 108]);
    expect(draw(0.5).rotation).toBeCloseTo(15 * RADIANS_PER_DEGREE);
  });

  it('are not interpolated across a teleport, or a spawn that reuses an id', () => {
    const { world, enemy, draw } = showing({ speed: 4 });
    movementSystem(world);
    teleport(world, enemy, 400, 500);
    expect(draw(0.1)).toMatchObject({ x: 400, y: 500 });
    markDead(world, enemy);
    removeDead(world);
    expect(enemyAt(world, 'dummy', 20, 30)).toBe(enemy);
    expect(draw(0.1)).toMatchObject({ x: 20, y: 30 });
  });

  it('are released when the entity dies or is far out of view', () => {
    const { world, scene, enemy, draw } = showing();
    const other = enemyAt(world, 'dummy', 0, 0);
    draw();
    markDead(world, enemy);
    teleport(world, other, 5000, 0);
    draw();
    expect([scene.sprites.length, scene.views.size]).toEqual([0, 0]);
  });

  it('take tint, opacity, rotation, scale and flip', () => {
    const { enemy, draw, Look } = showing({ tint: '#ff8000', opacity: 0.5, scale: 2 });
    Look.rotation[enemy] = 90;
    Look.flipX[enemy] = 1;
    expect(draw()).toMatchObject({ tint: 0xff8000, alpha: 0.5, rotation: Math.PI / 2, scale: { x: -2, y: 2 } });
    Look.flipY[enemy] = 1;
    expect(draw().scale.y).toBe(-2);
  });

  it('flash briefly when hit, unless they are large', () => {
    const flashes = [10, 100].map((radius) => {
      const { world, enemy, after } = showing({ radius, health: 9 });
      hurt(world, enemy, 1, NOBODY);
      return [after(1), after(10)].map((texture) => texture.endsWith('bright'));
    });
    expect(flashes).toEqual([
      [true, false],
      [false, false],
    ]);
  });

  it.each([
    [10, 0.25],
    [35, 0.125],
  ])('of radius %d flash for only a share of the time under steady fire', (radius, share) => {
    const { world, enemy, after } = showing({ radius, health: 999 });
    const textures = Array.from({ length: 120 }, () => after(1, () => hurt(world, enemy, 1, NOBODY)));
    expect(textures.filter((texture) => texture.endsWith('bright')).length / 120).toBe(share);
  });

  it.each([
    { radius: 12, pattern: 'slow', isLit: true },
    { radius: 35, pattern: 'slow', isLit: false },
    { radius: 90, pattern: 'slow', isLit: false },
    { radius: 90, pattern: undefined, isLit: true },
  ])('light up to warn only if small, or about to strike with their body: %o', ({ radius, pattern, isLit }) => {
    const slow = { warning: 60, emitters: [{ shape: 'fan' }] };
    const { world, scene, enemy, after, Look } = showing({ radius, gun: pattern }, undefined, { patterns: { slow } });
    spawnPlayer(world);
    if (!pattern) Look.warnsUntil[enemy] = 80;
    runSystems(world, 30, firingSystem);
    expect(Look.warnsUntil[enemy]).toBeGreaterThan(world.state.tick + 10);
    const textures = Array.from({ length: 10 }, () => after(1, firingSystem) && scene.sprites[0].texture);
    expect(textures.some((texture) => texture.endsWith('bright'))).toBe(isLit);
  });

  it('blink for a hit ship, and change to a beacon for a downed one', () => {
    const { world, scene, draw, after, Health } = showing();
    const ship = spawnPlayer(world);
    hitShip(world, ship);
    const opacities = new Set();
    runSystems(world, 20, () => opacities.add(draw().alpha));
    expect(opacities.size).toBe(2);
    Health.current[ship] = 1;
    hitShip(world, ship);
    expect([after(10), scene.sprites.length]).toEqual([expect.stringMatching(/^beacon/), 2]);
  });

  it('stretch a beam from its source, thin until it is lit', () => {
    const { world, enemy, draw, after, Beam } = showing();
    spawnBeam(world, enemy, { x: 0, y: 0, warning: 20, ticks: 20, width: 30, sweep: 0 }, 90, 1);
    expect(after(1, beamSystem)).toMatch(/^beam-warning /);
    const reach = Beam.length[all(world, 'Beam')[0]];
    expect(draw()).toMatchObject({ x: 100, y: 100 + reach / 2, scale: { x: reach / 10, y: 1 } });
    expect(after(20, beamSystem)).toMatch(/^beam /);
    expect(draw().scale.y * 10).toBeGreaterThanOrEqual(30);
  });

  it('follow a whole fight and a rewind, and change nothing in the world', () => {
    const world = createGame({ stage: 'siege-endless' });
    const scene = plainScene();
    const start = snapshot(world);
    for (let tick = 0; tick < 300; tick++) {
      step(world, [{ fire: true }]);
      renderSystem(world, scene, 0.5);
    }
    const before = snapshot(world);
    renderSystem(world, scene, 0.7);
    expect(snapshot(world)).toEqual(before);
    expect(scene.sprites).toHaveLength(all(world, 'Look').length);
    restore(world, start);
    renderSystem(world, scene);
    expect([scene.sprites.length, Object.values(scene.particles).flat().length]).toEqual([1, 0]);
  });
});

describe('bullets', () => {
  it('each get an interpolated particle, in a batch for their kind and side, until they die', () => {
    const { world, scene, draw } = showing();
    const { orb, bolt } = world.content.bullets;
    const [first] = [orbAt(world, 10, 10, { speed: 4 }), orbAt(world, 20, 20), shotAt(world, 30, 30, { speed: 8 })];
    movementSystem(world);
    draw(0.5);
    expect(scene.particles[`${orb.sprite} ${Side.enemies}`]).toEqual([
      { x: 10, y: 12, rotation: 0 },
      { x: 20, y: 20, rotation: 0 },
    ]);
    expect(scene.particles[`${bolt.sprite} ${Side.players}`]).toEqual([{ x: 30, y: 26, rotation: -Math.PI / 2 }]);
    expect(scene.sprites).toHaveLength(1);
    markDead(world, first);
    draw();
    expect(scene.particles[`${orb.sprite} ${Side.enemies}`]).toMatchObject([{ x: 20 }]);
  });
});

describe('clips', () => {
  it('run on the time of the world, however often it is drawn', () => {
    const { after } = showing();
    expect([after(0), after(0), after(6), after(0), after(6)]).toEqual(
      [0, 0, 1, 1, 0].map((frame) => `buoy idle ${frame}`),
    );
  });

  it('start on the tag that the sprite names', () => {
    expect(showing({ sprite: 'buoy#red' }, ['idle', 'red']).after(1)).toBe('buoy red 0');
  });

  it('play "fire" once and return to idle', () => {
    const { world, enemy, after, Look } = showing({}, ['idle', 'fire']);
    after(1);
    Look.firedAt[enemy] = world.state.tick;
    expect([after(1), after(6), after(6)]).toEqual(['buoy fire 0', 'buoy fire 1', 'buoy idle 0']);
  });

  it.each([
    [{}, { x: -1 }, 'left'],
    [{}, { x: 1 }, 'right'],
    [CAVE, { y: -1 }, 'thrust'],
  ])('bank and thrust with the ship: %#', (stage, given, clip) => {
    const { world, after } = showing({}, ['idle', 'left', 'right', 'thrust'], stage);
    const ship = spawnPlayer(world);
    command(world, ship, given);
    expect(after(1, flightSystem)).toContain(` ${clip} `);
    command(world, ship, {});
    expect(after(1, flightSystem)).toContain(' idle ');
  });

  it('show shut armour', () => {
    const { after } = showing({ armour: { closed: 10, open: 10 } }, ['idle', 'closed']);
    expect([after(1, armourSystem), after(12, armourSystem)].map((texture) => texture.split(' ')[1])).toEqual([
      'closed',
      'idle',
    ]);
  });

  it('play on through their frames whatever the letter case of their tags', () => {
    const { world, enemy, after, Look } = showing({}, ['Fire', 'Idle']);
    expect(after(1)).toBe('buoy Idle 0');
    Look.firedAt[enemy] = world.state.tick;
    expect([after(1), after(6), after(6)]).toEqual(['buoy Fire 0', 'buoy Fire 1', 'buoy Idle 0']);
    const armoured = showing({ armour: { closed: 30, open: 10 } }, ['Open', 'Closed']);
    const frames = [1, 3, 3].map((ticks) => armoured.after(ticks, armourSystem));
    expect(frames).toEqual(['buoy Closed 0', 'buoy Closed 0', 'buoy Closed 1']);
  });

  it('play "fire" on an intact hull, and not on a damaged one', () => {
    const { world, enemy, after, Look, Health } = showing({ health: 9 }, ['intact', 'damaged', 'fire']);
    const clips = [9, 1].flatMap((health) => {
      Health.current[enemy] = health;
      after(1);
      Look.firedAt[enemy] = world.state.tick;
      return [1, 6, 12, 1].map((ticks) => after(ticks).split(' ')[1]).filter((_, i) => i !== 2);
    });
    expect(clips).toEqual(['fire', 'fire', 'intact', 'damaged', 'damaged', 'damaged']);
  });

  it('show wear', () => {
    const { enemy, after, Health } = showing({ health: 9 }, ['intact', 'damaged', 'wrecked']);
    const clips = [9, 5, 1].map((health) => {
      Health.current[enemy] = health;
      return after(1).split(' ')[1];
    });
    expect(clips).toEqual(['intact', 'damaged', 'wrecked']);
  });
});
