import type { Library } from '../../content/schema/library.js';
import type { World } from '../../core/world.js';
import { campaignAfter, type Profile, questId } from '../profile/profile.js';
import { mergeScores, otherPartOf, type Score, type TableKey, WHOLE_CAMPAIGN } from '../profile/scores.js';
import { otherScoring, scoringOf } from '../profile/scoring.js';
import type { Results } from '../results.js';
import { afterClearing, type Campaign, isFinished } from './campaign.js';
import type { Run } from './run.js';

// What a run adds to the profile.

/** What a finished run earned, beyond its results. */
export interface Earnings {
  /** The id of its entry in a score table, if it made one. */
  scoreId?: string;
  /** The titles of the ships and accessories that it unlocked. */
  unlocks: string[];
  /** The campaign after this stage, if it was cleared. */
  campaign?: Campaign;
  /** The saved campaign had moved on, or was another, so this stage left it as it was. */
  isOutdated: boolean;
}

export const campaignScoreId = (run: Run): string => `${run.id}-campaign`;

/** Whether this tick gave the last hint of the first run's lesson. A run that was saved keeps its own lesson. */
export function hasJustTaught({ events, content }: World): boolean {
  const last = content.lesson.findLast((step) => step.do === 'hint');
  return events.some(({ type, name }) => type === 'hint' && name === last?.topic);
}

/** The table that a run competes in. Practice has none. */
export function tableOf({ purpose, world }: Run): TableKey | undefined {
  if (purpose.mode === 'practice') return undefined;
  const { difficulty, players } = world.setup;
  return {
    mode: purpose.mode,
    board: purpose.date ?? world.content.stage.id,
    difficulty,
    players,
    scoring: scoringOf(world.content),
  };
}

/** The profile with a finished run's scores, quests and campaign progress. */
export function bank(profile: Profile, run: Run, results: Results, time: number): Profile {
  const campaign = campaignAfterRun(run, results);
  const scores = scoresOf(run, results).map((entry) => ({ ...entry, name: profile.name, time }));
  return {
    ...profile,
    scores: mergeScores(profile.scores, scores),
    quests: [...new Set([...profile.quests, ...questsOf(run, results)])],
    campaign: campaign ? campaignAfter(profile.campaign, campaign) : profile.campaign,
  };
}

/** What changed between the profile before `bank` and after it. */
export function earningsOf(
  run: Run,
  results: Results,
  { before, after }: { before: Profile; after: Profile },
  { ships, accessories }: Library,
): Earnings {
  const campaign = campaignAfterRun(run, results);
  const stored = before.campaign;
  return {
    campaign,
    isOutdated: campaign !== undefined && stored !== null && campaignAfter(stored, campaign) === stored,
    scoreId: after.scores.find(({ id }) => id === run.id)?.id,
    unlocks: [...Object.values(ships), ...Object.values(accessories)]
      .filter(({ quests }) => quests > before.quests.length && quests <= after.quests.length)
      .map(({ title }) => title),
  };
}

function campaignAfterRun({ purpose: { campaign }, world, slowed }: Run, results: Results): Campaign | undefined {
  if (!campaign || results.outcome !== 'cleared') return undefined;
  return { ...afterClearing(campaign, results, scoringOf(world.content)), slowed: slowed || campaign.slowed };
}

/** A campaign stage is scored only if it is cleared, and the last one scores the whole campaign too, once for each scoring. */
function scoresOf(run: Run, results: Results): Omit<Score, 'name' | 'time'>[] {
  const table = tableOf(run);
  const campaign = campaignAfterRun(run, results);
  if (!table || (run.purpose.campaign && !campaign)) return [];
  const entries = [{ id: run.id, ...table, score: results.score, slowed: run.slowed, partial: false }];
  if (campaign && isFinished(campaign)) {
    const { score, otherScore, slowed } = campaign;
    const whole = { id: campaignScoreId(run), ...table, board: WHOLE_CAMPAIGN, score, slowed, partial: otherScore > 0 };
    entries.push(whole, {
      ...whole,
      id: otherPartOf(whole.id),
      scoring: otherScoring(whole.scoring),
      score: otherScore,
    });
  }
  return entries.filter(({ score }) => score > 0);
}

function questsOf({ purpose, world }: Run, { questsDone }: Results): string[] {
  const { stage } = world.content;
  return purpose.campaign ? stage.quests.filter((_, i) => questsDone[i]).map((quest) => questId(stage, quest)) : [];
}
