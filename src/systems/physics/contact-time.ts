import { timeOfImpact } from '../../core/maths.js';
import type { World } from '../../core/world.js';

/** When, from 0 to 1 of this tick, two moving entities first come within `reach` of each other; or MISS. */
export function contactTime(world: World, a: number, b: number, reach: number): number {
  const { x, y, previousX, previousY } = world.components.Position;
  const startX = previousX[a] - previousX[b];
  const startY = previousY[a] - previousY[b];
  return timeOfImpact(startX, startY, x[a] - x[b] - startX, y[a] - y[b] - startY, reach);
}
