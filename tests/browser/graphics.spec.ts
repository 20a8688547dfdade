import { expect, type Game, savedFile, test } from '../support/page.js';

test.use({ viewport: { width: 640, height: 360 } });

/** Runs in the page. Loses the game's context at the nth call of a WebGL method, once `lose` has named one. */
function sabotage(first) {
  let plan = first;
  window.lose = (method, nth = 1) => {
    plan = { method, nth };
  };
  for (const method of ['compileShader', 'getActiveUniform', 'drawElements']) {
    const original = WebGL2RenderingContext.prototype[method];
    const { getExtension } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype[method] = function (...parts) {
      if (plan?.method === method && --plan.nth === 0) {
        window.loser = getExtension.call(this, 'WEBGL_lose_context');
        window.loser.loseContext();
      }
      return original.apply(this, parts);
    };
  }
}

const RUN = '?stage=siege-1&seed=1&pilot=sitter&renderer=webgl';

/** The picture of a run that has played for a second, once it may. */
async function pictureAtOneSecond(game: Game) {
  if ((await game.status()).screen === 'paused') await game.choose('Resume');
  await game.play(10, 100);
  // The game gives up the ticks of a frame that is slow to simulate.
  while ((await game.status()).tick < 60) await game.play(1, 1000 / 60);
  expect((await game.status()).tick).toBe(60);
  return (await game.picture()).pixels;
}

test('while the context is lost nothing resumes the game, and it comes back whole, or on the canvas', async ({
  game,
  page,
}) => {
  await page.addInitScript(sabotage);
  await game.open(RUN);
  await game.ticks(20);
  await game.freeze();
  const before = await game.picture();
  const lose = async () => {
    await page.evaluate(() => window.lose('drawElements'));
    await expect(page.getByText('The game waits until they are back')).toBeVisible();
  };
  await lose();
  const { tick } = await game.status();
  for (const key of ['Enter', 'Escape', 'KeyP']) await page.keyboard.press(key);
  await game.play(5);
  expect(await game.status()).toMatchObject({ screen: 'paused', tick });
  await page.evaluate(() => window.loser.restoreContext());
  await expect.poll(async () => (await game.picture()).pixels / before.pixels).toBeCloseTo(1, 1);
  await game.choose('Resume');
  expect((await game.play(5)).ticks).toBe(5);

  await lose();
  await game.choose('Restart');
  await game.play(5);
  expect(await game.status()).toMatchObject({ screen: 'paused', tick: 0 });
  await game.choose('Draw without the graphics card');
  await expect.poll(async () => (await game.diagnostics()).renderer).toBe('canvas');
  await expect(game.item('Resume')).toBeFocused();
  await game.choose('Resume');
  expect((await game.play(20)).ticks).toBe(20);
  expect((await game.picture()).pixels).toBeGreaterThan(before.pixels * 0.7);
});

test('a context that is lost at any step of starting up is recovered from', async ({ game, another }) => {
  const freezeFromStart = () => Object.assign(window, { frameLength: 0 });
  await game.page.addInitScript(freezeFromStart);
  await game.open(RUN);
  const whole = await pictureAtOneSecond(game);
  await game.page.close();
  // As Pixi tries out the GPU, as the sprites' shader compiles and is read, and at the first drawing.
  for (const [method, nth] of [
    ['compileShader', 1],
    ['compileShader', 2],
    ['getActiveUniform', 1],
    ['drawElements', 1],
  ]) {
    const tab = await another({ sameBrowser: true });
    await tab.page.addInitScript(freezeFromStart);
    await tab.page.addInitScript(sabotage, { method, nth });
    await tab.open(RUN);
    await tab.page.waitForFunction(() => window.loser);
    if ((await tab.diagnostics()).renderer === 'webgl') {
      await tab.expectScreen('paused');
      await tab.page.evaluate(() => window.loser.restoreContext());
      await expect(tab.page.getByText('The game waits')).toHaveCount(0);
    }
    expect((await pictureAtOneSecond(tab)) / whole, method).toBeCloseTo(1, 0.5);
    await tab.page.close();
  }
  expect(game.errors.splice(0).filter((error) => !error.includes('Could not initialize shader'))).toEqual([]);
});

test('a replay whose context is lost says so, and offers the canvas', async ({ game, page }) => {
  await page.addInitScript(sabotage);
  await game.open('?renderer=webgl');
  await game.drop('run.replay', savedFile('sitter.replay'));
  await game.until((status) => status.screen === 'viewer' && status.tick > 5);
  await page.evaluate(() => window.lose('drawElements'));
  await expect(page.locator('.replay-bar')).toContainText('The graphics were reset');
  for (const name of ['Draw without', 'Play']) await game.item(name).click();
  await game.ticks(5);
});
