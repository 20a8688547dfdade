import { hasComponent } from 'bitecs';
import { detach } from './attach.js';
import { length } from './maths.js';
import type { World } from './world.js';

/** The speed of a glide back grows by this each tick, so it overtakes any path. */
const GLIDE_GAIN = 0.25;

/** Sets the velocity that ends this tick at a point. What a script is steering is left alone, and glides there afterwards. */
export function moveTo(world: World, entity: number, x: number, y: number): void {
  const { Position, Velocity, Astray, Steered } = world.components;
  const [dx, dy] = [x - Position.x[entity], y - Position.y[entity]];
  let share = 1;
  if (hasComponent(world, entity, Astray)) {
    if (hasComponent(world, entity, Steered)) return;
    Astray.speed[entity] += GLIDE_GAIN;
    share = Math.min(1, Astray.speed[entity] / length(dx, dy));
    if (share === 1) detach(world, entity, Astray);
  }
  Velocity.x[entity] = dx * share;
  Velocity.y[entity] = dy * share;
}
