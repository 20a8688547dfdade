import type { World } from '../../core/world.js';

/** While it is guarded, nothing can hurt an entity, and an enemy holds its fire. */
export function isGuarded(world: World, entity: number): boolean {
  return world.components.Health.guardedUntil[entity] > world.state.tick;
}

/** Guards an entity for at least this many ticks. */
export function guard(world: World, entity: number, ticks: number): void {
  const { guardedUntil } = world.components.Health;
  guardedUntil[entity] = Math.max(guardedUntil[entity], world.state.tick + ticks);
}
