import { CHARGED, expect, test } from '../support/page.js';

test('at index.html?v=1, a mouse alone starts a run, scores, pauses, dies and reads the results @both', async ({
  game,
  page,
}) => {
  await game.open('index.html?v=1');
  await expect(page.locator('.alerts')).toBeEmpty();
  for (const name of ['Endless', 'Ascent']) await game.item(name).click();
  await game.expectNotices(/Move with the mouse/);
  await page.mouse.move(...(await game.inWindow(270, 600)));
  await page.mouse.down();
  await page.evaluate(() => Object.assign(window, { pace: 4 }));
  await game.until((status) => status.score > 0);
  await page.mouse.up();
  await page.getByRole('button', { name: 'Pause' }).click();
  await game.expectScreen('paused');
  await game.item('Resume').click();
  // Up into the traffic.
  await page.mouse.move(...(await game.inWindow(270, 150)));
  await game.playOut();
  const { score, players } = await game.status();
  expect(players[0].health).toBe(0);
  await expect(page.locator('.total')).toContainText(score.toLocaleString('en-US'));
  await game.item('Retry').click();
  expect(await game.status()).toMatchObject({ screen: 'playing', outcome: 'playing' });
});

test('the ship chases the pointer no faster than keys move it, both buttons work at once, and keys take it back', async ({
  game,
  page,
}) => {
  await game.open();
  await game.playQuietly({ script: CHARGED });
  await game.freeze();
  const [x, y] = await game.inWindow(100, 300);
  await page.mouse.move(x, y);
  await page.mouse.move(x + 5, y + 5);
  expect((await game.play(3)).moved).toEqual([0]);

  await page.mouse.move(...(await game.inWindow(500, (await game.ship()).y)));
  expect((await game.play(2)).moved[0]).toBeCloseTo(9, 1);
  await page.mouse.move(x, y);
  await game.play(20, 100);
  expect(await game.ship()).toMatchObject({ x: expect.closeTo(100, -0.5), y: expect.closeTo(300, -0.5) });
  expect((await game.status()).bullets).toBe(0);

  await page.evaluate(() =>
    addEventListener('contextmenu', (event) => Object.assign(window, { menuOpened: !event.defaultPrevented })),
  );
  await page.mouse.down();
  await page.keyboard.down('ShiftLeft');
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  await game.play(1);
  // Fire that is held through a pause goes on after it.
  for (let i = 0; i < 2; i++) await page.keyboard.press('KeyP');
  await game.play(20);
  await expect(page.locator('.nova.ready')).toHaveCount(0);
  expect((await game.status()).bullets).toBeGreaterThan(2);
  expect(await page.evaluate(() => window.menuOpened)).toBe(false);
  await page.mouse.up();

  await page.keyboard.down('ArrowRight');
  // Focus is still held, so the right click released no keys.
  expect((await game.play(4)).moved[0]).toBeCloseTo(12, 1);
  await page.keyboard.up('ArrowRight');
  expect((await game.play(4)).moved).toEqual([0]);
  await page.mouse.down({ button: 'middle' });
  await game.expectScreen('paused');
});

test('the mouse takes a seat beside the keyboard, and keeps it through Continue', async ({ game, page }) => {
  await game.open('', { taught: true });
  await game.choose('Endless', 'Players');
  await page.keyboard.press('NumpadEnter');
  for (const name of ['Join with the mouse', 'Mouse: leave', 'Join with the mouse']) await game.item(name).click();
  await expect(page.locator('.seats b')).toHaveText(['Keyboard, right', 'Mouse', 'Open', 'Open']);
  await game.choose('Done', 'Intercept');
  await game.ticks(5);
  await game.reload();
  await game.continueRun('Endless Intercept');
  await game.freeze();
  await game.item('Resume').click();
  await page.mouse.move(...(await game.inWindow(900, 100, 960)));
  await page.keyboard.down('Numpad4');
  expect((await game.play(3)).moved.map(Math.sign)).toEqual([-1, 1]);

  // One player's pause is not undone by the other's fire.
  await game.stopWatch();
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.keyboard.press('Enter');
  expect((await game.status()).screen).toBe('paused');
});
