import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Enemies, without the cover that shelters players. */
export function foes(world: World): readonly number[] {
  const { Enemy, Cover } = world.components;
  return query(world, [Enemy, Not(Cover)]);
}
