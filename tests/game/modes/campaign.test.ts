import { expect, it } from 'vitest';
import { builtIn } from '../../../src/content/built-in.js';
import { validate } from '../../../src/content/validate.js';
import {
  afterClearing,
  bossRetry,
  buy,
  campaignSchema,
  isFinished,
  newCampaign,
  nextStage,
  upgradeCost,
} from '../../../src/game/modes/campaign.js';
import { createGame, status } from '../../../src/index.js';

const library = {
  ...builtIn.library,
  upgrades: { ...builtIn.library.upgrades, hull: { costs: [100, 250] } },
  tuning: { bossRetryShare: 0.5 },
};

it('goes through the fronts twice, adding up score and XP, and can be saved at each stop', () => {
  let campaign = newCampaign('hard', 0xffff_fffe);
  const setups = [];
  while (!isFinished(campaign)) {
    const { content, setup } = createGame(nextStage(campaign));
    setups.push({ id: content.stage.id, ...setup });
    campaign = afterClearing(campaign, { score: 1000, xp: 30 });
    expect(validate(campaignSchema, JSON.parse(JSON.stringify(campaign)))).toEqual(campaign);
  }
  expect(setups.map(({ id }) => id).join()).toBe(
    'ascent-1,intercept-1,siege-1,descent-1,ascent-2,intercept-2,siege-2,descent-2',
  );
  expect(new Set(setups.map(({ seed }) => seed)).size).toBe(8);
  expect(setups.every(({ difficulty }) => difficulty === 'hard')).toBe(true);
  expect(campaign).toMatchObject({ score: 8000, xp: 240 });
});

it('sells each level once, for its cost, and only to those who can pay', () => {
  const start = { ...newCampaign('normal', 1), xp: 350 };
  const once = buy(start, 'hull', library);
  const twice = buy(once, 'hull', library);
  expect(
    [start, once, twice].map((campaign) => [
      campaign.xp,
      campaign.upgrades.hull,
      upgradeCost(campaign, 'hull', library),
    ]),
  ).toEqual([
    [350, 0, 100],
    [250, 1, 250],
    [0, 2, undefined],
  ]);
  expect(buy({ ...once, xp: 249 }, 'hull', library)).toBeUndefined();
  expect(buy({ ...twice, xp: 9999 }, 'hull', library)).toBeUndefined();
});

it('flies the next stage with what was bought', () => {
  const campaign = { ...newCampaign('normal', 1), xp: 100 };
  const [plain, upgraded] = [campaign, buy(campaign, 'hull', library)].map(
    (each) => status(createGame(nextStage(each))).players[0].health,
  );
  expect(upgraded).toBeGreaterThan(plain);
});

it('retries from the boss for a share of the score', () => {
  const world = createGame({ ...nextStage(newCampaign('easy', 1)), ...bossRetry({ score: 1001 }, library) });
  expect(status(world).score).toBe(500);
  expect(world.script[world.state.script.next].do).toBe('boss');
});
