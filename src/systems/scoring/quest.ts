import type { Quest } from '../../content/schema/stage.js';
import { emit } from '../../core/events.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { bestChain, ticksPlayed, total } from './tally.js';

/** Pays each quest's XP, once, when it is met. */
export function questSystem(world: World): void {
  const { state } = world;
  if (state.outcome !== 'playing' && state.tick >= state.endedAt) return;
  world.content.stage.quests.forEach((quest, index) => {
    if (state.questsDone[index] || questProgress(world, quest).state !== 'met') return;
    state.questsDone[index] = true;
    state.xp += quest.xp;
    emit(world, 'quest', { value: index });
  });
}

export interface QuestProgress {
  value: number;
  state: 'open' | 'met' | 'lost';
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
