import { isDue } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { foes } from '../combat/foes.js';

/** Heals the wounded around a mender, but never the mender itself. */
export function mendSystem(world: World): void {
  const { Mend, Health, Position } = world.components;
  // A boss with no health left is about to lose its phase.
  const isWounded = (foe: number): boolean => Health.current[foe] > 0 && Health.current[foe] < Health.max[foe];
  let wounded: readonly number[] | undefined;
  for (const mender of query(world, [Mend, Position])) {
    if (!isDue(world, mender, Mend.every[mender])) continue;
    // Nothing here wounds, so each mender need only look among those that the last one left.
    wounded = (wounded ?? foes(world)).filter(isWounded);
    for (const other of wounded) {
      if (other === mender || distanceBetween(world, mender, other) > Mend.range[mender]) continue;
      Health.current[other] = Math.min(Health.max[other], Health.current[other] + Mend.amount[mender]);
      emitAt(world, 'mend', other);
    }
  }
}
