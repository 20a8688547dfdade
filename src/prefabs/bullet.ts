import { NOBODY, Side } from '../components/values.js';
import { LIMITS } from '../content/limits.js';
import { addBullet, hasRoomForBullet } from '../core/bullets.js';
import { cos, type Point, sin } from '../core/maths.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions, requireWhole } from './arguments.js';
import { attachScript, type Launch } from './script.js';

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

/** Launches a bullet, or nothing if there is no room. */
export function spawnBullet(world: World, options: BulletOptions): number | undefined {
  requireOptions(options);
  return assembleBullet(world, options, false);
}

export function spawnScriptedBullet(world: World, options: BulletOptions, launch: Launch): number | undefined {
  const bullet = assembleBullet(world, options, true);
  if (bullet !== undefined) attachScript(world, bullet, launch);
  return bullet;
}

/** Fields are set one by one because this is the hot path. */
function assembleBullet(world: World, options: BulletOptions, isScripted: boolean): number | undefined {
  const { Spawn, Position, Velocity, Hitbox, Owner, Lifetime, Bullet } = world.components;
  const { x, y, angle, speed, player = NOBODY, damage = 1, ticks = LONGEST_FLIGHT } = options;
  if (!Number.isFinite(x + y + angle + speed + damage + ticks)) requireNumbers({ x, y, angle, speed, damage, ticks });
  if (player !== NOBODY) requireWhole('player', player, 0, LIMITS.players - 1);
  const kind = world.tables.bullets.idOf(options.bullet);
  if (!hasRoomForBullet(world)) return undefined;
  const bullet = addBullet(world, isScripted);
  Spawn.order[bullet] = world.state.nextOrder++;
  Spawn.tick[bullet] = world.state.tick;
  Spawn.dead[bullet] = 0;
  Position.x[bullet] = Position.previousX[bullet] = x;
  Position.y[bullet] = Position.previousY[bullet] = y;
  Velocity.x[bullet] = cos(angle) * speed;
  Velocity.y[bullet] = sin(angle) * speed;
  const { radius, size } = world.tables.bullets.kinds[kind];
  Hitbox.radius[bullet] = radius * size;
  Owner.side[bullet] = player === NOBODY ? Side.enemies : Side.players;
  Owner.player[bullet] = player;
  Lifetime.ticks[bullet] = Math.min(ticks, LIMITS.runTicks);
  Bullet.kind[bullet] = kind;
  Bullet.damage[bullet] = damage;
  Bullet.grazed[bullet] = 0;
  return bullet;
}
