import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/page.js';

const documented = (language) =>
  readFileSync('docs/hosting.md', 'utf8')
    .match(new RegExp(`\`\`\`${language}\\s([^\`]+)`))[1]
    .trim();

function serveWithPolicy(page, policy) {
  return page.route(/\/(\?|$)/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
}

test('a wrong part of an address is named over the game, which plays on without it', async ({ game, page }) => {
  await game.open('?stage=ascent-1&difficulty=insane&v=3');
  await expect(page.locator('.alerts')).toHaveText(/"insane".*easy, normal, hard, brutal$/);
  await game.hold('Space', (status) => status.screen === 'playing' && status.bullets > 0);
  await game.play(90, 116);
  await expect(page.locator('.alerts')).toBeEmpty();

  await game.open('?stge=ascent-1');
  await expect(page.locator('.alerts')).toContainText('"stge". Did you mean "stage"');
  await game.choose('Play', 'Launch');
  await game.expectScreen('playing');
  await expect(page.locator('.alerts')).toBeEmpty();
});

test('it plays, with sound, under a policy that allows no eval and nothing inline @both @sound', async ({
  game,
  page,
}) => {
  await serveWithPolicy(page, documented('text'));
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective));
  });
  await game.open('?stage=descent-1');
  await page.keyboard.down('Space');
  // `game.until` would itself need eval.
  await expect.poll(async () => (await game.status()).bullets).toBeGreaterThan(3);
  await game.freeze();
  expect((await game.picture()).pixels).toBeGreaterThan(300);
  await expect.poll(async () => (await game.diagnostics()).sound.track).toBe('descent');
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test('a policy that blocks its pictures is named, with the cure', async ({ page }) => {
  await serveWithPolicy(page, "default-src 'self'");
  await page.goto(process.env.GAME_ADDRESS);
  await expect(page.locator('#boot')).toContainText("It needs: img-src 'self' data:");
  await expect(page.locator('#boot')).toBeVisible();
});

test('opened from disk, built or not, it says that it needs a server and how to start one', async ({ page }) => {
  for (const file of ['dist/index.html', 'index.html']) {
    await page.goto(pathToFileURL(resolve(file)).href);
    await expect(page.locator('#boot')).toHaveText(/needs JavaScript and a web server.*npm start/s, {
      useInnerText: true,
    });
    await expect(page.getByText('npm start')).toBeInViewport();
    await expect(page.getByRole('button')).toHaveCount(0);
  }
});

test('Back pauses, steps back through the menus, and leaves only from the title', async ({ game, page }) => {
  const elsewhere = `${process.env.GAME_ADDRESS}elsewhere.html`;
  await page.route(elsewhere, (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(elsewhere);
  await game.open();
  const backTo = async (screen) => {
    await page.evaluate(() => history.back());
    await game.expectScreen(screen);
    await page.waitForFunction(() => history.state === 'starwake-guard');
  };
  await game.choose('Practice', 'Launch');
  await game.ticks(5);
  const entries = await page.evaluate(() => history.length);
  await backTo('paused');
  await game.choose('Options', 'Controls');
  for (const screen of ['options', 'paused', 'paused']) await backTo(screen);
  await expect(page.getByText('To leave, choose Quit to title')).toBeVisible();
  expect(await game.status()).toMatchObject({ screen: 'paused', stage: 'ascent-1' });
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await game.choose('Quit to title', 'Scores');
  await backTo('title');
  await page.evaluate(() => history.back());
  await page.waitForURL(elsewhere);
});

test('in flight the wheel, a pinch and type-to-find are kept from the browser, and the screen stays awake', async ({
  game,
  page,
}) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  const kept = () =>
    page.evaluate(() =>
      [
        new WheelEvent('wheel', { ctrlKey: true, cancelable: true }),
        new Event('gesturestart', { cancelable: true }),
        new KeyboardEvent('keydown', { code: 'Quote', key: "'", cancelable: true }),
        new KeyboardEvent('keydown', { code: 'F5', key: 'F5', cancelable: true }),
      ].map((event) => !dispatchEvent(event)),
    );
  const expectLocks = (count) => expect.poll(() => page.evaluate(() => window.locks)).toBe(count);
  await game.open('?stage=ascent-1');
  expect(await kept()).toEqual([true, true, true, false]);
  await expectLocks(1);
  await game.setHidden(true);
  await expectLocks(0);
  await game.setHidden(false);
  expect(await kept()).toEqual([false, false, false, false]);
  await game.choose('Resume');
  await expectLocks(1);
});

test('embedded in another site as the docs show, it takes pads and Back, and its keys and wheel do not scroll that page', async ({
  page,
}) => {
  const iframe = documented('html')
    .replace('starwake/index.html', `${process.env.GAME_ADDRESS}index.html?stage=ascent-1`)
    .replace('<iframe', '<iframe sandbox="allow-scripts allow-same-origin allow-downloads"');
  const host = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<div style="width: 800px; height: 4000px">${iframe}</div>`),
  ).listen(0, '127.0.0.1');
  await once(host, 'listening');
  await page.goto(`http://127.0.0.1:${host.address().port}/`).finally(() => host.close());
  const frame = page.frames()[1];
  await frame.waitForFunction(() => window.starwake?.status().tick > 5);
  expect(await frame.evaluate(() => [document.fullscreenEnabled, Array.isArray(navigator.getGamepads())])).toEqual([
    true,
    true,
  ]);
  await page.mouse.click(400, 300);
  await page.mouse.wheel(0, 500);
  const { y } = await frame.evaluate(() => window.starwake.status().players[0]);
  for (const key of ['ArrowDown', 'Space', 'PageDown']) await page.keyboard.down(key);
  await frame.waitForFunction(
    (from) => window.starwake.status().players[0].y > Math.min(from + 60, 680) && window.starwake.status().bullets > 4,
    y,
  );
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.evaluate(() => history.back());
  await frame.waitForFunction(() => window.starwake.status().screen === 'paused');
});
