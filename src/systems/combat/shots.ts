import { NOBODY } from '../../components/values.js';
import { isDead, markDead } from '../../core/entities.js';
import { emit } from '../../core/events.js';
import { angleOf, length } from '../../core/maths.js';
import type { Blast, Burst, Shot } from '../../core/queues.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnBullet } from '../../prefabs/bullet.js';
import { openTally } from '../scoring/tally.js';
import { foes } from './foes.js';
import { isProtected, relayOf } from './guard.js';

const BURST_SPREAD = 200;

/** A bullet meets an enemy or cover. */
export function strikeEnemy(world: World, { bullet, target, time }: Shot): void {
  const { Position, Bullet, Owner, Spawn } = world.components;
  const { state, queues } = world;
  const pierced: number[] | undefined = state.pierced[Spawn.order[bullet]];
  if (isDead(world, bullet) || isDead(world, target) || pierced?.includes(Spawn.order[target])) return;
  const kind = world.tables.bullets.kinds[Bullet.kind[bullet]];
  const [player, damage] = [Owner.player[bullet], Bullet.damage[bullet]];
  const x = Position.previousX[bullet] + (Position.x[bullet] - Position.previousX[bullet]) * time;
  const y = Position.previousY[bullet] + (Position.y[bullet] - Position.previousY[bullet]) * time;
  if (isProtected(world, target)) {
    markDead(world, bullet);
    emit(world, 'deflect', { x, y, player });
    return;
  }
  if (kind.pierces) state.pierced[Spawn.order[bullet]] = [...(pierced ?? []), Spawn.order[target]];
  else markDead(world, bullet);
  emit(world, 'hit', { x, y, player, name: kind.impact });
  queues.hits.push({ target, damage, player });
  if (player === NOBODY) return;
  if (!pierced) openTally(world, player).shotsLanded++;
  if (kind.blast) {
    emit(world, 'blast', { x, y, value: kind.blast, name: kind.impact });
    queues.contacts.push({ type: 'blast', x, y, radius: kind.blast, damage, player, spared: target });
  }
  if (kind.burst) queues.contacts.push({ type: 'burst', x, y, bullet, struck: target });
}

export function blast(world: World, { x, y, radius, damage, player, spared }: Blast): void {
  const { Position, Hitbox } = world.components;
  for (const target of foes(world)) {
    // A tail that passed a blast on would multiply it by its length.
    if (target === spared || !isOnScreen(world, target) || relayOf(world, target) !== undefined) continue;
    if (length(Position.x[target] - x, Position.y[target] - y) > radius + Hitbox.radius[target]) continue;
    world.queues.contacts.push({ type: 'hit', hit: { target, damage, player } });
  }
}

export function burst(world: World, { x, y, bullet, struck }: Burst): void {
  const { Velocity, Bullet, Owner, Spawn } = world.components;
  const shards = world.tables.bullets.kinds[Bullet.kind[bullet]].burst;
  if (!shards) return;
  const { into, count, share, speed, ticks } = shards;
  const heading = angleOf(Velocity.x[bullet], Velocity.y[bullet]);
  const [player, damage] = [Owner.player[bullet], Bullet.damage[bullet] * share];
  for (let i = 0; i < count; i++) {
    const angle = heading + ((i + 0.5) / count - 0.5) * BURST_SPREAD;
    const shard = spawnBullet(world, { bullet: into, x, y, angle, speed, ticks, player, damage });
    // A shard starts inside what was struck, and is meant for its neighbours.
    if (shard !== undefined) world.state.pierced[Spawn.order[shard]] = [Spawn.order[struck]];
  }
}
