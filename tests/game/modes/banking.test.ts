import { expect, it } from 'vitest';
import { builtIn, CAMPAIGN } from '../../../src/content/built-in.js';
import { bank, earningsOf } from '../../../src/game/modes/banking.js';
import { newCampaign } from '../../../src/game/modes/campaign.js';
import { newProfile } from '../../../src/game/profile/profile.js';
import { TABLE_SIZE } from '../../../src/game/profile/scores.js';
import { newRun } from './fixtures.js';

const campaign = newCampaign('normal', 1);
const firstQuest = `ascent-1/${builtIn.stages['ascent-1'].quests[0].type}`;
const library = {
  ships: { second: { title: 'Second', quests: 1 }, third: { title: 'Third', quests: 2 } },
  accessories: {},
};

function finish(purpose, fields = {}, stored = {}) {
  const run = newRun(purpose);
  const results = { outcome: 'cleared', score: 700, xp: 40, questsDone: [true], ...fields };
  const before = { ...newProfile(), name: 'Ada', campaign: purpose.campaign ?? null, ...stored };
  const after = bank(before, run, results, 123);
  return { before, after, earnings: earningsOf(run, results, { before, after }, library) };
}

it('banks the score, quests, XP and progress of a cleared campaign stage', () => {
  const { after, earnings } = finish({ mode: 'campaign', campaign });
  expect(after).toMatchObject({
    scores: [{ id: 'run', mode: 'campaign', board: 'ascent-1', score: 700, name: 'Ada', time: 123, slowed: false }],
    quests: [firstQuest],
    campaign: { cleared: 1, score: 700, xp: 40 },
  });
  expect(earnings).toEqual({ campaign: after.campaign, isOutdated: false, scoreId: 'run', unlocks: ['Second'] });
});

it('unlocks nothing for a quest that was done before', () => {
  const { after, earnings } = finish({ mode: 'campaign', campaign }, {}, { quests: [firstQuest] });
  expect([after.quests, earnings.unlocks]).toEqual([[firstQuest], []]);
});

it('banks only the quests of a failed campaign stage', () => {
  const { before, after, earnings } = finish({ mode: 'campaign', campaign }, { outcome: 'failed' });
  expect(after).toEqual({ ...before, quests: [firstQuest] });
  expect(earnings.campaign).toBeUndefined();
});

it('scores the whole campaign at its end, marked if any stage was slowed', () => {
  const last = { ...campaign, cleared: CAMPAIGN.length - 1, score: 9000, slowed: true };
  expect(finish({ mode: 'campaign', campaign: last }).after).toMatchObject({
    campaign: null,
    scores: [
      { id: 'run-campaign', board: 'all', score: 9700, slowed: true },
      { id: 'run', score: 700, slowed: false },
    ],
  });
});

it('leaves a stored campaign that has moved on, and says so', () => {
  const stored = { ...campaign, cleared: 3 };
  const { after, earnings } = finish({ mode: 'campaign', campaign }, {}, { campaign: stored });
  expect([after.campaign, earnings.isOutdated]).toEqual([stored, true]);
});

it('puts a Daily on the board of its date, with no quests', () => {
  const { after } = finish({ mode: 'daily', date: '2030-01-14' }, { outcome: 'failed' });
  expect(after).toMatchObject({ scores: [{ mode: 'daily', board: '2030-01-14' }], quests: [] });
});

it.each([
  ['practice', 700],
  ['endless', 0],
])('banks nothing for %s with %i points', (mode, score) => {
  const { before, after } = finish({ mode }, { score });
  expect(after).toEqual(before);
});

it('has no entry to sign when the table is full of better ones', () => {
  const [entry] = finish({ mode: 'endless' }, { score: 5000 }).after.scores;
  const scores = Array.from({ length: TABLE_SIZE }, (_, i) => ({ ...entry, id: `old-${i}` }));
  expect(finish({ mode: 'endless' }, {}, { scores }).earnings.scoreId).toBeUndefined();
});
