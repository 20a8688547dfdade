import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Pulls bodies down, to a terminal speed that is lower for light ones. */
export function gravitySystem(world: World): void {
  const { Gravity, Velocity } = world.components;
  const { tuning } = world.content;
  const { gravity } = world.state;
  if (gravity === 0) return;
  for (const body of query(world, [Gravity, Velocity])) {
    const scale = Gravity.scale[body];
    Velocity.y[body] = Math.min(tuning.fallSpeed * scale, Velocity.y[body] + gravity * scale);
  }
}
