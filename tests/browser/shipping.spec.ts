import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { firefoxPath } from '../../scripts/browsers.js';
import { expect, test } from '../support/page.js';

test.describe('from a sub-path of a static host', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it asks no other host, can be installed, updates without interrupting a run, and plays offline @sound', async ({
    game,
    page,
    context,
  }) => {
    const site = test.info().outputPath('site');
    cpSync('dist', `${site}/games/starwake`, { recursive: true });
    const server = createServer(sirv(site, { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const address = `http://127.0.0.1:${server.address().port}/games/starwake/`;
    const asked = [];
    context.on('request', (request) => asked.push(request.url()));
    try {
      await page.goto(address);
      await game.ready();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      const session = await context.newCDPSession(page);
      const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
      // Playwright's windows count as private ones.
      expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
      expect(JSON.parse((await session.send('Page.getAppManifest')).data)).toMatchObject({
        name: 'Starwake',
        start_url: './',
      });

      await game.choose('Play', 'Launch');
      await page.evaluate(() => Object.assign(window, { sameVisit: true, pace: 0.25 }));
      appendFileSync(`${site}/games/starwake/sw.js`, '\n// A new version.');
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect
        .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
        .toBe('installed');
      await game.ticks(5);
      expect(await page.evaluate(() => window.sameVisit)).toBe(true);
      await page.keyboard.press('Escape');
      await game.choose('Quit to title');
      await Promise.all([page.waitForEvent('load'), game.choose('Update')]);
      await game.ready();
      await expect(game.item('Update')).toHaveCount(0);
    } finally {
      server.closeAllConnections();
      server.close();
    }
    await page.goto(`${address}?stage=descent-2`);
    await game.ready();
    await game.hold('Space', (status) => status.bullets > 0);
    await game.freeze();
    await expect.poll(async () => (await game.diagnostics()).sound.track).toBe('descent');
    expect(asked.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url))).toEqual([]);
  });
});

test('a replay recorded in Chromium verifies in Node and in Firefox', async ({ game, page }) => {
  await game.open('?stage=descent-2&seed=5&difficulty=brutal&pilot=novice&players=2');
  await page.evaluate(() => Object.assign(window, { pace: 7 }));
  await game.until((status) => status.tick > 2400 || status.outcome !== 'playing');
  await page.keyboard.press('Escape');
  const { tick, score } = await game.status();
  await game.choose('Quit to title', 'Replays');
  const replay = await game.download('Export');
  const file = test.info().outputPath('run.replay');
  writeFileSync(file, replay);
  expect(String(execFileSync(process.execPath, ['lib/cli.js', 'verify', file]))).toContain(
    `at tick ${tick}, score ${score}`,
  );
  await page.close();

  test.skip(!firefoxPath() && !process.env.CI, 'Firefox is not installed; FIREFOX_PATH can name it');
  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath(), timeout: 120_000 });
  try {
    const tab = await firefox.newPage();
    tab.setDefaultTimeout(120_000);
    await tab.goto(process.env.GAME_ADDRESS);
    await tab.waitForFunction(() => window.starwake?.diagnostics().ready);
    await tab.evaluate(
      (bytes) => {
        const drop = Object.assign(new Event('drop'), {
          dataTransfer: { files: [new File([new Uint8Array(bytes)], 'run.replay')] },
        });
        dispatchEvent(drop);
      },
      [...replay],
    );
    await tab.waitForSelector('.seek input');
    await tab.$eval('.seek input', (bar) => Object.assign(bar, { value: bar.max }).dispatchEvent(new Event('input')));
    await tab.waitForFunction(() => document.querySelector('.replay-bar .primary').textContent === 'Again');
    expect(await tab.evaluate(() => window.starwake.status())).toMatchObject({ tick, score });
    // The viewer checks every checksum, and would say so here if one differed.
    expect(await tab.$('.replay-bar [role="alert"]')).toBeNull();
  } finally {
    await firefox.close();
  }
});
