import { expect, test } from '../support/page.js';

test('each example stage starts from Practice, and answers the keys', async ({ game, page }) => {
  await game.open();
  const played = [];
  for (const name of ['Grand Entrance', 'Through the Hull', 'Three Attacks']) {
    await game.choose('Practice');
    await game.reach('Stage');
    await expect
      .poll(() => page.keyboard.press('ArrowLeft').then(() => game.item('Stage').textContent()), { intervals: [0] })
      .toContain(name);
    await game.choose('Launch');
    await game.expectScreen('playing');
    await game.hold('Space', (status) => status.bullets > 0);
    played.push((await game.status()).stage);
    await page.keyboard.press('Escape');
    await game.choose('Quit to title');
  }
  expect(played).toEqual(['example-entrance', 'example-corridor', 'example-boss']);
});
