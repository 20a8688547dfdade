import * as v from 'valibot';
import type { Content } from '../../content/content.js';

// Points are comparable only under the same scoring, so each has its own tables.

/** That of version 1.0, with no stardust, overdrive or phase bonuses. */
export const OLD_SCORING = 1;
export const SCORING = 2;
export const SCORINGS = [SCORING, OLD_SCORING] as const;
export type Scoring = (typeof SCORINGS)[number];

/** What version 1.0 stored does not say. */
export const scoringSchema = v.optional(v.picklist(SCORINGS), OLD_SCORING);

export const otherScoring = (scoring: Scoring): Scoring => (scoring === SCORING ? OLD_SCORING : SCORING);

/** A suspended run carries its own content, so it finishes under the scoring that it began with. */
export function scoringOf({ tuning }: Content): Scoring {
  return tuning.stardust === undefined ? OLD_SCORING : SCORING;
}
