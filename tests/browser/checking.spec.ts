import { expect, stageFile, test } from '../support/page.js';

test("a dropped file shows all of its faults, and a sound one's warnings do not hold it up", async ({ game, page }) => {
  await game.open();
  await game.drop('bad.json', stageFile({ id: 'My Stage', script: [{ do: 'spawn', enemy: '<b>', count: '3' }] }));
  await expect(page.locator('.message p')).toHaveText([/^bad.json:\d+:\d+: id: /, /enemy "<b>"/, /remove the quotes/]);
  await game.choose('Back');
  await game.drop('level.tmx', '<?xml version="1.0"?>\n<map/>');
  await expect(page.locator('.message')).toContainText('a Tiled map');
  await game.choose('Back');

  const script = [{ do: 'spawn', wait: 9000, enemy: 'meteor', gap: 5 }];
  await game.playQuietly({ pressure: { faster: 1 }, script });
  await game.freeze();
  await page.keyboard.press('Escape');
  await game.choose('Restart');
  await expect(page.locator('.alerts')).toContainText(/quiet.json:\d+:\d+: .*this does nothing/);
  await page.keyboard.press('Escape');
  await game.choose('Warnings');
  await expect(page.locator('.message p')).toHaveCount(2);
  await game.choose('Back', 'Quit to title');
  await expect(page.locator('.alerts')).toBeEmpty();
});
