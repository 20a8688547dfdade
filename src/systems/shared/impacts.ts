import { NOBODY } from '../../components/values.js';
import type { BulletKind } from '../../content/schema/library.js';
import { markDead } from '../../core/entities.js';
import { emit } from '../../core/events.js';
import { angleOf, length } from '../../core/maths.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnBullet } from '../../prefabs/bullet.js';
import { foes } from './census.js';
import { hurtEnemy } from './enemy-damage.js';
import { isGuarded } from './guard.js';
import { openTally } from './scoring.js';

const BURST_SPREAD = 200;

export function hasPierced(world: World, bullet: number, target: number): boolean {
  const { order } = world.components.Spawn;
  return world.state.pierced[order[bullet]]?.includes(order[target]) ?? false;
}

/** A bullet meets an enemy or cover, `time` of the way through this tick's flight. */
export function strike(world: World, bullet: number, target: number, time: number): void {
  const { Position, Bullet, Owner, Spawn } = world.components;
  const { state } = world;
  const kind = world.tables.bullets.kinds[Bullet.kind[bullet]];
  const player = Owner.player[bullet];
  const x = Position.previousX[bullet] + (Position.x[bullet] - Position.previousX[bullet]) * time;
  const y = Position.previousY[bullet] + (Position.y[bullet] - Position.previousY[bullet]) * time;
  if (isGuarded(world, target)) {
    markDead(world, bullet);
    emit(world, 'deflect', { x, y, player });
    return;
  }
  const pierced = state.pierced[Spawn.order[bullet]];
  if (player !== NOBODY && !pierced) openTally(world, player).shotsLanded++;
  if (kind.pierces) state.pierced[Spawn.order[bullet]] = [...(pierced ?? []), Spawn.order[target]];
  else markDead(world, bullet);
  emit(world, 'hit', { x, y, player });
  hurtEnemy(world, target, Bullet.damage[bullet], player);
  if (player === NOBODY) return;
  if (kind.blast) blast(world, bullet, target, x, y, kind.blast);
  if (kind.burst) burst(world, bullet, target, x, y, kind.burst);
}

function blast(world: World, bullet: number, struck: number, x: number, y: number, radius: number): void {
  const { Position, Hitbox, Bullet, Owner } = world.components;
  emit(world, 'blast', { x, y, value: radius });
  for (const enemy of foes(world)) {
    if (enemy === struck || !isOnScreen(world, enemy)) continue;
    if (length(Position.x[enemy] - x, Position.y[enemy] - y) > radius + Hitbox.radius[enemy]) continue;
    hurtEnemy(world, enemy, Bullet.damage[bullet], Owner.player[bullet]);
  }
}

function burst(
  world: World,
  bullet: number,
  struck: number,
  x: number,
  y: number,
  shards: NonNullable<BulletKind['burst']>,
): void {
  const { Velocity, Bullet, Owner, Spawn } = world.components;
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
