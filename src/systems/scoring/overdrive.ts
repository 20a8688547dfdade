import { hasComponent } from 'bitecs';
import { attach, detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Runs overdrive down, and ends it. */
export function overdriveSystem(world: World): void {
  const { Overdrive, Owner } = world.components;
  for (const ship of query(world, [Overdrive, Owner])) {
    Overdrive.ticks[ship]--;
    if (Overdrive.ticks[ship] > 0) continue;
    detach(world, ship, Overdrive);
    emitAt(world, 'overdrive-end', ship, { player: Owner.player[ship] });
  }
}

export function startOverdrive(world: World, ship: number): void {
  const { Overdrive, Owner } = world.components;
  const { overdrive } = world.content.tuning;
  if (!overdrive) return;
  attach(world, ship, Overdrive, { ticks: overdrive.ticks, spare: Math.max(0, overdrive.longest - overdrive.ticks) });
  emitAt(world, 'overdrive', ship, { player: Owner.player[ship] });
}

export function prolongOverdrive(world: World, ship: number, motes: number): void {
  const { Overdrive } = world.components;
  if (!isInOverdrive(world, ship)) return;
  const more = Math.min(Overdrive.spare[ship], motes * (world.content.tuning.overdrive?.ticksPerMote ?? 0));
  Overdrive.ticks[ship] += more;
  Overdrive.spare[ship] -= more;
}

export function isInOverdrive(world: World, ship: number): boolean {
  return hasComponent(world, ship, world.components.Overdrive);
}

/** How many times as fast as usual a ship and its wingmen fire. */
export function fireRateOf(world: World, ship: number): number {
  return isInOverdrive(world, ship) ? (world.content.tuning.overdrive?.fireRate ?? 1) : 1;
}

/** What overdrive multiplies a ship's points by, on top of its chain. */
export function overdriveMultiplier(world: World, ship: number): number {
  return isInOverdrive(world, ship) ? (world.content.tuning.overdrive?.multiplier ?? 1) : 1;
}
