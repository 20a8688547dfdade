import { hasComponent } from 'bitecs';
import { Side } from '../../components/values.js';
import { bulletsOf } from '../../core/bullets.js';
import { isDead, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { MISS } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { contactTime } from '../physics/contact-time.js';
import { leaderOf } from './wingmen.js';

/** Stops the enemy bullets that meet a blocker. One larger than the blocker goes through. */
export function blockerSystem(world: World): void {
  const { Blocker, Wingman, Owner, Hitbox, Downed } = world.components;
  for (const blocker of query(world, [Blocker, Wingman])) {
    if (hasComponent(world, leaderOf(world, blocker), Downed)) continue;
    const radius = Blocker.radius[blocker];
    for (const bullet of bulletsOf(world)) {
      if (Owner.side[bullet] !== Side.enemies || Hitbox.radius[bullet] > radius || isDead(world, bullet)) continue;
      if (contactTime(world, bullet, blocker, radius + Hitbox.radius[bullet]) === MISS) continue;
      markDead(world, bullet);
      emitAt(world, 'block', bullet, { player: Owner.player[blocker] });
    }
  }
}
