import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PROFILE_KEY, ProfileStore } from '../../../src/browser/storage/profile-store.js';
import { campaignSummary } from '../../../src/browser/ui/wording.js';
import { builtIn, CAMPAIGN } from '../../../src/content/built-in.js';
import { startGame } from '../../../src/game/create-game.js';
import { bank, campaignScoreId, earningsOf, tableOf } from '../../../src/game/modes/banking.js';
import { latestTable } from '../../../src/game/modes/boards.js';
import { isFinished, nextStage } from '../../../src/game/modes/campaign.js';
import { retryContent, retryOf } from '../../../src/game/modes/retry.js';
import { Run } from '../../../src/game/modes/run.js';
import { decodeBackup } from '../../../src/game/profile/backup.js';
import { withName } from '../../../src/game/profile/edits.js';
import { isRivalCampaign, mergeProfiles, newProfile, readProfile } from '../../../src/game/profile/profile.js';
import { expiredReplays, RECENT_REPLAYS } from '../../../src/game/profile/records.js';
import { TABLE_SIZE, table } from '../../../src/game/profile/scores.js';
import { OLD_SCORING, SCORING, scoringOf } from '../../../src/game/profile/scoring.js';
import { Playback } from '../../../src/game/replays/playback.js';
import { Recorder } from '../../../src/game/replays/recording.js';
import { decodeReplay } from '../../../src/game/replays/replay-file.js';
import { fakeStorage } from '../../browser/fakes.js';
import { newRun } from '../modes/fixtures.js';

// What release 1.0 stored: 1,200 points in Endless Siege, with their replay, and a campaign in its third stage.
const storedText = readFileSync('tests/samples/v1/profile.json', 'utf8');
const old = readProfile(JSON.parse(storedText));
const backup = decodeBackup(readFileSync('tests/samples/v1/profile.backup'));
const [oldReplay, suspended] = backup.records;

const siege = (scoring) => ({ mode: 'endless', board: 'siege-endless', difficulty: 'normal', players: 1, scoring });
const pointsIn = ({ scores }, key) => table(scores, key).map(({ score }) => score);
const results = (score) => ({ outcome: 'cleared', score, xp: 10, questsDone: [] });
const siegeRun = (id) => Object.assign(newRun({ mode: 'endless' }, { stage: 'siege-endless' }), { id });
const afterSiege = (profile, score) => bank(profile, siegeRun(`new-${score}`), results(score), 2e12);
/** More than a table holds, and all better than the old one. */
const BETTER = Array.from({ length: TABLE_SIZE + 1 }, (_, i) => 9000 - i);

function continued({ file, purpose }) {
  const { world, replay } = new Playback(decodeReplay(file), { seekable: false });
  return new Run('continued', Recorder.continuing(world, replay), purpose);
}

/** Clears the rest of the campaign, for 1,000 points a stage, through storage each time. */
function finishCampaign(from) {
  let [profile, run] = [from, undefined];
  while (profile.campaign && !isFinished(profile.campaign)) {
    const { campaign } = profile;
    run = Object.assign(newRun({ mode: 'campaign', campaign }, nextStage(campaign)), {
      id: `stage-${campaign.cleared}`,
    });
    profile = readProfile(JSON.parse(JSON.stringify(bank(profile, run, results(1000), 2e12 + campaign.cleared))));
  }
  return { profile, run };
}

it("today's stages all have the new scoring, and those in released replays the old", () => {
  for (const stage of Object.keys(builtIn.stages))
    expect(tableOf(newRun({ mode: 'endless' }, { stage })).scoring, stage).toBe(SCORING);
  expect(scoringOf(decodeReplay(oldReplay.file).content)).toBe(OLD_SCORING);
});

describe('an old score', () => {
  it('is not the one to beat, and a first new score tops its own table however low it is', () => {
    expect(pointsIn(old, tableOf(siegeRun('any')))).toEqual([]);
    const after = afterSiege(old, 5);
    expect([pointsIn(after, siege(SCORING)), pointsIn(after, siege(OLD_SCORING))]).toEqual([[5], [1200]]);
  });

  it('leaves room for a new one even when its table is full', () => {
    const before = {
      ...old,
      scores: BETTER.slice(1).map((score) => ({ ...old.scores[0], id: `old-${score}`, score })),
    };
    const after = afterSiege(before, 5);
    expect(earningsOf(siegeRun('new-5'), results(5), { before, after }, builtIn.library).scoreId).toBe('new-5');
  });

  it.each([
    ['that was in the profile', () => BETTER.reduce(afterSiege, old)],
    ['imported first', () => BETTER.reduce(afterSiege, mergeProfiles(newProfile(), backup.profile))],
    ['imported last', () => mergeProfiles(BETTER.reduce(afterSiege, newProfile()), backup.profile)],
    ['imported again', () => mergeProfiles(BETTER.reduce(afterSiege, old), backup.profile)],
  ])('%s outlasts a table of better new ones, with its replay', (_, history) => {
    const profile = history();
    expect(pointsIn(profile, siege(OLD_SCORING))).toEqual([1200]);
    expect(pointsIn(profile, siege(SCORING))).toEqual(BETTER.slice(0, TABLE_SIZE));
    const newer = Array.from({ length: RECENT_REPLAYS + 1 }, (_, i) => ({ ...oldReplay, id: `${i}`, time: 2e12 + i }));
    expect(expiredReplays([oldReplay, ...newer], profile.scores).map(({ id }) => id)).toEqual(['0']);
  });

  it('stays apart when a tab of 1.0 stores it after two newer tabs have opened', () => {
    const storage = fakeStorage();
    const tabs = [0, 1].map(() => new ProfileStore(() => storage));
    storage.setItem(PROFILE_KEY, storedText);
    for (const [i, tab] of tabs.entries()) tab.update((profile) => afterSiege(profile, 7 - i));
    const { profile } = new ProfileStore(() => storage);
    expect([pointsIn(profile, siege(SCORING)), pointsIn(profile, siege(OLD_SCORING))]).toEqual([[7, 6], [1200]]);
  });

  it('is what the Scores screen opens at, until there is a later one', () => {
    expect([old, afterSiege(old, 5), newProfile()].map((profile) => latestTable(profile).scoring)).toEqual([1, 2, 2]);
  });
});

describe('a run that was suspended in 1.0', () => {
  it('finishes in the old table, and adds to the old points of its campaign', () => {
    const run = continued(suspended);
    const after = bank(old, run, results(700), 2e12);
    expect(after.scores.find(({ id }) => id === run.id)).toMatchObject({ score: 700, scoring: OLD_SCORING });
    expect(after.campaign).toMatchObject({ cleared: 3, score: 310_700, scoring: OLD_SCORING, otherScore: 0 });
  });

  it('ends a campaign as one whole old score, if it is the last stage', () => {
    const campaign = { ...old.campaign, cleared: CAMPAIGN.length - 1 };
    const run = continued({ ...suspended, purpose: { ...suspended.purpose, campaign } });
    expect(
      bank({ ...old, campaign }, run, results(700), 2e12).scores.filter(({ board }) => board === 'all'),
    ).toMatchObject([{ score: 310_700, scoring: OLD_SCORING, partial: false }]);
  });

  it("is retried as today's stage with no points, but as it was from the boss or in practice", () => {
    const retried = (run, failed = undefined) => {
      const { setup } = retryOf(run, { freshSeed: 1, taught: true, failed });
      const { content } = startGame(retryContent(run, builtIn, failed), setup);
      return [content.stage.id, scoringOf(content), setup.score];
    };
    const id = CAMPAIGN[2];
    expect(retried(continued(suspended))).toEqual([id, SCORING, 0]);
    expect(retried(continued(suspended), results(1000))).toEqual([id, OLD_SCORING, 500]);
    expect(retried(continued({ ...suspended, purpose: { mode: 'practice' } }))).toEqual([id, OLD_SCORING, 0]);
  });
});

describe('a campaign that was begun in 1.0', () => {
  it('goes on with its XP and upgrades, and shows its two totals apart', () => {
    const run = newRun({ mode: 'campaign', campaign: old.campaign }, nextStage(old.campaign));
    const { campaign } = bank(old, run, results(1000), 2e12);
    expect(campaign).toMatchObject({ xp: 430, upgrades: old.campaign.upgrades });
    expect([old.campaign, campaign].map(campaignSummary)).toEqual([
      'Stage 3 of 8 · Hard · 310,000 points in version 1.0',
      'Stage 4 of 8 · Hard · 1,000 points · 310,000 points in version 1.0',
    ]);
    expect(isRivalCampaign(campaign, backup.profile.campaign)).toBe(false);
  });

  it('ends with a part in each table, and one name signs both', () => {
    const { profile, run } = finishCampaign(old);
    const { scores } = withName(profile, campaignScoreId(run), 'Ada');
    expect(scores.filter(({ board }) => board === 'all')).toMatchObject([
      { score: 310_000, scoring: OLD_SCORING, partial: true, name: 'Ada' },
      { score: 6000, scoring: SCORING, partial: true, name: 'Ada' },
    ]);
    expect(latestTable(profile).scoring).toBe(SCORING);
  });

  it('ends as one whole new score if it had cleared nothing', () => {
    const { profile } = finishCampaign({ ...old, campaign: { ...old.campaign, cleared: 0, score: 0 } });
    expect(profile.scores.filter(({ board }) => board === 'all')).toMatchObject([
      { score: 8000, scoring: SCORING, partial: false },
    ]);
  });
});
