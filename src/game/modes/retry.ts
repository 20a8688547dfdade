import type { Catalogue } from '../../content/built-in.js';
import type { Content } from '../../content/content.js';
import { linkContent } from '../../content/linking.js';
import type { Setup } from '../../content/schema/setup.js';
import type { Purpose } from '../profile/records.js';
import { OLD_SCORING, scoringOf } from '../profile/scoring.js';
import type { Results } from '../results.js';
import { bossRetry, type Campaign, isSameCampaign } from './campaign.js';
import { dailyRun } from './daily.js';
import type { Run } from './run.js';

/** The mode that has moved on since a run began, so that it cannot be retried. */
export function outdatedMode(
  { date, campaign: then }: Purpose,
  now: Campaign | null,
  time: number,
): 'campaign' | 'daily' | undefined {
  if (then && now && isSameCampaign(then, now) && now.cleared > then.cleared) return 'campaign';
  if (date && date !== dailyRun(time).date) return 'daily';
  return undefined;
}

export function canRetryFromBoss({ mode }: Purpose, { outcome, bossReached }: Results): boolean {
  return mode === 'campaign' && outcome === 'failed' && bossReached;
}

/** A scored run from version 1.0 starts again as today's stage. From the boss it cannot, as it brings old points along. */
export function retryContent(
  { purpose, world: { content } }: Run,
  { stages, library }: Catalogue,
  failed?: Results,
): Content {
  const today = stages[content.stage.id];
  const isOutdated = purpose.mode !== 'practice' && scoringOf(content) === OLD_SCORING;
  return isOutdated && today && !failed ? linkContent(today, library) : content;
}

/** How a stage starts again: from its beginning, or from the boss that `failed` had reached. Only Endless takes the fresh seed. */
export function retryOf(
  { purpose, world, slowed }: Run,
  { freshSeed, taught, failed }: { freshSeed: number; taught: boolean; failed?: Results },
): { setup: Setup; slowed: boolean } {
  const start = purpose.mode === 'campaign' ? { bossPhase: undefined, score: 0 } : {};
  const setup = {
    ...world.setup,
    ...(failed ? bossRetry(failed, world.content) : start),
    seed: purpose.mode === 'endless' ? freshSeed : world.setup.seed,
    lesson: world.setup.lesson && !taught,
  };
  // Points that are carried over bring their mark with them.
  return { setup, slowed: slowed && failed !== undefined };
}
