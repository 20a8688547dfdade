import { CHARGED, expect, type Game, test } from '../support/page.js';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

/** Sends real touch events. Each call lists the fingers that it concerns, as [id, x, y]. */
async function fingers(game: Game) {
  const session = await game.page.context().newCDPSession(game.page);
  return async (type, ...points) => {
    await session.send('Input.dispatchTouchEvent', {
      type: `touch${type}`,
      touchPoints: points.map(([id, x, y]) => ({ id, x, y })),
    });
    await game.frames(2);
  };
}

test('touch alone works the menus, is taught in its own words, pauses and enters a name', async ({ game, page }) => {
  await game.open();
  await expect(page.locator('.prompts')).toHaveCount(0);
  await game.item('Endless').tap();
  await page.getByRole('button', { name: 'Next: Difficulty' }).tap();
  await game.item('Siege').tap();
  await game.expectNotices(/Drag anywhere to move/);
  await expect(page.locator('.stage')).toContainText('Hard');
  await page.getByRole('button', { name: 'Pause' }).tap();
  await game.item('Resume').tap();
  await game.playOut();
  for (const name of ['Enter your name', /^J$/, /^O$/, 'Save']) await game.item(name).tap();
  expect((await game.profile()).scores).toMatchObject([{ name: 'JO', difficulty: 'hard' }]);
});

test('a drag moves the ship by as much, fire is automatic, and a second finger presses Nova', async ({
  game,
  page,
}) => {
  await game.open();
  await game.playQuietly({ script: CHARGED });
  const touch = await fingers(game);
  const start = await game.ship();
  const scale = (await page.locator('#field').boundingBox()).width / 540;
  await touch('Start', [0, 100, 700]);
  await touch('Move', [0, 160, 640]);
  await game.ticks(40);
  expect((await game.ship()).x).toBeCloseTo(start.x + 60 / scale, 0);
  expect((await game.ship()).y).toBeCloseTo(start.y - 60 / scale, 0);
  expect((await game.status()).bullets).toBeGreaterThan(0);

  const nova = page.locator('.nova-button');
  await expect(nova).toHaveClass(/ready/);
  const { x, y } = await nova.boundingBox();
  await touch('Start', [0, 160, 640], [1, x + 40, y + 40]);
  await expect(nova).not.toHaveClass(/ready/);
  await touch('Move', [0, 100, 640], [1, x + 40, y + 40]);
  await game.ticks(40);
  expect((await game.ship()).x).toBeCloseTo(start.x, 0);
});

test('under gravity it is a stick, drawn under the finger, which a cancelled touch lets go of', async ({
  game,
  page,
}) => {
  await game.open();
  await game.playQuietly({ flight: 'thrust', gravity: 0.15, heading: 'right', field: { width: 960, height: 540 } });
  const touch = await fingers(game);
  await game.until((status) => status.players[0].y > 500);
  await touch('Start', [0, 150, 700]);
  const centreOf = async (part) => {
    const { x, y, width, height } = await page.locator(part).boundingBox();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  await expect.poll(() => centreOf('.stick')).toEqual([150, 700]);
  await touch('Move', [0, 150, 640]);
  // The base is dragged along by a finger that passes its rim.
  await expect
    .poll(async () => [await centreOf('.stick'), await centreOf('.stick i')])
    .toEqual([
      [150, 686],
      [150, 640],
    ]);
  await game.until((status) => status.players[0].y < 100);
  await touch('Cancel');
  await game.until((status) => status.players[0].y > 500);
});

test('taps that were meant for the ship do not press the results, and a screen that turns under a finger pauses', async ({
  game,
  page,
}) => {
  await game.open();
  await game.playQuietly({ timeLimit: 200 });
  await game.freeze();
  const touch = await fingers(game);
  await touch('Start', [0, 150, 700]);
  await page.evaluate(() => screen.orientation.dispatchEvent(new Event('change')));
  await game.expectScreen('paused');
  await touch('End');
  await game.item('Resume').tap();
  await game.thaw();

  await game.stopWatch();
  await page.touchscreen.tap(150, 700);
  await game.reachResults();
  const { x, y } = await game.item('Retry').boundingBox();
  await page.touchscreen.tap(x + 20, y + 20);
  await game.frames(2);
  expect((await game.status()).screen).toBe('results');
  await game.passTime(1000);
  await game.item('Retry').tap();
  await game.expectScreen('playing');
});

test('as on an iPhone: a tap leaves the list where it is, the picker stays in the page, and installing stands in for fullscreen', async ({
  game,
  page,
}) => {
  await page.addInitScript(() => {
    Element.prototype.requestFullscreen = undefined;
    // Safari drops the focus for a tap, and does not give it to the button.
    addEventListener('mousedown', (event) => {
      event.preventDefault();
      document.activeElement.blur();
    });
  });
  await page.setViewportSize({ width: 390, height: 600 });
  await game.open();
  await game.item('Options').tap();
  const row = game.item('Reduce motion');
  await row.scrollIntoViewIfNeeded();
  const scrolled = () => page.locator('.scrolls').evaluate((list) => list.scrollTop);
  const before = await scrolled();
  await row.tap({ position: { x: 20, y: 20 } });
  await expect(row).toContainText(/motionOn$/);
  expect(before).toBeGreaterThan(100);
  expect(await scrolled()).toBe(before);

  await expect(game.item('Fullscreen')).toContainText('Install');
  await game.item('Fullscreen').tap();
  await expect(page.locator('.message')).toContainText('Add to Home Screen');
  for (const name of ['Back', 'Your data']) await game.item(name).tap();
  for (let i = 0; i < 2; i++) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), game.item('Import profile').tap()]);
    expect(await chooser.element().evaluate((input) => input.isConnected)).toBe(true);
  }
  await expect(page.locator('input[type="file"]')).toHaveCount(1);
});

const SIZES = [
  [390, 844],
  [844, 390],
  [1280, 720],
  [2560, 1440],
];
const overlap = (a, b) =>
  a.x < b.x + b.width - 1 && b.x < a.x + a.width - 1 && a.y < b.y + b.height - 1 && b.y < a.y + a.height - 1;
const isInside = (box, frame) =>
  box.x >= frame.x - 1 &&
  box.y >= frame.y - 1 &&
  box.x + box.width <= frame.x + frame.width + 1 &&
  box.y + box.height <= frame.y + frame.height + 1;

async function expectToFit(game: Game, frame) {
  await expect(async () => {
    const boxes = await game.page
      .locator('#field, .standing, .card, .pause-button')
      .evaluateAll((all) =>
        all.map((part) => ({ name: part.id || part.className, ...part.getBoundingClientRect().toJSON() })),
      );
    const [field, ...hud] = boxes;
    expect(boxes.filter((box) => !isInside(box, frame))).toEqual([]);
    expect(
      hud.filter(
        (box) =>
          box.name !== 'pause-button' &&
          boxes.some((other) => other !== box && overlap(box, other)) &&
          box.name !== 'standing',
      ),
    ).toEqual([]);
    expect(Math.max(field.width / frame.width, field.height / frame.height)).toBeGreaterThan(0.8);
  }).toPass({ timeout: 45_000 });
}

for (const [stage, players] of [
  ['ascent-1', 4],
  ['siege-1', 1],
  ['descent-1', 1],
  ['intercept-1', 4],
]) {
  test(`${stage} for ${players} fits every size, and follows each change of size`, async ({ game, page }) => {
    await game.open(`?stage=${stage}&players=${players}`);
    await page.evaluate(() => Object.assign(window, { frameLength: 1 }));
    for (const [width, height] of SIZES) {
      await page.setViewportSize({ width, height });
      await expectToFit(game, { x: 0, y: 0, width, height });
    }
  });
}

test('the game keeps to the safe area, and stays sharp when the zoom changes', async ({ game, page }) => {
  await game.open('?stage=ascent-1');
  await page.evaluate(() => Object.assign(window, { frameLength: 1 }));
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 60, bottom: 30, left: 20, right: 20 } });
  await expectToFit(game, { x: 20, y: 60, width: 350, height: 754 });
  await page.evaluate(() => Object.assign(window, { devicePixelRatio: 3 }));
  await expect
    .poll(() => page.locator('#field > canvas').evaluate((canvas) => canvas.width / canvas.clientWidth))
    .toBeCloseTo(3);
});
