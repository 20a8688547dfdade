import type { Quest } from '../../content/schema/stage.js';
import { type Tally, TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';

export interface QuestProgress {
  value: number;
  state: 'open' | 'met' | 'lost';
}

export function total(world: World, figure: Exclude<keyof Tally, 'boosts'>): number {
  return world.state.tallies.reduce((sum, tally) => sum + tally[figure], 0);
}

export function bestChain(world: World): number {
  return world.state.tallies.reduce((best, tally) => Math.max(best, tally.bestChain), 0);
}

export function ticksPlayed({ state }: World): number {
  return state.outcome === 'playing' ? state.tick : state.endedAt;
}

export function questProgress(world: World, { type, goal }: Quest): QuestProgress {
  if (type === 'hits' || type === 'par') {
    // These are ceilings over the whole stage, so starting at the boss cannot meet them.
    const value = type === 'hits' ? total(world, 'hitsTaken') : Math.floor(ticksPlayed(world) / TICKS_PER_SECOND);
    if (value > goal || world.setup.bossPhase !== undefined) return { value, state: 'lost' };
    return { value, state: world.state.outcome === 'cleared' ? 'met' : 'open' };
  }
  const value = type === 'chain' ? bestChain(world) : total(world, type);
  return { value, state: value >= goal ? 'met' : 'open' };
}
