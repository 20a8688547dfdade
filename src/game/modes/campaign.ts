import * as v from 'valibot';
import { CAMPAIGN } from '../../content/built-in.js';
import { DIFFICULTIES, type DifficultyName, flag, whole } from '../../content/schema/fields.js';
import type { Library, UpgradeName } from '../../content/schema/library.js';
import { score, upgradeLevelsSchema } from '../../content/schema/setup.js';
import type { GameOptions } from '../create-game.js';
import { otherScoring, SCORING, type Scoring, scoringSchema } from '../profile/scoring.js';
import type { Results } from '../results.js';

/** A campaign between two stages. */
export const campaignSchema = v.strictObject({
  difficulty: v.picklist(DIFFICULTIES),
  seed: whole(0, 0xffff_ffff),
  cleared: whole(0, CAMPAIGN.length),
  /** The points made under `scoring`, which is that of the last stage cleared. */
  score,
  scoring: scoringSchema,
  /** The points made under the other scoring. The two are never added. */
  otherScore: v.optional(score, 0),
  xp: score,
  upgrades: upgradeLevelsSchema,
  /** Some of it was played below full speed. */
  slowed: flag,
});

export type Campaign = v.InferOutput<typeof campaignSchema>;

export function newCampaign(difficulty: DifficultyName, seed: number): Campaign {
  return v.parse(campaignSchema, { difficulty, seed, cleared: 0, score: 0, scoring: SCORING, xp: 0, upgrades: {} });
}

export function isFinished(campaign: Campaign): boolean {
  return campaign.cleared === CAMPAIGN.length;
}

/** Whether two are one campaign, at any two of its stages. */
export function isSameCampaign(a: Campaign, b: Campaign): boolean {
  return a.seed === b.seed && a.difficulty === b.difficulty;
}

export function nextStage({ cleared, difficulty, seed, upgrades }: Campaign): GameOptions & { stage: string } {
  return { stage: CAMPAIGN[cleared], difficulty, seed: (seed + cleared) >>> 0, loadout: { upgrades } };
}

/** Starting again at the boss keeps only a share of the stage's score. */
export function bossRetry(failed: Results, { tuning }: Library): Pick<GameOptions, 'bossPhase' | 'score'> {
  return { bossPhase: 0, score: Math.floor(failed.score * tuning.bossRetryShare) };
}

export function pointsUnder({ score, scoring, otherScore }: Campaign, wanted: Scoring): number {
  return scoring === wanted ? score : otherScore;
}

/** `scoring` is that under which the stage was played. */
export function afterClearing(campaign: Campaign, results: Results, scoring: Scoring = SCORING): Campaign {
  return {
    ...campaign,
    cleared: campaign.cleared + 1,
    score: pointsUnder(campaign, scoring) + results.score,
    scoring,
    otherScore: pointsUnder(campaign, otherScoring(scoring)),
    xp: campaign.xp + results.xp,
  };
}

/** The XP for an upgrade's next level; undefined at its top. */
export function upgradeCost(campaign: Campaign, upgrade: UpgradeName, { upgrades }: Library): number | undefined {
  return upgrades[upgrade].costs[campaign.upgrades[upgrade]];
}

/** The campaign after a purchase; undefined if it cannot be made. */
export function buy(campaign: Campaign, upgrade: UpgradeName, library: Library): Campaign | undefined {
  const cost = upgradeCost(campaign, upgrade, library);
  if (cost === undefined || cost > campaign.xp) return undefined;
  return {
    ...campaign,
    xp: campaign.xp - cost,
    upgrades: { ...campaign.upgrades, [upgrade]: campaign.upgrades[upgrade] + 1 },
  };
}
