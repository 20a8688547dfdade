import { hasComponent } from 'bitecs';
import { attach } from '../../core/attach.js';
import { angleOf, length } from '../../core/maths.js';
import type { World } from '../../core/world.js';

/** Any less is the rounding of a halt. */
const LEAST_MOVE = 0.001;

/** Notes the way that something with no course is going. At a standstill, it faces as it did. */
export function faceAlong(world: World, entity: number, x: number, y: number): void {
  const { Bearing } = world.components;
  if (length(x, y) < LEAST_MOVE) return;
  if (hasComponent(world, entity, Bearing)) Bearing.angle[entity] = angleOf(x, y);
  else attach(world, entity, Bearing, { angle: angleOf(x, y) });
}
