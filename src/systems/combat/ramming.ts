import { hasComponent } from 'bitecs';
import { MISS } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import { hostOf } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { contactTime } from '../physics/contact-time.js';
import { flyingPlayers } from '../player/ships.js';
import { isGuarded } from './guard.js';

/** An enemy's hitbox is generous for shots; only this much of it hurts to touch. */
export const BODY_SHARE = 0.75;

/** Finds the enemies that have run into a ship or into cover. */
export function rammingSystem(world: World): void {
  const { Enemy, Cover, Hitbox, Position, Grounded } = world.components;
  const { contacts } = world.queues;
  const ships = flyingPlayers(world);
  const blocks = query(world, [Cover, Position, Hitbox]);
  const coverTop = blocks.reduce((top, block) => Math.min(top, Position.y[block] - Hitbox.radius[block]), Infinity);
  for (const enemy of query(world, [Enemy, Position, Hitbox, Not(Cover), Not(Grounded)])) {
    const body = Hitbox.radius[enemy] * BODY_SHARE;
    for (const ship of ships) {
      if (contactTime(world, enemy, ship, body + Hitbox.radius[ship]) !== MISS && !isTakingPosition(world, enemy))
        contacts.push({ type: 'ram', enemy, ship });
    }
    if (Position.y[enemy] + body < coverTop) continue;
    for (const cover of blocks) {
      if (contactTime(world, enemy, cover, body + Hitbox.radius[cover]) !== MISS)
        contacts.push({ type: 'crush', cover });
    }
  }
}

/** A boss's path can bring it in from any side, so until its attack begins neither it nor its riders hurt. */
function isTakingPosition(world: World, enemy: number): boolean {
  const host = hostOf(world, enemy);
  if (host !== undefined) return isTakingPosition(world, host);
  return hasComponent(world, enemy, world.components.Path) && isGuarded(world, enemy);
}
