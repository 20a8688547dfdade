import * as v from 'valibot';
import { DIFFICULTIES, flag, text, whole } from '../../content/schema/fields.js';
import { score } from '../../content/schema/setup.js';
import { scoringSchema } from './scoring.js';

export const NAME_LENGTH = 32;
export const TABLE_SIZE = 10;
/** The board of whole campaigns. */
export const WHOLE_CAMPAIGN = 'all';

export const scoreSchema = v.strictObject({
  /** Also the id of its replay. */
  id: text(80),
  mode: v.picklist(['campaign', 'endless', 'daily']),
  /** A stage's id, "all", or the Daily's date. */
  board: text(48),
  difficulty: v.picklist(DIFFICULTIES),
  scoring: scoringSchema,
  name: text(NAME_LENGTH),
  score,
  players: whole(1, 4),
  slowed: v.boolean(),
  /** It is only those stages of a whole campaign that were played under this scoring. */
  partial: flag,
  time: score,
});

export type Score = v.InferOutput<typeof scoreSchema>;
export type TableKey = Pick<Score, 'mode' | 'board' | 'difficulty' | 'players' | 'scoring'>;

const keyOf = ({ mode, board, difficulty, players, scoring }: TableKey): string =>
  [mode, board, difficulty, players, scoring].join('/');

/** The id of a whole campaign's entry under its other scoring, if it was played under two. */
export const otherPartOf = (scoreId: string): string => `${scoreId}-other`;

export function table(scores: readonly Score[], key: TableKey): Score[] {
  return scores.filter((entry) => keyOf(entry) === keyOf(key));
}

/** Each entry once, best first, and only the best of each table. Of two equal scores, the earlier stands higher. */
export function mergeScores(...lists: readonly Score[][]): Score[] {
  const unique = new Map(lists.flat().map((entry) => [entry.id, entry]));
  const counts = new Map<string, number>();
  return [...unique.values()]
    .sort((a, b) => b.score - a.score || a.time - b.time)
    .filter((entry) => {
      const place = (counts.get(keyOf(entry)) ?? 0) + 1;
      counts.set(keyOf(entry), place);
      return place <= TABLE_SIZE;
    });
}
