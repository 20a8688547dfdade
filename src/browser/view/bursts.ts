import type { Point } from '../../core/maths.js';
import type { Effect, EffectSink } from './effects.js';

// The shapes that effects come in. The sizes are those of the sprites' frames.

const RING_RADIUS = 60;
const FIREBALL_RADIUS = 34;
const DIGIT_WIDTH = 9.5;
const TIMES_FRAME = 10;

export const EFFECT_SPRITES = [
  ...[
    'explosion',
    'plasma',
    'impact',
    'muzzle',
    'ring',
    'glow',
    'spark',
    'spark-cold',
    'trail',
    'smoke',
    'twinkle',
    'debris',
  ].map((name) => `fx-${name}`),
  'digits',
];

export const within = (min: number, max: number): number => min + Math.random() * (max - min);
export const anyAngle = (): number => within(0, 2 * Math.PI);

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
  });
}

/** Glow, fireballs, sparks, debris and smoke, larger than the thing of this radius that blew up. */
export function explosion(effects: EffectSink, at: Point, radius: number, delay = 0): void {
  const { x, y } = at;
  const scale = (radius * 1.7) / FIREBALL_RADIUS;
  spray(effects, at, Math.round(radius / 12), radius / 18, {
    sprite: 'fx-smoke',
    life: 50,
    delay: delay + 8,
    scale,
    endScale: scale * 1.8,
    alpha: 0.6,
  });
  effects.add({ sprite: 'fx-glow', x, y, life: 12, delay, scale: scale * 2, fadeFrom: 0 });
  effects.add({
    sprite: 'fx-explosion',
    x,
    y,
    life: 24 + radius / 4,
    delay,
    scale,
    rotation: anyAngle(),
    fadeFrom: 0.85,
  });
  for (let i = 1; i < radius / 16; i++) {
    const near = { x: x + within(-radius, radius), y: y + within(-radius, radius) };
    effects.add({
      sprite: 'fx-explosion',
      ...near,
      life: 24,
      delay: delay + i * 4,
      scale: scale * 0.55,
      rotation: anyAngle(),
      fadeFrom: 0.85,
    });
  }
  spray(effects, at, Math.round(4 + radius / 4), 4 + radius / 6, {
    sprite: 'fx-spark',
    life: 22,
    delay,
    endScale: 0.4,
  });
  spray(effects, at, Math.round(radius / 6), 2 + radius / 10, {
    sprite: 'fx-debris',
    life: 44,
    delay,
    spin: 0.3,
    drag: 0.035,
    fadeFrom: 0.7,
  });
  if (radius >= 20) ring(effects, at, radius * 3, 20, delay);
}

/** Explosions all over something large, and then one that outdoes them. */
export function chainOfExplosions(effects: EffectSink, at: Point, radius: number, ticks: number): void {
  for (let delay = 0; delay < ticks; delay += 9) {
    const near = { x: at.x + within(-1.3, 1.3) * radius, y: at.y + within(-1, 1) * radius };
    explosion(effects, near, within(14, 26), delay);
  }
  explosion(effects, at, Math.max(44, radius), ticks);
  ring(effects, at, radius * 6, 44, ticks + 6);
}

/** Rising digits, after a multiplication sign if `times` is set. */
export function popUp(effects: EffectSink, { x, y }: Point, value: number, scale: number, times = false): void {
  const frames = [...(times ? [TIMES_FRAME] : []), ...[...String(value)].map(Number)];
  frames.forEach((frame, i) => {
    const across = (i - (frames.length - 1) / 2) * DIGIT_WIDTH * scale;
    effects.add({ sprite: 'digits', frame, x: x + across, y, vy: -1.5, drag: 0.05, life: 44, scale, fadeFrom: 0.7 });
  });
}
