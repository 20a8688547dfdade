import type { ScoreSource } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { chainMultiplier } from './chain.js';
import { overdriveMultiplier } from './overdrive.js';

/** What a ship's points are multiplied by: its chain, and its overdrive. */
export function multiplierOf(world: World, ship: number): number {
  return chainMultiplier(world, world.components.Player.chain[ship]) * overdriveMultiplier(world, ship);
}

/** Pays points through a ship's multiplier, and returns what was paid. The outcome closes the score. */
export function award(world: World, ship: number, source: ScoreSource, points: number): number {
  if (world.state.outcome !== 'playing') return 0;
  const chained = points * chainMultiplier(world, world.components.Player.chain[ship]);
  const paid = points * multiplierOf(world, ship);
  // Base points raise the pressure, and taking stardust is no reason for more.
  if (source !== 'stardust') world.state.basePoints += points;
  credit(world, ship, source, points);
  credit(world, ship, 'chain', chained - points);
  credit(world, ship, 'overdrive', paid - chained);
  return paid;
}

/** Adds points to a ship's score as they are. */
export function credit(world: World, ship: number, source: ScoreSource, points: number): void {
  const tally = world.state.tallies[world.components.Owner.player[ship]];
  tally.score += points;
  tally.earned[source] += points;
}
