import { isDue } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { foes } from '../combat/foes.js';

/** Heals the wounded around a mender, but never the mender itself. */
export function mendSystem(world: World): void {
  const { Mend, Health, Position } = world.components;
  for (const mender of query(world, [Mend, Position])) {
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
