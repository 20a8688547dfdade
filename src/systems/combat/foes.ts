import { Not, query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';

/** Enemies, without the cover that shelters players. */
export function foes(world: World): readonly number[] {
  const { Enemy, Cover } = world.components;
  return query(world, [Enemy, Not(Cover)]);
}

/** Shots hit only what shows, and what has come far enough in from ahead to be seen before it dies. */
export function isShootable(world: World, enemy: number): boolean {
  const { Position, Hitbox } = world.components;
  const { field, shotMargin } = world.content.stage;
  const { camera, heading } = world.state;
  const depth = heading === 'up' ? Position.y[enemy] - camera.y : camera.x + field.width - Position.x[enemy];
  return isOnScreen(world, enemy) && (shotMargin === 0 || depth + Hitbox.radius[enemy] >= shotMargin);
}
