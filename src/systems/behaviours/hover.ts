import { ageOf } from '../../core/entities.js';
import { approach } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

const BRAKING = 0.04;

/** Brings an enemy to a halt for a while, then sends it on. */
export function hoverSystem(world: World): void {
  const { Hover, Course } = world.components;
  for (const enemy of query(world, [Hover, Course])) {
    const held = ageOf(world, enemy) - Hover.after[enemy];
    Course.throttle[enemy] = approach(Course.throttle[enemy], held >= 0 && held < Hover.ticks[enemy] ? 0 : 1, BRAKING);
  }
}
