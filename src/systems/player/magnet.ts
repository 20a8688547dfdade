import { upgradeBonus } from '../../content/scaling.js';
import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween, distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { nearestPlayer } from './ships.js';

const PULL = 6;

/** Draws pickups to a ship that comes near. */
export function magnetSystem(world: World): void {
  const { Pickup, Velocity, Position } = world.components;
  const reach = world.content.tuning.magnetRadius + upgradeBonus(world, 'magnet');
  for (const pickup of query(world, [Pickup, Position, Velocity])) {
    const ship = nearestPlayer(world, pickup);
    if (ship === undefined || distanceBetween(world, pickup, ship) > reach) continue;
    const angle = angleBetween(world, pickup, ship);
    Velocity.x[pickup] = cos(angle) * PULL;
    Velocity.y[pickup] = sin(angle) * PULL;
  }
}
