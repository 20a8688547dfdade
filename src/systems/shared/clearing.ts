import { Side } from '../../components/values.js';
import { isDead, living, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';

/** Removes enemy bullets: all of them, or those near an entity. */
export function clearEnemyBullets(world: World, near?: { entity: number; radius: number }): void {
  const { Owner } = world.components;
  for (const bullet of world.bullets.live) {
    if (Owner.side[bullet] !== Side.enemies || isDead(world, bullet)) continue;
    if (near && distanceBetween(world, bullet, near.entity) > near.radius) continue;
    markDead(world, bullet);
    emitAt(world, 'bullet-cleared', bullet);
  }
}

export function clearEnemyFire(world: World): void {
  clearEnemyBullets(world);
  for (const beam of living(world, world.components.Beam)) markDead(world, beam);
}

/** Enemies, without the cover that shelters players. */
export function foes(world: World): readonly number[] {
  const { Enemy, Owner } = world.components;
  return living(world, Enemy).filter((enemy) => Owner.side[enemy] === Side.enemies);
}
