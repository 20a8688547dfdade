import type { GameEvent } from '../../core/events.js';
import type { Point } from '../../core/maths.js';
import { anyAngle, ring, spray, within } from './bursts.js';
import { delayed, type EffectSink, underFliers } from './effect.js';
import { chainOfExplosions, fuelFireball } from './explosions.js';
import { fireball } from './fireballs.js';
import { castLight, FIRELIGHT, flare, ray, ripple } from './light/flares.js';

export const BOSS_DEATH_TICKS = 100;
const NOVA_LIGHT = 0x70d0ff;
const RAY_LIGHT = 0xffe2a0;
const NOVA_LOBES = 30;
/** Rays that are this far apart never line up, however many there are. */
const GOLDEN_ANGLE = 2.4;

/** A star is born on the ship, and its shock wave crosses a field of this diagonal. */
export function nova(effects: EffectSink, at: Point, diagonal: number): void {
  const { x, y } = at;
  effects.add({ sprite: 'fx-plasma', x, y, life: 30, scale: 1.5, endScale: 3.4, alpha: 0.8, additive: true });
  ring(effects, at, diagonal * 0.55, 34);
  const streaks = { sprite: 'fx-spark-cold', life: 34, scale: 2.4, endScale: 0.8, drag: 0.05, additive: true };
  spray(effects, at, 48, 30, streaks);
  if (!effects.showing.hasGpu) return;
  for (let i = 0; i < NOVA_LOBES; i++) {
    const rotation = (i / NOVA_LOBES) * 2 * Math.PI;
    const front = { x, y, rotation, vx: Math.cos(rotation) * 30, vy: Math.sin(rotation) * 30, drag: 0.035 };
    const look = { scale: 0.8, endScale: 6, scaleX: 0.5, alpha: 0.42, tint: 0x3c9cff, fadeFrom: 0.3, additive: true };
    effects.add({ sprite: 'fx-light', ...front, ...look, life: 48 });
  }
  for (let i = 0; i < 14; i++) ray(effects, at, i * GOLDEN_ANGLE, diagonal * within(0.4, 0.8), NOVA_LIGHT, 44, 0);
  spray(effects, at, 60, 18, { sprite: 'fx-twinkle', life: 60, scale: 1.5, endScale: 0.3, drag: 0.04, additive: true });
  flare(effects, at, 210, 0, NOVA_LIGHT);
  castLight(effects, at, diagonal, NOVA_LIGHT, 70);
  ripple(effects, at, diagonal, 56);
}

export function phaseEnd(effects: EffectSink, at: Point, isWon: boolean): void {
  chainOfExplosions(effects, at, 50, 27);
  if (!isWon) return;
  ripple(effects, at, 620, 50);
  for (let i = 0; i < 9; i++) ray(effects, at, i * GOLDEN_ANGLE, within(260, 420), RAY_LIGHT, 40, 0);
}

/** Light breaks out of the wreck, ray by ray, until the last blast. */
export function bossDeath(above: EffectSink, event: GameEvent): void {
  const effects = underFliers(above);
  const { x, y, value: radius = 0, name = '' } = event;
  const end = BOSS_DEATH_TICKS;
  // The entity is gone, so its wreck stays on as an effect.
  effects.add({ sprite: name, frame: -1, x, y, vy: 0.2, spin: 0.0015, life: end + 8, fadeFrom: 0.93 });
  chainOfExplosions(effects, event, radius, end);
  if (!effects.showing.hasGpu) return;
  const first = anyAngle();
  for (let i = 0, delay = 12; delay < end - 8; i++, delay += 7)
    ray(effects, event, first + i * GOLDEN_ANGLE, within(380, 700), RAY_LIGHT, end + 22 - delay, delay);
  const gathering = { scale: 4.5, endScale: 0.2, fadeIn: 12, fadeFrom: 0.9, additive: true };
  effects.add({ sprite: 'fx-shock', x, y, ...gathering, life: 28, delay: end - 28 });
  const last = delayed(effects, end);
  fuelFireball(last, event, 150 + radius);
  fireball(last, event, 120 + radius, 60, 6);
  spray(last, event, 24, 13, { sprite: 'fx-debris', life: 75, spin: 0.2, scale: 2.4, drag: 0.025, fadeFrom: 0.7 });
  spray(last, event, 50, 30, { sprite: 'fx-spark', life: 50, scale: 2, scaleX: 2, endScale: 0.4, additive: true });
  flare(last, event, 320);
  castLight(last, event, 900, FIRELIGHT, 90);
  ripple(effects, event, 420, 40);
  ripple(last, event, 950, 64);
}
