import { clamp } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';

/** Holds ships inside the view. It trims velocity rather than position, so it never pushes one into a solid. */
export function confinementSystem(world: World): void {
  const { Player, Position, Velocity } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const trim = (velocity: number, offset: number, size: number): number =>
    clamp(velocity, Math.min(0, SHIP_HALF - offset), Math.max(0, size - SHIP_HALF - offset));
  for (const ship of query(world, [Player, Position, Velocity])) {
    Velocity.x[ship] = trim(Velocity.x[ship], Position.x[ship] - camera.x, width);
    Velocity.y[ship] = trim(Velocity.y[ship], Position.y[ship] - camera.y, height);
  }
}
