import { describe, expect, it } from 'vitest';
import { Blend, packColour } from '../../../src/browser/view/blending.js';
import { Effects } from '../../../src/browser/view/effects.js';
import { showEvent } from '../../../src/browser/view/event-effects.js';
import { FIREBALL_RADIUS } from '../../../src/browser/view/fireballs.js';
import { footholdsIn } from '../../../src/browser/view/footholds.js';
import { auraColour } from '../../../src/browser/view/light/auras.js';
import { drawWarnings } from '../../../src/browser/view/warnings.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { enemyAt, runSystems, worldWith } from '../../support/world.js';

const HERE = { x: 100, y: 100 };
const NOVA = { type: 'nova', ...HERE };
const BIG = [NOVA, { type: 'boss-phase', value: 1 }, { type: 'boss-destroyed', name: 'boss', value: 70 }];
const atlas = { art: (name) => ({ textures: [name] }), still: (name) => name };

/** Every stamp of an event's effects, with its layer and tick. */
function stampsOf(event, showing = {}, world = worldWith()) {
  const effects = new Effects();
  Object.assign(effects.showing, { hasGpu: true, ...showing });
  showEvent(effects, world, { ...HERE, ...event }, () => HERE, footholdsIn(world));
  const stamps = [];
  for (let tick = 0; tick < 200; tick++) {
    const [usual, ground, low, light, ripples] = ['usual', 'ground', 'low', 'light', 'ripples'].map((layer) => ({
      clear() {},
      stamp: (sprite, stamp) => stamps.push({ sprite, layer, tick, ...stamp }),
    }));
    effects.draw(usual, atlas, 1, { ground, low, light, ripples });
  }
  return stamps;
}
const on = (layer, stamps) => stamps.filter((stamp) => stamp.layer === layer);
const most = (stamps, field) => Math.max(...stamps.map((stamp) => stamp[field]));

describe.each(BIG)('$type', (event) => {
  it('ripples and lights the scenery, but only with a GPU', () => {
    const layers = (showing) => ['light', 'ripples'].filter((layer) => on(layer, stampsOf(event, showing)).length > 0);
    expect([layers({}), layers({ hasGpu: false })]).toEqual([['light', 'ripples'], []]);
  });

  it('is tamed by the reduced settings', () => {
    const [full, dim, still] = [{}, { reducedFlashing: true }, { reducedMotion: true }].map((showing) =>
      stampsOf(event, showing),
    );
    const fire = (stamps) => stamps.filter(({ blend }) => blend === Blend.luminous);
    expect([on('ripples', dim), on('ripples', still)]).toEqual([[], []]);
    expect(most(on('light', dim), 'alpha')).toBeLessThan(most(on('light', full), 'alpha') / 2);
    expect(most(fire(dim), 'alpha')).toBeLessThan(most(fire(full), 'alpha'));
  });
});

it('a phase that times out does not ripple', () => {
  const world = worldWith();
  world.events.push({ type: 'phase-timeout' });
  expect(on('ripples', stampsOf(BIG[1], {}, world))).toEqual([]);
});

it.each([true, false])("a fuel blast's ring stops at its radius (GPU: %s)", (hasGpu) => {
  const rings = stampsOf({ type: 'explosion', value: 152 }, { hasGpu }).filter(({ sprite }) => sprite === 'fx-shock');
  expect(most(rings, 'scale') * 76).toBeCloseTo(152, 0);
});

it("a ground target leaves a crater behind as the view scrolls, and a flier's blast keeps up", () => {
  const [ground, flier] = [true, false].map((isGround) => {
    const world = worldWith({ enemies: { target: { ground: isGround } } });
    world.state.scroll = { x: 0, y: -5 };
    enemyAt(world, 'target', HERE.x, HERE.y);
    return stampsOf({ type: 'destroyed', value: 30 }, {}, world);
  });
  const at = (stamps, name, when) => stamps.find(({ sprite, tick }) => sprite === name && tick === when);
  expect(at(ground, 'fx-crater', 199)).toMatchObject({ layer: 'ground', ...HERE });
  expect(on('ground', ground).filter(({ sprite }) => !['fx-crater', 'fx-smoke'].includes(sprite))).toEqual([]);
  expect([on('ground', flier), at(flier, 'fx-shock', 9).y]).toEqual([[], HERE.y - 50]);
});

it.each([
  { type: 'explosion', value: 150 },
  { type: 'boss-destroyed', name: 'boss', value: 90 },
])('the widest fire of $type goes under fliers, which hurt to touch', (event) => {
  const fire = stampsOf(event).filter(({ sprite }) => sprite === 'fx-explosion');
  expect(most(on('low', fire), 'scale') * FIREBALL_RADIUS).toBeGreaterThan(102);
  expect(most(on('usual', fire), 'scale') * FIREBALL_RADIUS).toBeLessThan(68);
});

it('a warning lights each muzzle that will fire, in its hue, until it fires', () => {
  const emitters = [
    { shape: 'fan', x: -40, y: 10, hue: 'red' },
    { shape: 'ring', x: -40, y: 10 },
    { shape: 'fan', x: 5, difficulty: 'brutal' },
  ];
  const script = [{ do: 'repeat', times: 2, steps: [{ do: 'fire', x: 40, hue: 'blue' }] }];
  const patterns = { guns: { warning: 30, emitters, script } };
  const world = worldWith({ enemies: { boss: { radius: 80, gun: 'guns' } }, patterns });
  spawnPlayer(world);
  enemyAt(world, 'boss', HERE.x, HERE.y);
  const litAfter = (ticks) => {
    const lit = new Set();
    const warnings = { clear() {}, stamp: (_, { x, y, tint }) => tint && lit.add([x, y, tint].join()) };
    runSystems(world, ticks, firingSystem);
    drawWarnings(world, { warnings, atlas, hasGpu: true, colourOf: ({ hue }) => hue }, () => HERE, {});
    return [...lit];
  };
  expect([litAfter(5), litAfter(30), litAfter(30)]).toEqual([[], ['60,110,red', '140,100,blue'], []]);
});

it("a boss's aura takes the scene's light, and has a colour in white light too", () => {
  const colours = ['#80b0ff', '#ffffff'].map((colour) => auraColour(worldWith({ light: { colour } })));
  expect(colours).toEqual([0x468cff, 0xffa850]);
});

it('an untinted, unblended particle is plain white to Pixi', () => {
  expect([packColour(0xffffff, 1, Blend.normal), packColour(0x1020ff, 0, Blend.additive)]).toEqual([-1, 0xfc2010]);
});
