import type { Tally } from '../../core/state.js';
import { createTally } from '../../core/state.js';
import type { World } from '../../core/world.js';

/** The tally to count in. The outcome closes the real ones, so results do not depend on how long the world plays on. */
export function openTally({ state }: World, player: number): Tally {
  return (state.outcome === 'playing' && state.tallies[player]) || createTally();
}

export function total(world: World, figure: Exclude<keyof Tally, 'boosts' | 'earned'>): number {
  return world.state.tallies.reduce((sum, tally) => sum + tally[figure], 0);
}

export function bestChain(world: World): number {
  return world.state.tallies.reduce((best, tally) => Math.max(best, tally.bestChain), 0);
}

export function ticksPlayed({ state }: World): number {
  return state.outcome === 'playing' ? state.tick : state.endedAt;
}
