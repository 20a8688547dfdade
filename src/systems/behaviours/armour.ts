import { ageOf } from '../../core/entities.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { guard } from '../combat/guard.js';

/** Shuts and opens armour in turn. While it is shut, an enemy can neither be hurt nor fire. */
export function armourSystem(world: World): void {
  const { Armour, Health } = world.components;
  for (const enemy of query(world, [Armour, Health])) {
    const left = Armour.closed[enemy] - (ageOf(world, enemy) % (Armour.closed[enemy] + Armour.open[enemy]));
    if (left > 0) guard(world, enemy, left);
  }
}
