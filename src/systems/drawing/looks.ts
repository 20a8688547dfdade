import { hasComponent } from 'bitecs';
import type { SpriteSheet } from '../../content/sprite-sheet.js';
import { length } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { BODY_SHARE } from '../combat/ramming.js';

/** Art need not be round: across its short side, it must span only this much of the body. */
const SHORT_SIDE_SHARE = 0.8;
const LEAST_OPACITY = 0.5;
/** Of a tint's brightest channel. Any darker is lost against space. */
const LEAST_BRIGHTNESS = 0xa0;

export interface Appearance {
  scale: number;
  opacity: number;
  tint: number;
}

/** An entity's look, made no smaller, fainter or darker than is fair if it hurts to touch. */
export function appearanceOf(world: World, entity: number, sheet: SpriteSheet): Appearance {
  const { Look, Hitbox } = world.components;
  const [scale, opacity, tint] = [Look.scale[entity], Look.opacity[entity], Look.tint[entity]];
  if (!hurtsToTouch(world, entity)) return { scale, opacity, tint };
  return {
    scale: Math.max(scale, scaleToCover(sheet, 2 * Hitbox.radius[entity] * BODY_SHARE)),
    opacity: Math.max(opacity, LEAST_OPACITY),
    tint: brightened(tint),
  };
}

/** How far from its centre a sprite can show at a scale of 1, however it is turned. */
export function artRadius({ frames }: SpriteSheet): number {
  let radius = 0;
  for (const { frame, sourceSize = frame } of frames) radius = Math.max(radius, length(sourceSize.w, sourceSize.h) / 2);
  return radius;
}

function hurtsToTouch(world: World, entity: number): boolean {
  if (!hasComponent(world, entity, world.components.Enemy)) return false;
  const { role, ground, goal } = kindOf(world, entity);
  return (role === 'foe' || role === 'objective') && !ground && !goal;
}

/** It goes by the largest frame, so that a clip keeps one scale. */
function scaleToCover({ frames }: SpriteSheet, width: number): number {
  let covered = 0;
  for (const { frame } of frames) {
    const { w, h } = frame;
    covered = Math.max(covered, Math.min(Math.max(w, h), Math.min(w, h) / SHORT_SIDE_SHARE));
  }
  return width / covered;
}

function brightened(tint: number): number {
  const brightest = Math.max(tint >> 16, (tint >> 8) & 0xff, tint & 0xff);
  return tint + Math.max(0, LEAST_BRIGHTNESS - brightest) * 0x010101;
}
