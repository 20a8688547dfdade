import { describe, expect, it } from 'vitest';
import { EFFECT_SPRITES } from '../../../src/browser/view/bursts.js';
import { showEvent } from '../../../src/browser/view/event-effects.js';
import { blastFire, FIREBALL_RADIUS } from '../../../src/browser/view/fireballs.js';
import { worldWith } from '../../support/world.js';

const world = worldWith();
const SPOTS = Array.from({ length: 80 }, (_, i) => ({ x: 100 + 3 * i, y: 200 }));

function addedBy(show, hasGpu) {
  const added = [];
  show({ showing: { hasGpu }, add: (effect) => added.push(effect) });
  return added;
}

const spritesOf = (effects) => [...new Set(effects.map(({ sprite }) => sprite))].sort();
const kill = (event, hasGpu) =>
  spritesOf(addedBy((sink) => showEvent({ ranked: () => sink }, world, { type: 'destroyed', ...event }), hasGpu));

describe.each([true, false])('with a GPU: %s', (hasGpu) => {
  it.each([12, 24, 44])('kills of radius %i burn in four shapes or more, from sprites that are loaded', (value) => {
    const kills = SPOTS.map((spot) => kill({ ...spot, value }, hasGpu));
    expect(new Set(kills.map(String)).size).toBeGreaterThanOrEqual(4);
    expect([...EFFECT_SPRITES, 'fx-light']).toEqual(
      expect.arrayContaining(spritesOf(kills.flat().map((sprite) => ({ sprite })))),
    );
    expect(SPOTS.map((spot) => kill({ ...spot, value }, hasGpu))).toEqual(kills);
  });

  it.each([12, 24, 44])('the fire of radius %i keeps within one and a half times its size', (radius) => {
    for (const at of SPOTS) {
      const fire = addedBy((sink) => blastFire(sink, { at, size: 50, radius, delay: 0 }), hasGpu);
      for (const { x, y, vx = 0, vy = 0, drag = 1, endScale } of fire) {
        const reach = Math.hypot(x + vx / drag - at.x, y + vy / drag - at.y) + endScale * FIREBALL_RADIUS;
        expect(reach).toBeLessThan(75.01);
      }
    }
  });

  it('ice shatters with no fire, and nothing else shatters', () => {
    const of = (name) => kill({ ...SPOTS[0], value: 30, name }, hasGpu).filter((sprite) => sprite !== 'fx-light');
    expect(of('ice')).toEqual(['fx-shard', 'fx-smoke']);
    expect(of(undefined)).not.toContain('fx-shard');
  });
});
