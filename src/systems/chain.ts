import { living } from '../core/entities.js';
import type { World } from '../core/world.js';
import { breakChain } from './shared/scoring.js';

/** Ends a chain that has gone too long without a kill. */
export function chainSystem(world: World): void {
  const { Player } = world.components;
  for (const ship of living(world, Player)) {
    if (Player.chain[ship] > 0 && --Player.chainTicks[ship] <= 0) breakChain(world, ship);
  }
}
