import { hasComponent } from 'bitecs';
import { query } from '../../core/query.js';
import { hostOf } from '../../core/riders.js';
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

export function shareGuard(world: World, rider: number, host: number): void {
  guard(world, rider, world.components.Health.guardedUntil[host] - world.state.tick);
}

/** Whether a hit on an enemy would come to nothing. Unlike a guard, a shield lets it fire. */
export function isProtected(world: World, enemy: number): boolean {
  const { Impervious, Shielding, Attachment, Spawn } = world.components;
  if (isGuarded(world, enemy) || hasComponent(world, enemy, Impervious)) return true;
  const host = relayOf(world, enemy);
  if (host !== undefined) return isProtected(world, host);
  return query(world, [Shielding, Attachment]).some((part) => Attachment.parent[part] === Spawn.order[enemy]);
}

/** What takes the damage in an enemy's place, if anything does. */
export function relayOf(world: World, enemy: number): number | undefined {
  return hasComponent(world, enemy, world.components.Relay) ? hostOf(world, enemy) : undefined;
}
