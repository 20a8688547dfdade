import { emitAt } from '../../core/events.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { guard } from '../combat/guard.js';
import { flyingPlayers } from '../player/ships.js';

/** Marks an enemy that appears where it stands. A ship that it appears on top of gets time to leave. */
export function warpIn(world: World, enemy: number): void {
  const { pointBlank, invulnerableTicks } = world.content.tuning;
  const reach = kindOf(world, enemy).radius + pointBlank;
  emitAt(world, 'warp', enemy);
  for (const ship of flyingPlayers(world)) {
    if (distanceBetween(world, ship, enemy) <= reach) guard(world, ship, invulnerableTicks);
  }
}
