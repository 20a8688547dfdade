import type { Point } from '../../../core/maths.js';
import type { EffectSink } from '../effects.js';

// Effects that are pure light. They need a GPU.

export const FIRELIGHT = 0xff9038;
/** Of the sprite `fx-light`. */
export const LIGHT_RADIUS = 32;
const RAY_LENGTH = 128;

/** The first instant of a blast: a white heart, and a streak across it. */
export function flare(effects: EffectSink, { x, y }: Point, radius: number, delay = 0, tint = 0xffc878): void {
  const { hasGpu, reducedFlashing } = effects.showing;
  if (!hasGpu || reducedFlashing) return;
  const scale = radius / LIGHT_RADIUS;
  const light = { sprite: 'fx-light', x, y, delay, scale, fadeFrom: 0.1, additive: true };
  effects.add({ ...light, life: 8 + radius / 20, tint: 0xfff8e8, alpha: 0.7 });
  effects.add({ ...light, life: 10 + radius / 20, tint, endScale: scale * 1.5, scaleX: 2, scaleY: 0.09 });
}

/** Lights the scenery and what stands on it. It fades slowly, so that blasts in a row make one glow, not a flicker. */
export function castLight(effects: EffectSink, at: Point, radius: number, tint: number, life: number, delay = 0): void {
  const look = { scale: radius / LIGHT_RADIUS, tint, alpha: 0.5, fadeIn: 5, fadeFrom: 0.15 };
  effects.add({ sprite: 'fx-light', layer: 'light', x: at.x, y: at.y, ...look, life, delay });
}

/** A wave that bends the scenery, out to a radius. */
export function ripple(effects: EffectSink, { x, y }: Point, radius: number, life: number, delay = 0): void {
  effects.add({ sprite: 'fx-ring', layer: 'ripples', x, y, scale: 0, endScale: radius, life, delay, fadeFrom: 0.2 });
}

/** A shaft of light from a point. */
export function ray(
  effects: EffectSink,
  { x, y }: Point,
  rotation: number,
  length: number,
  tint: number,
  life: number,
  delay: number,
): void {
  if (!effects.showing.hasGpu) return;
  const middle = { x: x + (Math.cos(rotation) * length) / 2, y: y + (Math.sin(rotation) * length) / 2 };
  const look = { scale: length / RAY_LENGTH, scaleY: 0.3 + Math.random() * 0.4, tint, alpha: 0.8, additive: true };
  effects.add({ sprite: 'fx-shaft', ...middle, rotation, ...look, life, delay, fadeIn: 4, fadeFrom: 1 - 26 / life });
}
