import type { GameEvent } from '../../../core/events.js';
import { type Point, RADIANS_PER_DEGREE } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { weaponOf } from '../../../systems/player/barrels.js';
import { anyAngle, spray } from '../bursts.js';
import type { EffectSink } from '../effects.js';
import { frameOf, type Look, lookOf } from './looks.js';
import { along } from './painter.js';
import { admit, type Pace } from './throttle.js';

const ORIGIN = { x: 0, y: 0 };
const MUZZLE = 40;
const BLAST_ART_RADIUS = 60;

const HITS: Pace = { ticks: 5, apart: 26, most: 6 };
/** No place flashes more than three times a second. */
const CALM_HITS: Pace = { ticks: 20, apart: 56, most: 6 };
/** With no GPU, in place of a pace's `most`. */
const PLAIN_MOST = 2;
const BLASTS: Pace = { ticks: 20, apart: 70, most: 4 };

/** What a hit throws off. A ray's flare is drawn with the ray, so it has no flash. */
const IMPACTS: Record<Look, { flash: number; life: number; chips: number; speed: number }> = {
  basic: { flash: 0.95, life: 9, chips: 2, speed: 9 },
  splatter: { flash: 1.25, life: 15, chips: 3, speed: 5 },
  fragment: { flash: 1, life: 12, chips: 3, speed: 6 },
  bomb: { flash: 1.7, life: 14, chips: 4, speed: 10 },
  laser: { flash: 0, life: 10, chips: 2, speed: 9 },
  wingman: { flash: 0.8, life: 8, chips: 1, speed: 7 },
};

export function showMuzzle(effects: EffectSink, world: World, ship: number, aim: number, anchor: () => Point): void {
  const { held, bullet } = weaponOf(world, ship);
  if (held) return;
  const scale = 0.65 + 0.22 * world.components.Player.level[ship];
  const look = lookOf(world.content.bullets[bullet].impact);
  flashMuzzle(effects, look, along(ORIGIN, aim, MUZZLE * scale), aim, scale, anchor);
}

export function showWingmanShot(effects: EffectSink, event: GameEvent): void {
  const aim = event.value ?? 0;
  flashMuzzle(effects, 'wingman', along(event, aim, 24), aim, 0.6);
}

function flashMuzzle(
  effects: EffectSink,
  look: Look,
  at: Point,
  aim: number,
  scale: number,
  anchor?: () => Point,
): void {
  if (effects.showing.reducedFlashing) return;
  const flash = { sprite: 'fx-muzzles', frame: frameOf(look), additive: true, life: look === 'bomb' ? 10 : 6 };
  effects.add({ ...flash, ...at, rotation: aim * RADIANS_PER_DEGREE, scale: scale * 0.8, endScale: scale, anchor });
}

export function showHit(effects: EffectSink, world: World, event: GameEvent): void {
  const { hasGpu, reducedFlashing, reducedMotion } = effects.showing;
  const pace = reducedFlashing ? CALM_HITS : HITS;
  if (!admit(world, event, hasGpu ? pace : { ...pace, most: PLAIN_MOST })) return;
  const { x, y, name } = event;
  const { flash, life, chips, speed } = IMPACTS[lookOf(name)];
  const look = { frame: frameOf(lookOf(name)), additive: true, alpha: reducedFlashing ? 0.55 : 1 };
  if (flash > 0)
    effects.add({ sprite: 'fx-hits', ...look, x, y, life, rotation: anyAngle(), scale: flash / 2, endScale: flash });
  if (!reducedMotion) spray(effects, event, hasGpu ? chips : 1, speed, { sprite: 'fx-chips', ...look, life: 16 });
}

/** Its edge stops where the damage does. */
export function showBlast(effects: EffectSink, world: World, event: GameEvent): void {
  const { hasGpu, reducedFlashing, reducedMotion } = effects.showing;
  if (!admit(world, event, hasGpu ? BLASTS : { ...BLASTS, most: PLAIN_MOST })) return;
  const { x, y, value = 0 } = event;
  const endScale = value / BLAST_ART_RADIUS;
  const shell = { sprite: 'fx-blast', x, y, additive: true, rotation: anyAngle(), life: 20, fadeFrom: 0.4 };
  effects.add({ ...shell, scale: endScale * (reducedMotion ? 1 : 0.4), endScale, alpha: reducedFlashing ? 0.45 : 0.9 });
}
