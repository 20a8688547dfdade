import type { Point } from '../../core/maths.js';
import { anyAngle, around, chanceAt, spray, within } from './bursts.js';
import { type EffectSink, underFliers } from './effect.js';
import { blastFire, fireball, flame } from './fireballs.js';
import { castLight, FIRELIGHT, flare } from './light/flares.js';

// Each has its full size only with a GPU. Without one, every pixel that it covers costs time.

const SHOCK_RADIUS = 76;
/** Anything smaller bursts with no shock ring, which would be on every kill of a stream. */
const LEAST_RINGED = 28;
const SMOKE_RADIUS = 12;
const CRATER_RADIUS = 24;
const CRATER_TICKS = 420;
const CRATER_FRAMES = 4;
const SMOULDER = { puffs: 5, every: 22 };
/** Without a GPU no one fireball is wider than this, and a large blast is several. */
const LARGEST_PLAIN_FIREBALL = 64;

export function shockRing(effects: EffectSink, { x, y }: Point, radius: number, life: number, delay = 0): void {
  const endScale = radius / SHOCK_RADIUS;
  effects.add({ sprite: 'fx-shock', x, y, life, delay, scale: endScale / 5, endScale, fadeFrom: 0.2, additive: true });
}

function smoke(effects: EffectSink, at: Point, count: number, radius: number, delay: number): void {
  const scale = radius / SMOKE_RADIUS;
  const look = { scale: scale * 0.45, endScale: scale, alpha: 0.7, fadeIn: 6, fadeFrom: 0.3, spin: 0.012 };
  spray(effects, at, count, radius / 11, { sprite: 'fx-smoke', life: 52, delay, ...look });
}

function shrapnel(effects: EffectSink, at: Point, radius: number, delay: number): void {
  const { hasGpu } = effects.showing;
  const sparks = { sprite: 'fx-spark', life: 22, delay, endScale: 0.3, additive: true };
  const count = Math.round((4 + radius / 4) * (hasGpu ? 2 : 1));
  spray(effects, at, count, 6 + radius / 5, hasGpu ? { ...sparks, scale: 1.2, scaleX: 1.7 } : sparks);
  const debris = { sprite: 'fx-debris', life: 44, delay, spin: 0.3, drag: 0.035, fadeFrom: 0.7 };
  spray(effects, at, Math.round(radius / 6), 2.5 + radius / 9, debris);
}

/** Flash, fire, shock ring, sparks, debris and smoke, larger than the thing of this radius that blew up. */
export function explosion(effects: EffectSink, at: Point, radius: number, delay = 0): void {
  const { hasGpu } = effects.showing;
  const size = hasGpu ? 14 + radius * 1.7 : radius * 1.9;
  smoke(effects, at, Math.round(radius / 12) + (hasGpu ? 2 : 0), size * (hasGpu ? 0.8 : 0.5), delay + 4);
  blastFire(effects, { at, size, radius, delay });
  flare(effects, at, size * 0.9, delay);
  if (radius >= LEAST_RINGED) shockRing(effects, at, hasGpu ? size * 2 : radius * 2.6, 18, delay);
  shrapnel(effects, at, radius, delay);
  castLight(effects, at, size * 3.6, FIRELIGHT, 60, delay);
}

/** Fire rolls or spurts out from the middle to the edge of what the blast hurts, where its ring stops. */
export function fuelFireball(above: EffectSink, at: Point, radius: number): void {
  const effects = underFliers(above);
  const { hasGpu } = effects.showing;
  const lobes = hasGpu ? 10 : 5;
  const size = hasGpu ? radius * 0.52 : Math.min(radius * 0.42, LARGEST_PLAIN_FIREBALL);
  const turn = anyAngle();
  const spurts = hasGpu && chanceAt(at) < 0.5;
  if (hasGpu) smoke(effects, at, 3, radius * 0.6, 10);
  for (let i = 0; i < lobes; i++) {
    const [angle, life, delay] = [turn + (i / lobes) * 2 * Math.PI, within(24, 34), within(0, 5)];
    const to = around(at, angle, radius - size * within(0.7, 1));
    if (spurts) flame(effects, at, angle, radius * within(0.95, 1.15), life, delay);
    else fireball(effects, at, size * within(0.9, 1.15), life, delay, to);
  }
  if (hasGpu) {
    fireball(effects, at, radius * 0.85, spurts ? 18 : 30);
    shrapnel(effects, at, radius / 2, 0);
  }
  shockRing(effects, at, radius, hasGpu ? 28 : 16);
  castLight(effects, at, radius * 3, FIRELIGHT, 56);
}

/** Scorched ground that smokes for a while. It has no glow, which would look like something that hurts. */
export function crater(effects: EffectSink, { x, y }: Point, radius: number): void {
  const { hasGpu } = effects.showing;
  const scale = Math.max(0.8, radius / CRATER_RADIUS);
  // Unturned and unscaled, the canvas renderer copies it as it is.
  const look = hasGpu && { scale: scale * within(1, 1.45), rotation: anyAngle() };
  const mark = { sprite: 'fx-crater', frame: Math.floor(within(0, CRATER_FRAMES)), ...look };
  effects.add({ ...mark, layer: 'ground', x, y, life: CRATER_TICKS, fadeIn: 8, fadeFrom: 0.85 });
  if (!hasGpu) return;
  for (let i = 0; i < SMOULDER.puffs; i++) {
    const spot = around({ x, y }, anyAngle(), radius * 0.25);
    const rising = { ...spot, delay: 14 + i * SMOULDER.every, rotation: anyAngle(), fadeIn: 6, isDetail: true };
    const plume = { vx: 0.35, vy: 0.6, scale: scale * 0.6, endScale: scale * 2, alpha: 0.3, fadeFrom: 0.2 };
    effects.add({ sprite: 'fx-smoke', layer: 'ground', ...rising, ...plume, life: 70 });
  }
}

/** Explosions all over something large, and then one that outdoes them. */
export function chainOfExplosions(effects: EffectSink, at: Point, radius: number, ticks: number): void {
  // With a GPU they are bright, and overlap so that their light is steady.
  for (let delay = 0; delay < ticks; delay += effects.showing.hasGpu ? 4 : 9) {
    const near = { x: at.x + within(-1.3, 1.3) * radius, y: at.y + within(-1, 1) * radius };
    explosion(effects, near, within(10, 18), delay);
  }
  explosion(effects, at, Math.max(44, radius), ticks);
  shockRing(effects, at, radius * 6, 44, ticks + 6);
}
