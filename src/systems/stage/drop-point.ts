import type { Point } from '../../core/maths.js';
import { edgePoint } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { PICKUP_HALF } from '../../prefabs/pickup.js';
import { randomPlayer } from '../player/ships.js';

/**
 * Where a pickup enters, a share of the way along the side ahead. Under gravity this is the sky; in a cave, the roof
 * above a player's level; and where that is rock, the roof above the player.
 */
export function dropPoint(world: World, along: number): Point {
  const { map, state } = world;
  const { Position } = world.components;
  const edge = edgePoint(world, state.gravity > 0 ? 'top' : 'ahead', along, 0);
  if (state.scroll && state.gravity === 0) return edge;
  const ship = map && randomPlayer(world);
  if (!map || ship === undefined) return edge;
  let y = Position.y[ship];
  const x = map.blocks(edge.x, y, PICKUP_HALF) ? Position.x[ship] : edge.x;
  while (y > edge.y && !map.blocks(x, y - PICKUP_HALF, PICKUP_HALF)) y -= PICKUP_HALF;
  return { x, y };
}
