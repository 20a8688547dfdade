import type { Point } from '../../core/maths.js';
import type { Effect, EffectSink } from './effects.js';

// The shapes that effects come in. The sizes are those of the sprites' frames.

const RING_RADIUS = 60;

export const EFFECT_SPRITES = [
  ...[
    'explosion',
    'starburst',
    'whirl',
    'fire-ring',
    'flame',
    'shard',
    'plasma',
    'impact',
    'ring',
    'shock',
    'crater',
    'glow',
    'spark',
    'spark-cold',
    'trail',
    'smoke',
    'twinkle',
    'debris',
  ].map((name) => `fx-${name}`),
];

export const within = (min: number, max: number): number => min + Math.random() * (max - min);
export const anyAngle = (): number => within(0, 2 * Math.PI);
/** From 0 to 1. It goes by where something happens, so a replay has the same luck. */
export const chanceAt = ({ x, y }: Point): number => Math.abs(Math.sin(x * 12.9 + y * 78.2) * 10_000) % 1;

export const around = ({ x, y }: Point, angle: number, reach: number): Point => ({
  x: x + Math.cos(angle) * reach,
  y: y + Math.sin(angle) * reach,
});

/** Throws copies of a sprite outwards, each turned the way it flies. */
export function spray(
  effects: EffectSink,
  { x, y }: Point,
  count: number,
  speed: number,
  look: Omit<Effect, 'x' | 'y'>,
): void {
  for (let i = 0; i < count; i++) {
    const rotation = anyAngle();
    const pace = speed * within(0.35, 1);
    const flight = { rotation, vx: Math.cos(rotation) * pace, vy: Math.sin(rotation) * pace, drag: 0.07 };
    effects.add({
      x,
      y,
      isDetail: true,
      ...flight,
      ...look,
      life: look.life * within(0.7, 1.2),
      ...(look.spin && { frame: i, spin: within(-look.spin, look.spin) }),
    });
  }
}

export function ring(effects: EffectSink, { x, y }: Point, radius: number, life: number, delay = 0): void {
  effects.add({
    sprite: 'fx-ring',
    x,
    y,
    life,
    delay,
    scale: 0.1,
    endScale: radius / RING_RADIUS,
    alpha: 0.85,
    fadeFrom: 0.15,
    additive: true,
  });
}
