import { living } from '../core/entities.js';
import { cos, sin } from '../core/maths.js';
import { upgradeBonus } from '../core/scaling.js';
import { angleBetween, distanceBetween, nearestPlayer } from '../core/space.js';
import type { World } from '../core/world.js';

const PULL = 6;

/** Draws pickups to a ship that comes near. */
export function magnetSystem(world: World): void {
  const { Pickup, Velocity } = world.components;
  const reach = world.content.tuning.magnetRadius + upgradeBonus(world, 'magnet');
  for (const pickup of living(world, Pickup)) {
    const ship = nearestPlayer(world, pickup);
    if (ship === undefined || distanceBetween(world, pickup, ship) > reach) continue;
    const angle = angleBetween(world, pickup, ship);
    Velocity.x[pickup] = cos(angle) * PULL;
    Velocity.y[pickup] = sin(angle) * PULL;
  }
}
