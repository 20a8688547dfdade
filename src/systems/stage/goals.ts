import { emitAt } from '../../core/events.js';
import { MISS } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { markDeadWithRiders } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { noteFall } from '../combat/death.js';
import { leaveDrop } from '../combat/remains.js';
import { contactTime } from '../physics/contact-time.js';
import { flyingPlayers } from '../player/ships.js';
import { payBounty } from '../scoring/reward.js';

/** Takes away each goal that a ship has touched, pays for it, and leaves its drop. */
export function goalSystem(world: World): void {
  const { Goal, Hitbox } = world.components;
  for (const goal of query(world, [Goal, Hitbox])) {
    const reach = Hitbox.radius[goal] + SHIP_HALF;
    const ship = flyingPlayers(world).find((flier) => contactTime(world, goal, flier, reach) !== MISS);
    if (ship === undefined) continue;
    markDeadWithRiders(world, goal);
    noteFall(world, goal);
    emitAt(world, 'warp', goal);
    payBounty(world, ship, goal);
    leaveDrop(world, goal);
  }
}
