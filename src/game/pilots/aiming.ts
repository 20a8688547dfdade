import type { Heading } from '../../content/schema/fields.js';
import { overlaps } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import type { Chart } from './chart.js';
import { isClear } from './clearance.js';
import { cellAt, centreOf } from './flood.js';
import type { Seen } from './motion.js';

export const SHOT_HALF = 8;
/** An enemy of this radius looks as if it will take a while. */
const LARGE = 34;

/** The axis that ships fire `along`, the way along it that is `forward`, and the other axis. */
export const AXES = {
  up: { along: 'y', across: 'x', forward: -1 },
  right: { along: 'x', across: 'y', forward: 1 },
} as const satisfies Record<Heading, unknown>;

/** Whether a ship that roams a map can fire this way along its axis. One that points right can also turn round. */
export function canFire(heading: Heading, way: number): boolean {
  return way === AXES[heading].forward || (heading === 'right' && way !== 0);
}

/** Whether a large target lies straight ahead: the way that the ship is `facing`, if it can turn round. */
export function isLinedUp(heading: Heading, self: Point, facing: number, targets: readonly Seen[]): boolean {
  const { along, across } = AXES[heading];
  const forward = facing || AXES[heading].forward;
  return targets.some(
    (seen) =>
      seen.radius >= LARGE &&
      (seen[along] - self[along]) * forward > 0 &&
      Math.abs(seen[across] - self[across]) < seen.radius,
  );
}

/** Where a target can be shot from. */
export function firingSpots({ tile, lasting }: Chart, heading: Heading, target: Point): Point[] {
  const { along } = AXES[heading];
  return [-4, -3, -2, 2, 3, 4]
    .filter((tiles) => canFire(heading, -Math.sign(tiles)))
    .map((tiles) => ({ x: target.x, y: target.y, [along]: target[along] + tiles * tile }))
    .map((spot) => (overlaps(lasting, spot.x, spot.y, SHIP_HALF) ? centreOf(cellAt(spot, tile), tile) : spot))
    .filter((spot) => !overlaps(lasting, spot.x, spot.y, SHIP_HALF) && isClear(lasting, spot, target, SHOT_HALF));
}
