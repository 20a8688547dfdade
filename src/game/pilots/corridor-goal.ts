import { MISS, type Point } from '../../core/maths.js';
import { raycast } from '../../core/raycast.js';
import { AXES } from './aiming.js';
import { best } from './best.js';
import type { Chart } from './chart.js';
import { Corridor, type Craft } from './corridor.js';
import type { Goal } from './goals.js';
import { ahead, type Seen } from './motion.js';
import { type Sight, Tile } from './sight.js';

/** It shoots at what must be destroyed from no nearer than this. */
const LEAST_RANGE = 50;

/**
 * Among scrolling walls: first shoot what must be destroyed, or what bars the way; or else do as `inTheOpen` would, with
 * the targets that no wall hides. Then keep as near to that as is safe.
 */
export function corridorGoal(
  chart: Chart,
  self: Craft,
  sight: Sight,
  { lag, foresight }: { lag: number; foresight: number },
  inTheOpen: (sight: Sight) => Goal,
): Goal {
  const corridor = new Corridor(chart, self, sight, lag);
  const { along, across, forward } = AXES[self.heading];
  const range = (target: Point): number => (target[along] - self[along]) * forward;
  const rearEdge = sight.view[along] + sight.drift[along] * lag + (forward > 0 ? 0 : sight.view.height);
  /** From how far back a target can be shot. */
  const lineOfFire = (target: Point): number => {
    const back = { x: 0, y: 0, [along]: rearEdge - target[along] };
    const share = raycast(chart.shotproof, target.x, target.y, back.x, back.y);
    return -back[along] * forward * (share === MISS ? 1 : share);
  };
  const now = (seen: Seen): Point => ahead(seen, lag);
  const first = (targets: Seen[]): Point | undefined =>
    best(targets.map(now), (target) =>
      lineOfFire(target) > LEAST_RANGE + chart.tile / 2
        ? range(target) + Math.abs(target[across] - self[across]) / 4
        : Infinity,
    );

  const targets = sight.targets.filter((seen) => lineOfFire(now(seen)) > range(now(seen)));
  const goal = inTheOpen({ ...sight, targets });
  const isHalted = sight.drift.x === 0 && sight.drift.y === 0;
  const isHeldUp = isHalted ? targets.every((seen) => range(seen) < LEAST_RANGE) : corridor.isBarred;
  const isGated = sight.barriers.some(({ tile }) => tile === Tile.shutGate);
  // It cannot tell which of the things that stand near a gate are its locks.
  const urgent =
    first(sight.objectives) ?? (isHeldUp ? (first(isGated ? sight.emplacements : []) ?? corridor.breach()) : undefined);
  if (urgent) {
    const usualRange = Math.max(2 * LEAST_RANGE, (urgent[along] - goal[along]) * forward);
    goal[along] = urgent[along] - forward * Math.min(usualRange, lineOfFire(urgent) - chart.tile / 2);
    goal[across] = urgent[across];
  }
  return { ...corridor.towards(goal, foresight), facing: goal.facing };
}
