import { hasComponent } from 'bitecs';
import type { World } from '../../core/world.js';

/** The line that an enemy means to follow: its course, or the one that it zigzags about. */
export function lineOf(world: World, enemy: number): Float64Array {
  const { Course, Zigzag } = world.components;
  return hasComponent(world, enemy, Zigzag) ? Zigzag.axis : Course.angle;
}
