import { expect, it } from 'vitest';
import { newCampaign } from '../../../src/game/modes/campaign.js';
import { canRetryFromBoss, outdatedMode, retryOf } from '../../../src/game/modes/retry.js';
import { newRun } from './fixtures.js';

const campaign = newCampaign('easy', 1);
const facts = { freshSeed: 99, taught: false };

it('takes a fresh seed only in Endless', () => {
  const seedIn = (mode) => retryOf(newRun({ mode }, { seed: 7 }), facts).setup.seed;
  expect(['endless', 'daily', 'campaign', 'practice'].map(seedIn)).toEqual([99, 7, 7, 7]);
});

it('goes back to the start of a campaign stage, and to the same boss phase in practice', () => {
  const retried = (mode) => retryOf(newRun({ mode }, { bossPhase: 1, score: 500 }), facts).setup;
  expect(retried('campaign')).toMatchObject({ bossPhase: undefined, score: 0 });
  expect(retried('practice')).toMatchObject({ bossPhase: 1, score: 500 });
});

it('carries a share of the score to the boss, and with it the mark of slow play', () => {
  const run = Object.assign(newRun({ mode: 'campaign' }), { slowed: true });
  const score = 1000 * run.world.content.tuning.bossRetryShare;
  expect(retryOf(run, { ...facts, failed: { score: 1000 } })).toMatchObject({
    setup: { bossPhase: 0, score },
    slowed: true,
  });
  expect(retryOf(run, facts).slowed).toBe(false);
});

it('repeats the lesson until it has been given', () => {
  const run = newRun({ mode: 'endless' }, { lesson: true });
  expect([false, true].map((taught) => retryOf(run, { ...facts, taught }).setup.lesson)).toEqual([true, false]);
});

it.each([
  ['campaign', 'failed', true, true],
  ['campaign', 'failed', false, false],
  ['campaign', 'cleared', true, false],
  ['practice', 'failed', true, false],
])('in %s, %s, boss reached: %s, offers the boss: %s', (mode, outcome, bossReached, offers) => {
  expect(canRetryFromBoss({ mode }, { outcome, bossReached })).toBe(offers);
});

it('is outdated by progress in the same campaign, and by no other', () => {
  const stored = [{ ...campaign, cleared: 1 }, campaign, { ...campaign, seed: 2, cleared: 1 }, null];
  expect(stored.map((now) => outdatedMode({ campaign }, now, 0))).toEqual([
    'campaign',
    undefined,
    undefined,
    undefined,
  ]);
});

it('is outdated in the Daily from midnight UTC', () => {
  const midnight = Date.UTC(2030, 0, 15);
  const at = (time) => outdatedMode({ date: '2030-01-14' }, null, time);
  expect([at(midnight - 1), at(midnight)]).toEqual([undefined, 'daily']);
});
