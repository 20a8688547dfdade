import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { expect, test } from '../support/page.js';

// `npm run dev`, on a copy of the project, whose files the tests edit.
let root: string;
let server: ViteDevServer;

test.beforeEach(async () => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'starwake-')));
  for (const part of [
    'assets',
    'src',
    'public',
    'scripts',
    'index.html',
    'sprites.html',
    'package.json',
    'tsconfig.json',
    'vite.config.ts',
  ]) {
    cpSync(part, join(root, part), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const fs = { allow: [root, resolve('node_modules')] };
  server = await createServer({
    root,
    cacheDir: join(root, '.vite'),
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, fs },
  });
  await server.listen();
});

test.afterEach(async () => {
  await server.close();
  rmSync(root, { recursive: true, force: true });
});

/** Saves as editors do, all at once, so that the watcher never sees half a file. */
function save(path, content) {
  writeFileSync(join(root, 'saving'), content);
  renameSync(join(root, 'saving'), join(root, 'assets', path));
}

const edit = (path, from, to) => save(path, readFileSync(join('assets', path), 'utf8').replace(from, to));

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

  const before = await game.picture();
  edit('sprites/ship-kestrel.svg', '</svg>', '<rect width="999" height="99" fill="red"/></svg>');
  await expect.poll(async () => (await game.picture()).pixels).toBeGreaterThan(before.pixels + 1500);

  edit('stages/ascent-1.json', '"meteor"', '"metoer"');
  await expect(page.locator('.alerts')).toContainText(/ascent-1.json:\d+:\d+.*"metoer". Did you mean "meteor"/);
  await game.thaw();
  await game.ticks(10);
  await expect(page.locator('.stage')).toContainText('Second Light');
});

test("the gallery shows every sprite and clip, and a PNG with Aseprite's export beside it works as it is", async ({
  game,
  page,
}) => {
  const png = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 16 });
    const pen = canvas.getContext('2d');
    ['#ff0000', '#0000ff'].forEach(
      (fillStyle, i) => void Object.assign(pen, { fillStyle }).fillRect(i * 16, 0, 16, 16),
    );
    return canvas.toDataURL().split(',')[1];
  });
  const frame = (x) => ({
    frame: { x, y: 0, w: 16, h: 16 },
    rotated: false,
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, w: 16, h: 16 },
    sourceSize: { w: 16, h: 16 },
    duration: 100,
  });
  const frameTags = ['red', 'blue'].map((name, i) => ({
    name,
    from: i,
    to: i,
    direction: 'forward',
    color: '#000000ff',
  }));
  save('sprites/blob.png', Buffer.from(png, 'base64'));
  save(
    'sprites/blob.json',
    JSON.stringify({
      frames: { 'blob 0.aseprite': frame(0), 'blob 1.aseprite': frame(16) },
      meta: { image: 'blob.png', frameTags },
    }),
  );
  edit('data/ships.json', '"ship-kestrel"', '"blob#blue"');

  await page.goto(`${server.resolvedUrls.local[0]}sprites.html`);
  await expect(page.locator('figcaption', { hasText: 'ship-kestrel#' })).toHaveText(
    ['idle', 'fire', 'left', 'right'].map((tag) => `ship-kestrel#${tag}`),
  );
  await expect(page.locator('figcaption', { hasText: 'blob#' })).toHaveCount(2);

  await page.goto(`${server.resolvedUrls.local[0]}?stage=ascent-1`);
  await game.ready();
  await game.freeze();
  await game.frames(2);
  const colour = await page.evaluate(() => {
    const { x, y } = window.starwake.status().players[0];
    const canvas = document.querySelector('#field > canvas');
    return [...canvas.getContext('2d').getImageData((x * canvas.width) / 540, (y * canvas.width) / 540, 1, 1).data];
  });
  expect(colour).toEqual([0, 0, 255, 255]);
});
