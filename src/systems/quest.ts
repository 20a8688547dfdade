import { emit } from '../core/events.js';
import type { World } from '../core/world.js';
import { questProgress } from './shared/quests.js';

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
