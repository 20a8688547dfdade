import { emit } from '../../core/events.js';
import { query } from '../../core/query.js';
import { type Outcome, TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { flyingPlayers } from '../player/ships.js';
import { settleStardust } from '../scoring/stardust.js';
import { crowd } from './crowd.js';

export const TIME_LOW_TICKS = 30 * TICKS_PER_SECOND;

/** Decides the stage, once. */
export function outcomeSystem(world: World): void {
  const { state } = world;
  // An empty world has no stage to decide.
  if (state.outcome !== 'playing' || world.script.length === 0) return;
  const left = timeLimitOf(world) - (state.tick + 1);
  if (left === TIME_LOW_TICKS) emit(world, 'time-low');
  const outcome: Outcome = isWon(world) ? 'cleared' : isLost(world) || left <= 0 ? 'failed' : 'playing';
  if (outcome === 'playing') return;
  if (outcome === 'cleared') settleStardust(world);
  state.outcome = outcome;
  state.endedAt = state.tick + 1;
  emit(world, outcome);
}

/** The tick at which the stage fails: its own limit, or the end of a countdown. */
export function timeLimitOf({ content, state }: World): number {
  return Math.min(content.stage.timeLimit, state.countdown ?? Infinity);
}

/** The script has run out, and nothing that it started is left. */
function isWon(world: World): boolean {
  const { Boss, Marcher, Objective } = world.components;
  const { script, groups, stream } = world.state;
  if (script.next < world.script.length || groups.length > 0 || stream) return false;
  return crowd(world) === 0 && [Boss, Marcher, Objective].every((component) => query(world, [component]).length === 0);
}

function isLost(world: World): boolean {
  return world.state.landed || world.state.objectiveLost || flyingPlayers(world).length === 0;
}
