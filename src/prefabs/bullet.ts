import { NOBODY, Side } from '../components/values.js';
import { bulletsFull, takeBullet } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import type { World } from '../core/world.js';

const LONGEST_FLIGHT = 900;

export interface BulletOptions extends Point {
  bullet: string;
  angle: number;
  speed: number;
  /** Who fired it. With none, it is an enemy's. */
  player?: number;
  damage?: number;
  ticks?: number;
}

/** Launches a pooled bullet, or nothing if the pool is full. Fields are set one by one because this is the hot path. */
export function spawnBullet(world: World, options: BulletOptions): number | undefined {
  if (bulletsFull(world)) return undefined;
  const { Spawn, Position, Velocity, Hitbox, Owner, Bullet } = world.components;
  const { x, y, angle, speed, player = NOBODY, damage = 1, ticks = LONGEST_FLIGHT } = options;
  const kind = world.tables.bullets.idOf(options.bullet);
  const bullet = takeBullet(world);
  Spawn.order[bullet] = world.state.nextOrder++;
  Spawn.tick[bullet] = world.state.tick;
  Spawn.dead[bullet] = 0;
  Position.x[bullet] = Position.previousX[bullet] = x;
  Position.y[bullet] = Position.previousY[bullet] = y;
  Velocity.x[bullet] = cos(angle) * speed;
  Velocity.y[bullet] = sin(angle) * speed;
  Hitbox.radius[bullet] = world.tables.bullets.kinds[kind].radius;
  Owner.side[bullet] = player === NOBODY ? Side.enemies : Side.players;
  Owner.player[bullet] = player;
  Bullet.kind[bullet] = kind;
  Bullet.damage[bullet] = damage;
  Bullet.ticks[bullet] = ticks;
  Bullet.grazed[bullet] = 0;
  Bullet.steers[bullet] = 0;
  return bullet;
}
