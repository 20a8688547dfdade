import { expect, savedFile, test } from '../support/page.js';

test('after a click beside a menu, the keys go on from the item that had the focus', async ({ game, page }) => {
  await game.open();
  await game.choose('Options');
  await game.reach('Controls');
  await page.mouse.click(2, 2);
  await page.keyboard.press('Enter');
  await game.expectScreen('controls');
});

test('a seek shows in the HUD by the next frame', async ({ game, page }) => {
  await game.open();
  await game.drop('run.replay', savedFile('sitter.replay'));
  await game.until((status) => status.screen === 'viewer' && status.tick > 150);
  // With time stopped, the HUD's own turn never comes.
  await game.freeze();
  const seen = await page.getByLabel('Position').evaluate(async (slider) => {
    slider.value = 61;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await window.waitFrames(1);
    return [window.starwake.status().tick, document.querySelector('.hud .time dd').textContent];
  });
  expect(seen).toEqual([61, '0:01']);
});

test("the menus and their icons do not wait for the title's demo, which then plays behind them @both", async ({
  game,
  page,
}) => {
  await game.open('', { taught: true });
  await game.choose('Endless');
  await expect(game.item('Siege').locator('.icon image').first()).toHaveAttribute('href', /^data:image/);
  expect([(await game.status()).tick, (await game.diagnostics()).ready]).toEqual([0, false]);
  await game.startDemo();
  await game.until(({ bullets }) => bullets > 0);
  await expect.poll(async () => (await game.picture()).pixels).toBeGreaterThan(100);
  await game.choose('Siege');
  await game.until(({ stage, tick }) => stage === 'siege-endless' && tick > 1);
  await expect(page.locator('#field')).toHaveCSS('opacity', '1');
  await expect(page.locator('.hud')).toContainText('Endless Siege');
});
