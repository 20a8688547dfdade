import { queryUnordered } from '../core/query.js';
import type { World } from '../core/world.js';

/** Moves everything by its velocity, and remembers where it was. */
export function movementSystem(world: World): void {
  const { Position, Velocity } = world.components;
  const { x, y, previousX, previousY } = Position;
  const { x: speedX, y: speedY } = Velocity;
  const entities = queryUnordered(world, [Position, Velocity]);
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    previousX[entity] = x[entity];
    previousY[entity] = y[entity];
    x[entity] += speedX[entity];
    y[entity] += speedY[entity];
  }
}
