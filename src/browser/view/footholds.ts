import { hasComponent } from 'bitecs';
import { length, type Point } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';

/** Further than anything on the ground moves in a tick. */
const NEAR = 8;

/** Something that keeps its place on the map as the view scrolls. One that `scars` leaves a crater. */
export interface Foothold extends Point {
  scars: boolean;
}

/** An event comes after its entity has gone, so the view keeps these from the tick before. */
export function footholdsIn(world: World): Foothold[] {
  const { Anchored, Position, Enemy, Attachment } = world.components;
  const isFromAbove = world.state.heading === 'up';
  return query(world, [Anchored, Position]).map((entity) => ({
    x: Position.x[entity],
    y: Position.y[entity],
    scars:
      isFromAbove &&
      hasComponent(world, entity, Enemy) &&
      !hasComponent(world, entity, Attachment) &&
      Boolean(kindOf(world, entity).ground),
  }));
}

export function footholdAt(footholds: readonly Foothold[], { x, y }: Point): Foothold | undefined {
  const near = footholds.filter((foothold) => length(foothold.x - x, foothold.y - y) <= NEAR);
  return near.find(({ scars }) => scars) ?? near[0];
}
