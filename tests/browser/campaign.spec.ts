import { expect, type Game, savedFile, test } from '../support/page.js';

/** Imports a profile whose run is one tick from its outcome, and plays that tick. */
async function finish(game: Game, save: string) {
  await game.open();
  await game.drop(save, savedFile(save));
  await game.expectScreen('message');
  await game.choose('Back', 'Continue', 'Resume');
  await game.playOut();
}

test('a cleared stage gives results and unlocks, and the hangar spends its XP on the next', async ({ game, page }) => {
  await finish(game, 'first-stage.backup');
  await expect(page.locator('.menu')).toContainText(
    /Mission Complete.*Grade[SABC].*Stardust.*Phase bonuses.*Chain best.*Overdrive.*Time.*Accuracy.*Unlocked: .*Swift/,
  );
  await game.choose('Continue');
  const earned = (await game.profile()).campaign;
  await game.choose('Hull', 'Ship');
  const spent = (await game.profile()).campaign;
  expect(spent).toMatchObject({ cleared: 1, upgrades: { hull: 1 } });
  expect(spent.xp).toBeLessThan(earned.xp);

  await game.storedKeys();
  await game.reload();
  await game.choose('Play', 'Go on from stage 2', 'Launch');
  // The Swift has two hull points of its own.
  expect(await game.status()).toMatchObject({ stage: 'intercept-1', players: [{ health: 3 }] });
  expect((await game.profile()).ship).toBe('swift');
});

test('an unlocked accessory shows on the ship, and a locked one does not @both', async ({ game, page }) => {
  const pixelsWith = async (quests) => {
    await game.open();
    const profile = { format: 'starwake-profile', version: 1, accessory: 'pennants', quests };
    await page.evaluate((text) => localStorage.setItem('starwake.profile', text), JSON.stringify(profile));
    await game.reload();
    await game.freeze();
    await game.choose('Practice', 'Launch');
    return (await game.picture()).pixels;
  };
  expect(await pixelsWith(['ascent-1/chain'])).toBeGreaterThan((await pixelsWith([])) + 50);
});

test('a stage that is lost to its boss can be retried from there, for half the score, or from its start', async ({
  game,
  page,
}) => {
  await finish(game, 'lost-to-boss.backup');
  const { score } = await game.status();
  await game.choose('Retry from the boss');
  await expect(page.locator('.boss')).toBeVisible();
  await page.keyboard.press('Escape');
  expect((await game.status()).score).toBeGreaterThanOrEqual(Math.floor(score / 2));
  expect((await game.status()).score).toBeLessThan(score);
  await game.choose('Restart');
  await game.ticks(5);
  await expect(page.locator('.boss')).toHaveCount(0);
  expect((await game.status()).score).toBe(0);
});

test('the last stage leads to the ending, and the campaign to its score table', async ({ game, page }) => {
  await finish(game, 'last-stage.backup');
  await game.choose('Continue');
  await game.expectScreen('ending');
  const { campaign, scores } = await game.profile();
  expect(campaign).toBeNull();
  expect(scores.find(({ board }) => board === 'all').score).toBeGreaterThan(500_000);
  await game.choose('Quit to title', 'Scores');
  await expect(page.locator('.table')).toContainText('Pilot');
});
