import { attach, detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { flyingPlayers } from '../player/ships.js';

const FUSE_TICKS = 24;

/** Warns when a player passes below, then drops. */
export function trapSystem(world: World): void {
  const { Trap, Fuse, Position, Gravity, Transient, Look } = world.components;
  for (const trap of query(world, [Fuse])) {
    Fuse.ticks[trap]--;
    if (Fuse.ticks[trap] > 0) continue;
    detach(world, trap, Fuse);
    attach(world, trap, Gravity, { scale: 1.5 });
    attach(world, trap, Transient);
  }
  for (const trap of query(world, [Trap, Position, Look])) {
    const isBelow = (ship: number): boolean =>
      Position.y[ship] > Position.y[trap] && Math.abs(Position.x[ship] - Position.x[trap]) <= Trap.range[trap];
    if (!isOnScreen(world, trap) || !flyingPlayers(world).some(isBelow)) continue;
    detach(world, trap, Trap);
    attach(world, trap, Fuse, { ticks: FUSE_TICKS });
    Look.warnsUntil[trap] = world.state.tick + FUSE_TICKS;
    emitAt(world, 'dive', trap);
  }
}
