import { expect, test } from '../support/page.js';

const QUIET = { do: 'calm', wait: 100_000 };

test('a midboss has a card, with the seconds until it leaves and a bonus that drains until a hit loses it', async ({
  game,
  page,
}) => {
  await game.open();
  const boss = { title: 'Lurker', x: 0.5, y: 0.6, phases: [{ name: 'Waiting', health: 500, bonus: 9000 }] };
  const script = [{ do: 'midboss', enemy: 'lurker', stays: 1200 }, QUIET];
  await game.playQuietly({ version: 2, enemies: { lurker: { sprite: 'tank', radius: 30, boss } }, script });
  await expect(page.locator('.boss')).toContainText('Lurker');
  await game.freeze();
  // Long enough for the HUD to be redrawn, and a whole number of seconds.
  const seconds = async () => {
    await game.play(10, 100);
    return Number(await page.getByRole('timer').textContent());
  };
  const first = await seconds();
  const bonus = async () => Number((await page.locator('.bonus b').textContent()).replace(',', ''));
  const offered = await bonus();
  expect(first).toBeGreaterThan(10);
  expect(await seconds()).toBe(first - 1);
  expect(await bonus()).toBeLessThan(offered);
  await game.thaw();
  await game.hold('ArrowUp', (status) => status.players[0].hitsTaken > 0);
  await expect(page.locator('.bonus b')).toHaveText('Lost');
});

test('a map that scrolls by itself has a minimap only if it has objectives', async ({ game, page }) => {
  await game.open();
  const rows = Array.from({ length: 14 }, (_, row) => (row === 7 ? `  S${' '.repeat(196)}T` : ' '.repeat(200)));
  const corridor = { version: 2, field: { width: 960, height: 540 }, heading: 'right', map: { rows } };
  const scroll = { do: 'scroll', speed: 1 };
  await game.playQuietly({ ...corridor, script: [{ do: 'populate', enemy: 'depot', tile: 'T' }, scroll, QUIET] });
  await game.ticks(10);
  await expect(page.locator('.minimap')).toHaveAttribute('viewBox', / 72 14$/);
  await game.playQuietly({ ...corridor, name: 'Empty', script: [scroll, QUIET] });
  await expect(page.locator('.standing')).toContainText('Empty');
  await expect(page.locator('.minimap')).toHaveCount(0);
});

test("a stage's author shows, as text, in Practice and Your stages", async ({ game, page }) => {
  await game.open();
  await game.playQuietly({ version: 2, author: '<i>Ada</i>' });
  await page.keyboard.press('Escape');
  await game.choose('Quit to title', 'Practice');
  await game.reach('Stage');
  await page.keyboard.press('ArrowLeft');
  await expect(game.item('Stage')).toContainText('by <i>Ada</i>');
  await game.choose('Your stages');
  await expect(game.item('Trial')).toContainText('by <i>Ada</i>');
});
