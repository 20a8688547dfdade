import { isDue } from '../../core/entities.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Restores a little health at intervals, to whatever has some left. */
export function regenerationSystem(world: World): void {
  const { Regeneration, Health } = world.components;
  for (const entity of query(world, [Regeneration, Health])) {
    if (!isDue(world, entity, Regeneration.every[entity]) || Health.current[entity] <= 0) continue;
    Health.current[entity] = Math.min(Health.max[entity], Health.current[entity] + Regeneration.amount[entity]);
  }
}
