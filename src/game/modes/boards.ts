import { CAMPAIGN, endlessStageId } from '../../content/built-in.js';
import { FRONTS } from '../../content/schema/fields.js';
import type { Profile } from '../profile/profile.js';
import { type Score, type TableKey, WHOLE_CAMPAIGN } from '../profile/scores.js';
import { SCORING } from '../profile/scoring.js';
import { dailyRun } from './daily.js';

/** The boards that a mode has. The Daily's are today, then each date with a score, newest first. */
export function boardsOf(mode: Score['mode'], scores: readonly Score[], time: number): string[] {
  if (mode === 'endless') return FRONTS.map(endlessStageId);
  if (mode === 'campaign') return [WHOLE_CAMPAIGN, ...CAMPAIGN];
  const dates = scores.filter((entry) => entry.mode === 'daily').map((entry) => entry.board);
  return [...new Set([dailyRun(time).date, ...dates.sort().reverse()])];
}

/** The table of the latest score, or with none the first of Endless. */
export function latestTable({ scores, difficulty }: Profile): TableKey {
  const [latest] = scores.toSorted((a, b) => b.time - a.time || b.scoring - a.scoring);
  return latest ?? { mode: 'endless', board: endlessStageId(FRONTS[0]), difficulty, players: 1, scoring: SCORING };
}
