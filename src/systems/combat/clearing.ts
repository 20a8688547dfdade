import { Side } from '../../components/values.js';
import { isDead, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query, queryUnordered } from '../../core/query.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { scatterMotes } from '../../prefabs/mote.js';

const STARDUST_SPEED = 2;

interface Clearing {
  /** Without it, all are cleared. */
  near?: { entity: number; radius: number };
  /** The ship for which those in view turn into stardust. */
  earner?: number;
}

export function clearEnemyBullets(world: World, { near, earner }: Clearing): void {
  const { Bullet, Owner, Position } = world.components;
  const { x, y } = Position;
  const [centreX, centreY, reach] = near
    ? [x[near.entity], y[near.entity], near.radius * near.radius]
    : [0, 0, Infinity];
  const bullets = queryUnordered(world, [Bullet, Position, Owner]);
  const cleared: number[] = [];
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    const dx = x[bullet] - centreX;
    if (dx * dx > reach) continue;
    const dy = y[bullet] - centreY;
    if (dx * dx + dy * dy <= reach && Owner.side[bullet] === Side.enemies && !isDead(world, bullet))
      cleared.push(bullet);
  }
  const { order } = world.components.Spawn;
  for (const bullet of cleared.sort((a, b) => order[a] - order[b])) {
    markDead(world, bullet);
    emitAt(world, 'bullet-cleared', bullet);
    if (earner !== undefined && inView(world, x[bullet], y[bullet]))
      scatterMotes(world, earner, { x: x[bullet], y: y[bullet] }, 1, STARDUST_SPEED);
  }
}

export function clearEnemyFire(world: World, earner?: number): void {
  clearEnemyBullets(world, { earner });
  for (const beam of query(world, [world.components.Beam])) markDead(world, beam);
  for (const carrier of query(world, [world.components.Carrier])) markDead(world, carrier);
}
