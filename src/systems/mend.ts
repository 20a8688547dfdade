import { isDue, living } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { distanceBetween } from '../core/space.js';
import type { World } from '../core/world.js';
import { foes } from './shared/census.js';

/** Heals the wounded around a mender, but never the mender itself. */
export function mendSystem(world: World): void {
  const { Mend, Health } = world.components;
  for (const mender of living(world, Mend)) {
    if (!isDue(world, mender, Mend.every[mender])) continue;
    for (const other of foes(world)) {
      // A boss with no health left is about to lose its phase.
      if (other === mender || Health.current[other] <= 0 || Health.current[other] >= Health.max[other]) continue;
      if (distanceBetween(world, mender, other) > Mend.range[mender]) continue;
      Health.current[other] = Math.min(Health.max[other], Health.current[other] + Mend.amount[mender]);
      emitAt(world, 'mend', other);
    }
  }
}
