import { hasComponent } from 'bitecs';
import type { World } from '../../core/world.js';

/** Ticks until a boss's phase runs out or a midboss leaves, whichever is sooner; Infinity if neither will. */
export function bossTicksLeft(world: World, boss: number): number {
  const { Deadline, Midboss } = world.components;
  const phaseEnd = hasComponent(world, boss, Deadline) ? Deadline.tick[boss] : Infinity;
  const departure = hasComponent(world, boss, Midboss) ? Midboss.leavesAt[boss] : Infinity;
  return Math.min(phaseEnd, departure) - world.state.tick;
}
