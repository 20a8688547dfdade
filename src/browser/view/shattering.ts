import type { Point } from '../../core/maths.js';
import { anyAngle, around, spray, within } from './bursts.js';
import { type EffectSink, underFliers } from './effect.js';
import { castLight } from './light/flares.js';

const FROST_LIGHT = 0x90b0ff;
/** Something of this radius breaks into shards of the sprite's own size. */
const SHARD_SOURCE = 24;

/** It falls apart where it stood, in a breath of frost. The shards shrink at once, and hide no piece that can still hurt. */
export function shatter(above: EffectSink, at: Point, radius: number): void {
  const effects = underFliers(above);
  const { hasGpu } = effects.showing;
  const scale = radius / SHARD_SOURCE;
  const frost = { sprite: 'fx-smoke', life: 30, scale, endScale: scale * 2.6, fadeFrom: 0.1, additive: true };
  spray(effects, at, hasGpu ? 4 : 1, radius / 10, frost);
  const pieces = Math.round(4 + radius / 7);
  const turn = anyAngle();
  for (let frame = 0; frame < pieces; frame++) {
    const rotation = turn + (frame / pieces) * 2 * Math.PI;
    const { x: vx, y: vy } = around({ x: 0, y: 0 }, rotation, within(0.6, 1) * (3 + radius / 10));
    const flight = { ...around(at, rotation, radius / 2), vx, vy, drag: 0.06, rotation, spin: within(-0.14, 0.14) };
    effects.add({
      sprite: 'fx-shard',
      frame,
      ...flight,
      scale: scale * 1.6,
      endScale: scale * 0.8,
      life: within(28, 38),
    });
  }
  const splinters = { sprite: 'fx-shard', life: 24, scale: 0.6, endScale: 0.25, spin: 0.3 };
  spray(effects, at, Math.round(radius / (hasGpu ? 2 : 5)), 6 + radius / 7, splinters);
  castLight(effects, at, radius * 5, FROST_LIGHT, 40);
}
