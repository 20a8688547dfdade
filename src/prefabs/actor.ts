import { createActor, hasRoomForActor } from '../core/entities.js';
import type { Point } from '../core/maths.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions } from './arguments.js';

/** Adds an entity that has only a position and a velocity, or nothing if there is no room. */
export function spawnActor(world: World, options: Point): number | undefined {
  requireOptions(options);
  const { x, y } = options;
  requireNumbers({ x, y });
  return hasRoomForActor(world) ? createActor(world, x, y) : undefined;
}
