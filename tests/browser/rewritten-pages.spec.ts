import { expect, test } from '../support/page.js';

/** Runs in the page. As Chrome's translation does, it swaps each text node for elements of its own. */
function translate({ obeys }) {
  const rewrite = () => {
    const walker = document.createTreeWalker(document.getElementById('ui'), NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (node.parentElement.closest('font') || (obeys && !node.parentElement.translate)) continue;
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
  };
  new MutationObserver(rewrite).observe(document.body, { subtree: true, childList: true });
  rewrite();
}

test('under page translation, even one that ignores "translate", the HUD and the menus stay true', async ({
  game,
  page,
}) => {
  await game.open('?stage=siege-endless&seed=1');
  await page.evaluate(translate, { obeys: false });
  await game.hold('Space', (status) => status.score >= 200);
  await page.keyboard.press('Escape');
  await expect(page.locator('.score font').last()).toHaveText((await game.status()).score.toLocaleString('en-US'));
  await game.choose('Options', 'Music');
  await expect(game.item('Music')).toHaveText('Music80%');
  await game.choose('Back', 'Quit to title', 'Endless', 'Difficulty');
  await expect(game.item('Difficulty')).toHaveText(/^DifficultyDenser.*Hard$/);
  await page.evaluate(() => history.back());
  await game.choose('Options', 'Controls');
  const isTranslated = (part) => part.evaluate((element) => element.translate);
  expect(await isTranslated(game.item('Fire 2').locator('bdi'))).toBe(false);
  expect(await isTranslated(game.item('Reset').locator('bdi'))).toBe(true);
});

/** How far two screenshots differ, as the number of pixels whose brightness is at least half the range apart. */
function pixelsApart(page, shots) {
  return page.evaluate(
    async (pngs) => {
      const [a, b] = await Promise.all(
        pngs.map(async (png) => {
          const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
          const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
          pen.drawImage(image, 0, 0);
          return pen.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.filter((green, i) => i % 4 === 1 && Math.abs(green - b[i]) > 127).length;
    },
    shots.map((shot) => shot.toString('base64')),
  );
}

test('in forced colours, light or dark, a full gauge can be told from an empty one, and the arrows show', async ({
  game,
  page,
}) => {
  await game.open();
  await game.playQuietly({ script: [{ do: 'charge' }, { do: 'calm', wait: 100_000 }] });
  await expect(page.locator('.nova.ready')).toBeVisible();
  await game.freeze();
  const expectToShow = async (box, fill) => {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ forcedColors: 'active', colorScheme });
      const clip = await page.locator(box).first().boundingBox();
      const full = await page.screenshot({ clip });
      const empty = await page.screenshot({ clip, style: `${fill} { background: none !important }` });
      expect(await pixelsApart(page, [full, empty]), `${fill} in ${colorScheme}`).toBeGreaterThan(20);
    }
  };
  await expectToShow('.hull .pips', '.pips .on');
  await expectToShow('.nova .bar', '.bar i');
  await page.keyboard.press('Escape');
  await game.choose('Options');
  await page.locator('.panel').evaluate((panel) => Promise.all(panel.getAnimations().map(({ finished }) => finished)));
  await expectToShow('.arrow', '.arrow::before');
});

test("menu text grows with zoom and with the browser's font size, and every item stays in reach", async ({
  game,
  page,
}) => {
  await game.open();
  await game.freeze();
  const size = () => game.item('Options').evaluate((item) => Number.parseFloat(getComputedStyle(item).fontSize));
  const tour = async () => {
    for (const [item, screen] of [
      ['Credits'],
      ['Options', true],
      ['Reduce motion'],
      ['Back', true],
      ['Play', true],
      ['Players'],
      ['Back', true],
    ]) {
      await game.reach(item);
      await expect(game.item(item)).toBeInViewport({ ratio: 0.9 });
      if (screen) await page.keyboard.press('Enter');
    }
  };
  // Zoom makes the window fewer, larger CSS pixels.
  for (const [width, height, zoom] of [
    [2560, 1440, 2],
    [1280, 720, 2],
    [1280, 720, 4],
  ]) {
    await page.setViewportSize({ width, height });
    const plain = await size();
    await page.setViewportSize({ width: width / zoom, height: height / zoom });
    expect(((await size()) * zoom) / plain).toBeGreaterThan(zoom * 0.7);
  }
  await tour();

  await page.setViewportSize({ width: 1280, height: 720 });
  const plain = await size();
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  await expect.poll(size).toBeGreaterThan(plain * 1.4);
  await tour();
});
