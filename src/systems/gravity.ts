import { living } from '../core/entities.js';
import type { World } from '../core/world.js';

/** Pulls bodies down, to a terminal speed that is lower for light ones. */
export function gravitySystem(world: World): void {
  const { Gravity, Velocity } = world.components;
  const { stage, tuning } = world.content;
  if (stage.gravity === 0) return;
  for (const body of living(world, Gravity)) {
    const scale = Gravity.scale[body];
    if (scale > 0) Velocity.y[body] = Math.min(tuning.fallSpeed * scale, Velocity.y[body] + stage.gravity * scale);
  }
}
