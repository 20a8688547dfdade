import { Side } from '../components/values.js';
import { isDead, living } from '../core/entities.js';
import { MISS } from '../core/maths.js';
import { flyingPlayers } from '../core/space.js';
import type { World } from '../core/world.js';
import { kindOf } from '../prefabs/enemy.js';
import { contactTime } from './shared/contact.js';
import { destroyEnemy, hurtEnemy } from './shared/enemy-damage.js';
import { hitPlayer, isVulnerable } from './shared/player-damage.js';

/** An enemy's hitbox is generous for shots; only this much of it hurts to touch. */
export const BODY_SHARE = 0.75;

/** Touching an enemy hurts both, and enemies crush cover. */
export function rammingSystem(world: World): void {
  const { Enemy, Cover, Hitbox, Owner, Position } = world.components;
  const ships = flyingPlayers(world);
  const cover = living(world, Cover);
  const coverTop = cover.reduce((top, block) => Math.min(top, Position.y[block] - Hitbox.radius[block]), Infinity);
  for (const enemy of living(world, Enemy)) {
    if (Owner.side[enemy] !== Side.enemies) continue;
    const body = Hitbox.radius[enemy] * BODY_SHARE;
    for (const ship of ships) {
      if (contactTime(world, enemy, ship, body + Hitbox.radius[ship]) === MISS) continue;
      if (isDead(world, enemy) || !isVulnerable(world, ship)) continue;
      hurtEnemy(world, enemy, world.content.tuning.ramDamage, Owner.player[ship]);
      if (kindOf(world, enemy).role !== 'harmless') hitPlayer(world, ship);
    }
    if (Position.y[enemy] + body < coverTop) continue;
    for (const block of cover) {
      if (!isDead(world, block) && contactTime(world, enemy, block, body + Hitbox.radius[block]) !== MISS)
        destroyEnemy(world, block);
    }
  }
}
