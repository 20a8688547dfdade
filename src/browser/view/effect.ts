import type { Point } from '../../core/maths.js';

export type EffectLayer = 'ground' | 'low' | 'light' | 'ripples';

/** One short-lived picture. Times are ticks, angles radians. */
export interface Effect extends Point {
  sprite: string;
  life: number;
  delay?: number;
  vx?: number;
  vy?: number;
  /** The share of its speed lost each tick. */
  drag?: number;
  rotation?: number;
  spin?: number;
  scale?: number;
  endScale?: number;
  /** Along and across the sprite, on top of its scale. */
  scaleX?: number;
  scaleY?: number;
  alpha?: number;
  /** With a GPU it adds its light to what is behind it, and takes a tint. */
  additive?: boolean;
  tint?: number;
  /** Ticks that it takes to appear. */
  fadeIn?: number;
  /** The share of its life after which it fades. */
  fadeFrom?: number;
  /** One frame to hold; -1 is the last. With none, its clip is stretched over its life. */
  frame?: number;
  /** Something to stay on, such as the gun of a muzzle flash. */
  anchor?: () => Point;
  /** Sparks, smoke and the like, which rank one below the rest of their burst. */
  isDetail?: boolean;
  /**
   * With none, it goes over enemies and under ships. `low` is under fliers, and `ground` under ground targets too.
   * `light` falls on the scenery, and `ripples` bend it.
   */
  layer?: EffectLayer;
}

/** What the machine can show, and what the player would rather not see. */
export interface Showing {
  hasGpu: boolean;
  reducedFlashing: boolean;
  reducedMotion: boolean;
}

export interface EffectSink {
  readonly showing: Showing;
  add(effect: Effect): void;
}

/** Adds the same effects under all that flies, so that a wide fire hides nothing that hurts to touch. */
export function underFliers(effects: EffectSink): EffectSink {
  return { showing: effects.showing, add: (effect) => effects.add({ layer: 'low', ...effect }) };
}

export function delayed(effects: EffectSink, ticks: number): EffectSink {
  return { showing: effects.showing, add: (effect) => effects.add({ ...effect, delay: (effect.delay ?? 0) + ticks }) };
}

/** With reduced flashing, light takes this many ticks to come up, and keeps this share of its strength. */
const GENTLE = { fadeIn: 14, light: 0.35, fire: 0.16, plainFire: 0.3, detail: 0.4 };

/** An effect as far as the machine and the player's settings allow it, or nothing. */
export function tamed(effect: Effect, { hasGpu, reducedFlashing, reducedMotion }: Showing): Effect | undefined {
  const { layer, additive, alpha = 1 } = effect;
  if (layer === 'ripples') return hasGpu && !reducedMotion && !reducedFlashing ? effect : undefined;
  if (layer === 'light' && !hasGpu) return undefined;
  const calm = reducedMotion && effect.isDetail ? slowed(effect) : effect;
  if (!reducedFlashing) return calm;
  if (layer === 'light') return { ...calm, alpha: alpha * GENTLE.light, fadeIn: GENTLE.fadeIn };
  // A GPU draws many more fires, which add up.
  if (additive) return { ...calm, alpha: alpha * (hasGpu ? GENTLE.fire : GENTLE.plainFire) };
  return effect.isDetail ? { ...calm, alpha: alpha * GENTLE.detail } : calm;
}

const slowed = ({ vx = 0, vy = 0, ...effect }: Effect): Effect => ({ ...effect, vx: vx / 2, vy: vy / 2, spin: 0 });
