import { expect, it } from 'vitest';
import { newCampaign } from '../../../src/game/modes/campaign.js';
import { canBeContinued, isReplacedBy, isStageOf } from '../../../src/game/modes/continuing.js';
import { newRun, play, quietStage } from './fixtures.js';

it('continues a scored run until it is over or given up', () => {
  const runs = [
    newRun({ mode: 'daily' }),
    newRun({ mode: 'practice' }),
    Object.assign(newRun({ mode: 'daily' }), { closed: true }),
    play(newRun({ mode: 'daily' }, { stage: quietStage({ timeLimit: 60 }) }), 70),
  ];
  expect(runs.map(canBeContinued)).toEqual([true, false, false, false]);
});

it('knows the suspended stage of a campaign by its seed and place', () => {
  const campaign = newCampaign('easy', 1);
  const stored = [{ ...campaign, xp: 9 }, { ...campaign, cleared: 1 }, { ...campaign, seed: 2 }, null];
  expect(stored.map((each) => isStageOf({ purpose: { campaign } }, each))).toEqual([true, false, false, false]);
  expect(isStageOf({ purpose: { mode: 'endless' } }, null)).toBe(false);
});

it.each([
  ['campaign', 'campaign', 'Other', true],
  ['campaign', 'daily', 'Same', false],
  ['endless', 'endless', 'Same', true],
  ['endless', 'endless', 'Other', false],
])('a suspended %s run gives way to a new %s one of stage "%s": %s', (old, mode, stage, givesWay) => {
  expect(isReplacedBy({ purpose: { mode: old }, title: 'Same' }, mode, stage)).toBe(givesWay);
});
