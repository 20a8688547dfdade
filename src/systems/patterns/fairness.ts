import { length, type Point } from '../../core/maths.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { isGuarded } from '../combat/guard.js';
import { flyingPlayers } from '../player/ships.js';
import { hasOverstayed } from './hugging.js';

/** Nothing fires from off screen or at point-blank range. */
export function isFairMuzzle(world: World, muzzle: Point): boolean {
  if (!inView(world, muzzle.x, muzzle.y, world.content.stage.fireMargin)) return false;
  return flyingPlayers(world).length > 0 && !isPointBlank(world, muzzle);
}

export function mayFireFrom(world: World, source: number): boolean {
  const { x, y } = world.components.Position;
  return isFairMuzzle(world, { x: x[source], y: y[source] });
}

export function isFreeToFire(world: World, gun: number): boolean {
  return !isGuarded(world, gun) && mayFireFrom(world, gun);
}

export function isPointBlank(world: World, { x, y }: Point): boolean {
  const { Position } = world.components;
  const { pointBlank } = world.content.tuning;
  return flyingPlayers(world).some(
    (ship) => length(Position.x[ship] - x, Position.y[ship] - y) < pointBlank && !hasOverstayed(world, ship),
  );
}
