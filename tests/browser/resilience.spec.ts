import { expect, stageFile, test } from '../support/page.js';

for (const [what, file] of [
  ['the art', '**/art-files-*.js'],
  ["the page's own script", '**/index-*.js'],
]) {
  test(`if ${what} fails to load, a message and Retry show`, async ({ game, page }) => {
    await page.route(file, (route) => route.abort());
    await page.goto(process.env.GAME_ADDRESS);
    await expect(page.getByRole('alert')).toContainText(/could not load/i);
    await page.unroute(file);
    await page.keyboard.press('Enter');
    await game.ready();
    await game.expectScreen('title');
    game.errors.length = 0;
  });
}

test('loading shows progress, and an asset that hangs is given up on', async ({ page }) => {
  await page.route('**/art-files-*.js', () => {});
  await page.clock.install();
  await page.goto(process.env.GAME_ADDRESS, { waitUntil: 'commit' });
  await expect.poll(() => page.locator('#boot progress').evaluate((bar) => bar.value)).toBeGreaterThan(0.2);
  await page.clock.fastForward(15_000);
  await expect(page.getByRole('alert')).toContainText('taking too long');
  await expect(page.getByRole('button', { name: 'Retry' })).toBeFocused();
});

test('an unexpected error shows a readable screen, and the run can be continued', async ({ game, page }) => {
  await game.open('', { taught: true });
  await game.choose('Endless', 'Ascent');
  await game.ticks(130);
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.drawImage = () => {
      throw new Error('out of ink');
    };
  });
  await expect(page.getByRole('alert')).toContainText(/Something went wrong.*out of ink/);
  expect(game.errors.splice(0)).toHaveLength(1);
  await game.storedKeys();
  await page.keyboard.press('Enter');
  await game.ready();
  await game.continueRun('Endless Ascent');
});

test('with no WebGL, sound, pads, fullscreen, workers or storage, it still plays and is fully visible', async ({
  game,
  page,
}) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('refused', 'SecurityError');
    };
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
    for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get: refuse });
    Object.defineProperty(navigator, 'serviceWorker', { get: refuse });
    Object.assign(window, { AudioContext: undefined, Worker: undefined });
    navigator.getGamepads = refuse;
    Element.prototype.requestFullscreen = async () => refuse();
    navigator.wakeLock.request = async () => refuse();
    history.pushState = refuse;
  });
  await game.open('?renderer=webgl');
  await expect(page.getByText('cannot save')).toBeVisible();
  await page.keyboard.press('F9');
  await expect(page.getByText('did not allow fullscreen')).toBeVisible();
  await game.choose('Back');
  await game.drop('quiet.json', stageFile({}));
  await game.until((status) => status.stage === 'trial' && status.tick > 20);
  const ship = await game.picture();
  await page.keyboard.down('Space');
  await game.until((status) => status.bullets >= 10);
  // Shots pull the picture's centre up the field.
  expect((await game.picture()).y).toBeLessThan(ship.y - 30);
  expect(await game.diagnostics()).toMatchObject({ renderer: 'canvas', sound: { state: 'unavailable' } });
});

test('F9 enters fullscreen, and leaving it pauses', async ({ game, page }) => {
  await game.open('?stage=ascent-1');
  await page.keyboard.press('F9');
  await page.waitForFunction(() => document.fullscreenElement);
  await game.frames(3);
  await page.evaluate(() => document.exitFullscreen());
  await game.expectScreen('paused');
});

test('twenty restarts leak no listeners, elements, sprites or sounds @sound', async ({ game, page }) => {
  await game.open('?stage=siege-1');
  const session = await page.context().newCDPSession(page);
  const restart = async () => {
    await page.evaluate(() => Object.assign(window, { pace: 7 }));
    await game.hold('Space', (status) => status.tick > 100);
    await page.keyboard.press('Escape');
    await game.choose('Restart');
    await game.frames(2);
  };
  // Every Pixi sprite on the heap, on screen or not.
  const liveSprites = async () => {
    const prototype = await session.send('Runtime.evaluate', {
      expression: 'window.starwake.diagnostics().spritePrototype',
      objectGroup: 'count',
    });
    const { objects } = await session.send('Runtime.queryObjects', {
      prototypeObjectId: prototype.result.objectId,
      objectGroup: 'count',
    });
    await session.send('Runtime.releaseObjectGroup', { objectGroup: 'count' });
    return Number(/\d+/.exec(objects.description)[0]);
  };
  const count = async () => {
    await page.keyboard.press('Escape');
    await expect.poll(async () => (await game.diagnostics()).sound).toMatchObject({ voices: 0, tracksPlaying: 1 });
    await session.send('HeapProfiler.collectGarbage');
    const { jsEventListeners } = await session.send('Memory.getDOMCounters');
    // Its count of nodes takes in the insides of SVG images, which the browser builds and drops as it likes.
    await session.send('DOM.enable');
    const { detachedNodes } = await session.send('DOM.getDetachedDomNodes');
    await session.send('DOM.disable');
    // Small canvases are the turned copies of particles: a cache of at most 64 for each, which play fills.
    const isCopy = ({ nodeName, attributes }) =>
      nodeName === 'CANVAS' && attributes[attributes.indexOf('width') + 1] <= 224;
    const kept = detachedNodes.filter(({ treeNode }) => !isCopy(treeNode)).flatMap((tree) => tree.retainedNodeIds);
    const nodes = (await page.locator('*').count()) + kept.length;
    const sprites = await liveSprites();
    await page.keyboard.press('Escape');
    return { jsEventListeners, nodes, sprites };
  };
  await restart();
  const before = await count();
  for (let i = 0; i < 20; i++) await restart();
  const after = await count();
  // One of each for every restart would be twenty more.
  expect(after.jsEventListeners).toBeLessThan(before.jsEventListeners + 15);
  expect(after.nodes).toBeLessThan(before.nodes + 15);
  expect(before.sprites).toBeGreaterThan(0);
  expect(after.sprites).toBeLessThan(before.sprites + 100);
});

test('WebGL and the canvas draw the same picture', async ({ game, page }) => {
  const pictures = [];
  await page.setViewportSize({ width: 1000, height: 600 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.addInitScript(() => Object.assign(window, { frameLength: 0, devicePixelRatio: 1.5 }));
  for (const renderer of ['webgl', 'canvas']) {
    await game.open(`?stage=intercept-1&seed=1&pilot=sitter&renderer=${renderer}`);
    await page.evaluate(async () => {
      window.frameLength = 100;
      await window.waitFrames(10);
      window.frameLength = 0;
    });
    expect((await game.diagnostics()).renderer).toBe(renderer);
    pictures.push(await game.picture());
  }
  const [webgl, canvas] = pictures;
  expect(canvas.pixels / webgl.pixels).toBeCloseTo(1, 0.5);
  expect(Math.hypot(canvas.x - webgl.x, canvas.y - webgl.y)).toBeLessThan(20);
});
