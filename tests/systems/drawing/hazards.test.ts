import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createGame } from '../../../src/game/create-game.js';
import { step } from '../../../src/game/step.js';
import { combatSystem } from '../../../src/game/systems.js';
import { spawnBeam } from '../../../src/prefabs/beam.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { BODY_SHARE } from '../../../src/systems/combat/ramming.js';
import { beamSystem } from '../../../src/systems/patterns/beam.js';
import { renderSystem } from '../../../src/systems/render.js';
import { plainScene } from '../../support/scene.js';
import { all, enemyAt, ofType, placeOf, runSystems, SEEDED, worldWith } from '../../support/world.js';

// What can hurt is always drawn.

const between = (min, max) => fc.integer({ min, max });
const SQUARE = { w: 10, h: 10 };

function spritesOf(world, art = SQUARE) {
  const scene = plainScene(undefined, art);
  renderSystem(world, scene);
  return scene.sprites;
}

/** Whether a lit beam's sprite lies over some of a ship's hitbox. */
function isBeamOn(world, ship) {
  const { x, y } = placeOf(world, ship);
  const radius = world.components.Hitbox.radius[ship];
  return spritesOf(world).some(({ texture, rotation, scale, ...centre }) => {
    const [dx, dy] = [x - centre.x, y - centre.y];
    const along = Math.abs(dx * Math.cos(rotation) + dy * Math.sin(rotation)) - radius;
    const across = Math.abs(dy * Math.cos(rotation) - dx * Math.sin(rotation)) - radius;
    return texture.startsWith('beam ') && along <= (scale.x * SQUARE.w) / 2 && across <= (scale.y * SQUARE.h) / 2;
  });
}

describe('a beam', () => {
  /** Whether a beam from this far off a ship in the view's corner hits it, and whether it is drawn on it. */
  function burn({ distance, bearing, miss, width }) {
    const world = worldWith();
    const ship = spawnPlayer(world, { x: 20, y: 20 });
    const [x, y] = [Math.cos, Math.sin].map((axis) => 20 - distance * axis((bearing * Math.PI) / 180));
    const emitter = { x: 0, y: 0, warning: 1, ticks: 9, width, sweep: 0 };
    spawnBeam(world, enemyAt(world, 'dummy', x, y), emitter, bearing + miss, 1);
    return {
      hit: ofType(runSystems(world, 1, beamSystem, combatSystem), 'player-hit').length > 0,
      drawn: isBeamOn(world, ship),
    };
  }

  it('is drawn wherever it burns', () => {
    const miss = fc.oneof(between(-4, 4), between(-180, 180));
    const beams = fc.record({ distance: between(0, 1050), bearing: between(0, 359), miss, width: between(4, 200) });
    fc.assert(
      fc.property(beams, (beam) => {
        const { hit, drawn } = burn(beam);
        fc.pre(hit);
        expect(drawn).toBe(true);
      }),
      SEEDED,
    );
  });

  it.each([
    ['behind its source', { distance: 80, miss: 180 }],
    ['past its tip', { distance: 980, miss: 0 }],
  ])('is drawn where a wide one burns %s', (_, beam) => {
    expect(burn({ bearing: 0, width: 200, ...beam })).toEqual({ hit: true, drawn: true });
  });

  it('shows its warning and its fire after the camera has left its gun behind', () => {
    const rows = [...Array(6).fill(''), ' T      S', ...Array(6).fill(''), '#'.repeat(70)];
    const world = createGame({
      stage: {
        format: 'starwake-stage',
        version: 1,
        id: 'chase',
        name: 'Chase',
        field: { width: 960, height: 540 },
        heading: 'right',
        map: { rows },
        enemies: { lamp: { sprite: 'turret', radius: 18, health: 50, gun: 'glare' } },
        patterns: { glare: { cooldown: 5000, emitters: [{ shape: 'beam', aim: 'player', warning: 200 }] } },
        script: [
          { do: 'populate', enemy: 'lamp', tile: 'T' },
          { do: 'calm', wait: 5000 },
        ],
      },
    });
    const [ship] = all(world, 'Player');
    while (ofType(world.events, 'player-hit').length === 0 && world.state.tick < 900) {
      step(world, [{ x: Number(all(world, 'Beam').length > 0 && placeOf(world, ship).x < 1000) }]);
      const beams = spritesOf(world).filter(({ texture }) => texture.startsWith('beam'));
      expect(beams).toHaveLength(all(world, 'Beam').length);
    }
    expect(world.state.camera.x).toBeGreaterThan(400);
    expect(isBeamOn(world, ship)).toBe(true);
  });
});

describe('an enemy', () => {
  const artSizes = fc.record({ w: between(4, 600), h: between(4, 600) });
  const kinds = fc.record({ radius: between(2, 200), scale: fc.constantFrom(0.25, 1, 4) });

  function spriteOf(kind, art = SQUARE, x = 100) {
    const world = worldWith({ enemies: { subject: kind } });
    enemyAt(world, 'subject', x, 100);
    return spritesOf(world, art)[0];
  }

  it('is drawn when any of its art or its hitbox reaches the view', () => {
    fc.assert(
      fc.property(kinds, artSizes, (kind, art) => {
        const reach = Math.max(kind.radius, (Math.hypot(art.w, art.h) / 2) * spriteOf(kind, art).scale.x);
        expect(spriteOf(kind, art, 1 - reach)).toBeDefined();
      }),
      SEEDED,
    );
  });

  it('is drawn as large as the body that hurts', () => {
    fc.assert(
      fc.property(kinds, artSizes, (kind, art) => {
        const { scale } = spriteOf(kind, art);
        const body = 2 * kind.radius * BODY_SHARE;
        expect(scale.x).toBeGreaterThanOrEqual(kind.scale);
        expect(Math.max(art.w, art.h) * scale.x).toBeGreaterThan(body - 0.01);
        expect(Math.min(art.w, art.h) * scale.y).toBeGreaterThan(0.8 * body - 0.01);
      }),
      SEEDED,
    );
  });

  const ghost = { radius: 100, scale: 0.25, opacity: 0.3, tint: '#000010' };

  it.each(['foe', 'objective'])('cannot be made faint or black as a %s', (role) => {
    expect(spriteOf({ ...ghost, role })).toMatchObject({ alpha: 0.5, tint: 0x9090a0, scale: { x: 15 } });
  });

  it.each(['harmless', 'cover'])('keeps any look when it is %s', (role) => {
    expect(spriteOf({ ...ghost, role })).toMatchObject({ alpha: expect.closeTo(0.3), tint: 0x10, scale: { x: 0.25 } });
  });
});
