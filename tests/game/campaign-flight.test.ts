import { expect, it } from 'vitest';
import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { UPGRADES } from '../../src/content/schema/library.js';
import { createGame } from '../../src/game/create-game.js';
import { afterClearing, buy, isFinished, newCampaign, nextStage, upgradeCost } from '../../src/game/modes/campaign.js';
import { resultsOf } from '../../src/game/results.js';
import { simulate } from '../../src/game/simulate.js';

const { library } = builtIn;
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Buys the cheapest upgrade until none can be afforded. */
function visitHangar(campaign) {
  const cost = (upgrade) => upgradeCost(campaign, upgrade, library) ?? Number.MAX_SAFE_INTEGER;
  const [cheapest] = UPGRADES.toSorted((a, b) => cost(a) - cost(b));
  const bought = buy(campaign, cheapest, library);
  return bought ? visitHangar(bought) : campaign;
}

it('expert flies a whole campaign, through the hangar, to its end', { tags: 'long' }, () => {
  let campaign = newCampaign('normal', 7);
  const flown = [];
  while (!isFinished(campaign)) {
    campaign = visitHangar(campaign);
    const world = createGame(nextStage(campaign));
    expect(world.setup.loadout.upgrades).toEqual(campaign.upgrades);
    simulate(world, 'expert');
    const results = resultsOf(world);
    expect(results.outcome, world.content.stage.id).toBe('cleared');
    flown.push({ stage: world.content.stage.id, ...results });
    campaign = afterClearing(campaign, results);
  }

  const spent = sum(UPGRADES.flatMap((name) => library.upgrades[name].costs.slice(0, campaign.upgrades[name])));
  const wholeHangar = sum(UPGRADES.flatMap((name) => library.upgrades[name].costs));
  expect(flown.map(({ stage }) => stage)).toEqual(CAMPAIGN);
  expect(campaign.score).toBe(sum(flown.map(({ score }) => score)));
  expect(campaign.xp).toBe(sum(flown.map(({ xp }) => xp)) - spent);
  expect(spent).toBeGreaterThan(0.4 * wholeHangar);
  expect(spent).toBeLessThan(0.8 * wholeHangar);
});
