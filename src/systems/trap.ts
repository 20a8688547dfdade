import { removeComponent } from 'bitecs';
import { attach, living } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { flyingPlayers, isOnScreen } from '../core/space.js';
import type { World } from '../core/world.js';

const FUSE_TICKS = 24;

/** Warns when a player passes below, then drops. */
export function trapSystem(world: World): void {
  const { Trap, Position, Gravity, Transient, Look } = world.components;
  for (const trap of living(world, Trap)) {
    if (Trap.fuse[trap] > 0) {
      if (--Trap.fuse[trap] > 0) continue;
      removeComponent(world, trap, Trap);
      attach(world, trap, Gravity, { scale: 1.5 });
      attach(world, trap, Transient);
      continue;
    }
    const isBelow = (ship: number): boolean =>
      Position.y[ship] > Position.y[trap] && Math.abs(Position.x[ship] - Position.x[trap]) <= Trap.range[trap];
    if (!isOnScreen(world, trap) || !flyingPlayers(world).some(isBelow)) continue;
    Trap.fuse[trap] = FUSE_TICKS;
    Look.warnsUntil[trap] = world.state.tick + FUSE_TICKS;
    emitAt(world, 'dive', trap);
  }
}
