import { upgradeBonus } from '../../content/scaling.js';
import { emitAt } from '../../core/events.js';
import type { World } from '../../core/world.js';
import { isInOverdrive } from './overdrive.js';

/** The nova does not charge in overdrive, or one would lead straight to the next. */
export function chargeNova(world: World, ship: number, charge: number): void {
  const { Player, Owner } = world.components;
  if (Player.nova[ship] >= 1 || isInOverdrive(world, ship)) return;
  Player.nova[ship] = Math.min(1, Player.nova[ship] + charge * (1 + upgradeBonus(world, 'reactor')));
  if (Player.nova[ship] >= 1) emitAt(world, 'nova-ready', ship, { player: Owner.player[ship] });
}
