import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { markDeadWithRiders } from '../../core/riders.js';
import type { World } from '../../core/world.js';

const ACCELERATION = 0.15;

/** Speeds a boss whose time has run out off the screen, and then removes it with all that rides on it. */
export function leavingSystem(world: World): void {
  const { Leaving, Velocity } = world.components;
  for (const boss of query(world, [Leaving, Velocity])) {
    Velocity.x[boss] += cos(Leaving.angle[boss]) * ACCELERATION;
    Velocity.y[boss] += sin(Leaving.angle[boss]) * ACCELERATION;
    Leaving.ticks[boss]--;
    if (Leaving.ticks[boss] <= 0) markDeadWithRiders(world, boss);
  }
}
