import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Makes solid the tiles that shut gates and unbroken walls fill. */
export function barrierSystem(world: World): void {
  const { terrain } = world;
  if (!terrain) return;
  const { Barrier, Position } = world.components;
  terrain.clearBarriers();
  for (const barrier of query(world, [Barrier, Position])) terrain.addBarrier(Position.x[barrier], Position.y[barrier]);
}
