import { createTally, type Outcome, SCORE_SOURCES, type ScoreSource } from '../core/state.js';
import type { World } from '../core/world.js';
import { bestChain, ticksPlayed, total } from '../systems/scoring/tally.js';
import { scoreOf } from './status.js';

export type Grade = 'S' | 'A' | 'B' | 'C' | 'D';

export interface Results {
  outcome: Outcome;
  score: number;
  ticks: number;
  /** From 0 to 1. */
  accuracy: number;
  bestChain: number;
  grazes: number;
  hitsTaken: number;
  /** Where the points came from. With those that the stage started with, they add up to the score. */
  earned: Record<ScoreSource, number>;
  motes: number;
  novas: number;
  /** Phase bonuses won. */
  bonuses: number;
  secrets: number;
  xp: number;
  questsDone: boolean[];
  bossReached: boolean;
  grade: Grade;
}

const GRADES: Grade[] = ['D', 'C', 'B', 'A', 'S'];
/** A stage that cannot be cleared is graded on how long it was survived: a step for each of these. */
const SURVIVAL_STEP_TICKS = 75 * 60;

export function resultsOf(world: World): Results {
  const { outcome, xp, questsDone, script } = world.state;
  return {
    outcome,
    score: scoreOf(world),
    ticks: ticksPlayed(world),
    accuracy: total(world, 'shotsLanded') / Math.max(1, total(world, 'shots')),
    bestChain: bestChain(world),
    grazes: total(world, 'grazes'),
    hitsTaken: total(world, 'hitsTaken'),
    earned: earnedByAll(world),
    motes: total(world, 'motes'),
    novas: total(world, 'novas'),
    bonuses: total(world, 'bonuses'),
    secrets: total(world, 'secrets'),
    xp,
    questsDone: [...questsDone],
    bossReached: script.bossReached,
    grade: GRADES[Math.min(GRADES.length - 1, merit(world))],
  };
}

function earnedByAll({ state }: World): Results['earned'] {
  const { earned } = createTally();
  for (const tally of state.tallies) {
    for (const source of SCORE_SOURCES) earned[source] += tally.earned[source];
  }
  return earned;
}

export function isEndless(world: World): boolean {
  return world.script.some((step) => step.do === 'repeat');
}

/** A clear is a C, and rises a step for few hits, for none, and for every quest done. */
function merit(world: World): number {
  if (isEndless(world)) return Math.floor(ticksPlayed(world) / SURVIVAL_STEP_TICKS);
  if (world.state.outcome !== 'cleared') return 0;
  const hits = total(world, 'hitsTaken') / world.setup.players;
  return (
    1 +
    Number(hits <= 2) +
    Number(hits === 0 && world.setup.bossPhase === undefined) +
    Number(world.state.questsDone.every(Boolean))
  );
}
