import { ageOf, living } from '../core/entities.js';
import type { World } from '../core/world.js';
import { guard } from './shared/guard.js';

/** Shuts and opens armour in turn. While it is shut, an enemy can neither be hurt nor fire. */
export function armourSystem(world: World): void {
  const { Armour } = world.components;
  for (const enemy of living(world, Armour)) {
    const left = Armour.closed[enemy] - (ageOf(world, enemy) % (Armour.closed[enemy] + Armour.open[enemy]));
    if (left > 0) guard(world, enemy, left);
  }
}
