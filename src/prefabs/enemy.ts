import type { EnemyKind } from '../content/schema/enemy.js';
import { attach } from '../core/attach.js';
import { hasRoomForActor } from '../core/entities.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions } from './arguments.js';
import { assembleBody, type BodyOptions } from './body.js';
import { attachPath, firstBearing, isOnMirrorSide, type PathOptions } from './path.js';
import { mountRiders } from './riders.js';

export interface EnemyOptions extends BodyOptions {
  /** A path to fly, in place of its kind's. */
  path?: string;
  /** Flies the mirror image of its path. By default, it does so if the path is relative and it starts in the far half. */
  flip?: boolean;
}

/** What the stage's script can also say of an enemy. */
export interface Placing extends EnemyOptions, Pick<PathOptions, 'offset' | 'delay'> {
  /** It stays with the ground. By default, a `ground` kind does. */
  anchored?: boolean;
}

/** Adds an enemy, or nothing if the stage is at its capacity. */
export function spawnEnemy(world: World, options: EnemyOptions): number | undefined {
  requireOptions(options);
  const { enemy, x, y, angle, pace, drop, path, flip } = options;
  requireNumbers({ x, y, angle: angle ?? 0, pace: pace ?? 1 });
  if (path !== undefined) world.tables.paths.idOf(path);
  return placeEnemy(world, { enemy, x, y, angle, pace, drop, path, flip });
}

export function placeEnemy(world: World, placing: Placing): number | undefined {
  return hasRoomForActor(world) ? assembleEnemy(world, placing) : undefined;
}

/** Adds an enemy whatever the capacity. Only a boss may. At a pace of 0 it flies no path. */
export function assembleEnemy(world: World, placing: Placing): number {
  const { Anchored, Transient, Velocity } = world.components;
  const entity = assembleBody(world, placing);
  const kind = kindOf(world, entity);
  const { path = kind.path, pace = 1, offset, delay, angle = inwardAngle(world) } = placing;
  if (placing.anchored ?? kind.ground) attach(world, entity, Anchored);
  if (path === undefined || pace <= 0) {
    mountRiders(world, entity, kind, angle);
    return entity;
  }
  const { relative } = world.content.paths[path];
  const flip = placing.flip ?? (relative && isOnMirrorSide(world, path, placing));
  // A relative path starts where the enemy is, which has the offset in it.
  attachPath(world, entity, path, { flip, offset: relative ? undefined : offset, delay, pace, speed: kind.speed });
  attach(world, entity, Velocity);
  attach(world, entity, Transient);
  mountRiders(world, entity, kind, firstBearing(world, path, flip));
  return entity;
}

export function kindOf(world: World, enemy: number): EnemyKind {
  return world.tables.enemies.kinds[world.components.Enemy.kind[enemy]];
}
