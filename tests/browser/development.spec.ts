import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { cell, png, tagEach } from '../support/art.js';
import { expect, stageFile, test } from '../support/page.js';
import { copyProject } from '../support/project-copy.js';
import { shapesOn } from '../support/shapes.js';

// `npm run dev`, on a copy of the project, whose files the tests edit.
let project: ReturnType<typeof copyProject>;
let server: ViteDevServer;

test.beforeAll(async () => {
  project = copyProject();
  const { root } = project;
  const fs = { allow: [root, resolve('node_modules')] };
  server = await createServer({
    root,
    cacheDir: join(root, '.vite'),
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, fs },
  });
  await server.listen();
});

test.afterAll(async () => {
  await server.close();
  project.discard();
});

const edit = (path, from, to) => project.save(path, readFileSync(join('assets', path), 'utf8').replace(from, to));

test('saved files update the running game, and a broken one only shows its error', async ({ game, page }) => {
  await page.goto(`${server.resolvedUrls.local[0]}?stage=ascent-1&seed=1`);
  await game.ready();
  await game.until((status) => status.tick > 60);
  await game.freeze();
  const { tick } = await game.status();

  edit('stages/ascent-1.json', 'First Light', 'Second Light');
  await expect(page.locator('.stage')).toContainText('Second Light');
  edit('data/ships.json', '"hull": 3', '"hull": 7');
  await game.until((status) => status.players[0].health === 7);
  expect(await game.status()).toMatchObject({ screen: 'playing', tick });

  const isAnyRed = async () => (await shapesOn(page, 540)).some(({ colours }) => colours.includes('r'));
  expect(await isAnyRed()).toBe(false);
  edit('sprites/ship-kestrel.svg', '</svg>', '<rect width="999" height="99" fill="red"/></svg>');
  await expect.poll(isAnyRed).toBe(true);

  edit('stages/ascent-1.json', '"courier"', '"coruier"');
  await expect(page.locator('.alerts')).toContainText(/ascent-1.json:\d+:\d+.*"coruier". Did you mean "courier"/);
  await game.thaw();
  await game.ticks(10);
  await expect(page.locator('.stage')).toContainText('Second Light');

  edit('stages/ascent-1.json', 'First Light', 'Third Light');
  await expect(page.locator('.alerts')).toBeEmpty();
  await game.reload();
  await expect(page.locator('.stage')).toContainText('Third Light');
  expect((await game.ship()).health).toBe(7);
});

test('new, renamed and deleted files reach the running game, the gallery and a reloaded page', async ({
  another,
  game,
  page,
}) => {
  const [address] = server.resolvedUrls.local;
  await page.setViewportSize({ width: 640, height: 480 });
  await page.goto(address);
  await game.ready();
  await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
  const alerts = page.locator('.alerts');
  const expectDrawn = (colours) =>
    expect.poll(async () => (await shapesOn(page, 540)).map((shape) => shape.colours)).toContain(colours);
  const stageOf = (id, sprite) =>
    stageFile({
      id,
      name: `Stage ${id}`,
      enemies: { blob: { sprite, radius: 8, scale: 2, speed: 4, hover: { depth: 60, ticks: 99_999 } } },
      script: [{ do: 'spawn', enemy: 'blob', at: 0.1 }],
    });

  project.save('stages/fresh.json', `// Comments are allowed.\n${stageOf('fresh', 'blob#blue')}`);
  await expect(alerts).toContainText('stages/fresh.json: enemies.blob.sprite: unknown sprite "blob"');
  const frames = { 'blob 0.aseprite': cell(0), 'blob 1.aseprite': cell(1) };
  project.save('sprites/blob.json', JSON.stringify({ frames, meta: { frameTags: tagEach('red', 'blue') } }));
  await expect(alerts).toContainText('sprites/blob.json: its image, "blob.png", is not in the same folder');
  project.save('sprites/blob.png', png(['rb'], 16));
  await expect(alerts).toBeEmpty();

  await game.choose('Practice');
  await game.reach('Stage');
  await expect
    .poll(() => page.keyboard.press('ArrowLeft').then(() => game.item('Stage').textContent()), { intervals: [0] })
    .toContain('Stage fresh');
  await game.drop('dropped.json', stageOf('dropped', 'blob#red'));
  await expectDrawn('r');
  project.save('sprites/blob.png', png(['gy'], 16));
  await expectDrawn('g');
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);

  project.rename('stages/fresh.json', 'stages/moved.json');
  await expect(alerts).toContainText('stages/moved.json: id: must be "moved"');
  project.save('stages/moved.json', stageOf('moved', 'blob#blue'));
  await expect(alerts).toBeEmpty();
  await page.goto(`${address}?stage=moved`);
  await game.ready();
  await expectDrawn('y');

  const { page: gallery } = await another({ sameBrowser: true });
  await gallery.goto(`${address}sprites.html`);
  await expect(gallery.locator('figcaption', { hasText: 'ship-kestrel#' })).toHaveText(
    ['idle', 'fire', 'left', 'right'].map((tag) => `ship-kestrel#${tag}`),
  );
  const captions = gallery.locator('figcaption', { hasText: 'blob' });
  await expect(captions).toHaveText(['blob#red', 'blob#blue']);
  const firstCanvas = gallery.locator('canvas').first();
  const isPainted = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await expect.poll(() => firstCanvas.evaluate(isPainted)).toBe(true);
  project.remove('sprites/blob.json');
  project.remove('sprites/blob.png');
  project.save('sprites/blob-2.svg', '<svg viewBox="0 0 8 8"><g></svg>');
  await expect(captions).toHaveText(['blob-2']);
  await expect(gallery.getByRole('listitem')).toHaveText([/^sprites\/blob-2.svg: .* XML is not well formed/]);
  await expectDrawn('?m');
  await gallery.reload();
  await expect(captions).toHaveText(['blob-2']);
});
