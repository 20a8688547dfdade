import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { build } from 'vite';
import { BULLET_COLOURS } from '../../src/browser/view/bullet-hues.js';

const ROWS = ['########', '##^^####', '#      #', '  =  #  ', '        ', ':::::::R', ':::::::H', ':::::::I'];
const ORB = { sprite: 'bullet-orb', radius: 5 };

let page: Page;
const call = (name, ...given) => page.evaluate(([key, all]) => window.painters[key](...all), [name, given]);
const rgba = (colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff, 255];
const brightest = (colour) => Math.max(...colour.slice(0, 3));
const circle = (radius) =>
  Array.from({ length: 24 }, (_, i) => [Math.cos, Math.sin].map((wave) => wave((i * Math.PI) / 12) * radius));

/** Points of every tile that is written as one of `characters`: its centre, and `inset` inside its corners. */
const pointsOf = (characters, inset) =>
  ROWS.flatMap((line, row) =>
    [...line].flatMap((written, column) =>
      characters.includes(written)
        ? [
            [20, 20],
            ...[inset, 39 - inset].flatMap((x) => [
              [x, inset],
              [x, 39 - inset],
            ]),
          ].map(([x, y]) => [column * 40 + x, row * 40 + y])
        : [],
    ),
  );

test.beforeAll(async ({ browser }) => {
  const lib = { entry: 'tests/support/painters.ts', formats: ['iife'], name: 'painters' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { lib, write: false, minify: false },
  });
  page = await browser.newPage();
  await page.addScriptTag({ content: output[0].code });
});

test.afterAll(() => page.close());

for (const material of ['rock', 'hull', 'ice']) {
  const map = { rows: ROWS, material, hurts: true };

  test(`${material}: solids are drawn to their corners, air is clear, and floor is dark`, async () => {
    const at = (characters, inset) => call('terrainAt', map, pointsOf(characters, inset));
    expect(Math.min(...(await at('#^=RHI', 3)).map(([, , , alpha]) => alpha))).toBeGreaterThan(200);
    expect(Math.max(...(await at(' ', 13)).map(([, , , alpha]) => alpha))).toBeLessThan(40);
    const floor = await at(':', 16);
    expect(Math.min(...floor.map(([, , , alpha]) => alpha))).toBeGreaterThan(200);
    expect(Math.max(...floor.map(brightest))).toBeLessThan(110);
  });

  test(`${material}: chunks meet with no seam, and hazards and walls that hurt show`, async () => {
    const harmless = { ...map, hurts: false };
    const bare = { ...harmless, rows: ROWS.map((line) => line.replaceAll('^', '#')) };
    expect(await call('terrainDifference', [map, 1], [map, 8])).toBeLessThan(0.0005);
    expect(await call('terrainDifference', [map, 4], [harmless, 4])).toBeGreaterThan(0.01);
    expect(await call('terrainDifference', [harmless, 4], [bare, 4])).toBeGreaterThan(0.005);
  });
}

for (const renderer of ['canvas', 'webgl']) {
  const at = (kinds, points, style = 'standard') => call('bulletsAt', { renderer, style, kinds, points });

  test(`${renderer}: a moon has a white core, its hue and a thin dark rim, in each style`, async () => {
    const along = (...distances) => distances.map((distance) => [distance, 0]);
    for (const style of ['standard', 'safe', 'contrast']) {
      const points = style === 'contrast' ? along(0, 46, 38, 51) : along(0, 32, 40, 43);
      const [core, body, rim, outside] = await at([{ ...ORB, hue: 'green', size: 6 }], points, style);
      expect([core, body, outside[3]]).toEqual([rgba(0xffffff), rgba(BULLET_COLOURS[style].green), 0]);
      expect([brightest(rim) < 25, rim[3]]).toEqual([true, 255]);
    }
  });

  test(`${renderer}: a small bullet is drawn over a large one, whichever came first`, async () => {
    const kinds = [
      { sprite: 'bullet-heavy', radius: 10, hue: 'blue' },
      { ...ORB, hue: 'red', size: 6 },
    ];
    const [alone] = await at(kinds.slice(0, 1), [[11, 0]]);
    for (const order of [kinds, kinds.toReversed()])
      expect(brightest((await at(order, [[11, 0]]))[0])).toBeCloseTo(brightest(alone), -1);
    expect(brightest(alone)).toBeLessThan(150);
  });

  test(`${renderer}: any sprite covers its hitbox, with a bright core`, async () => {
    for (const sprite of [
      'bullet-pellet',
      'bullet-seeker',
      'bullet-needle',
      'shot-laser',
      'fx-ring',
      'crate#damaged',
    ]) {
      const [core, ...edge] = await at([{ sprite, radius: 20, size: 2 }], [[0, 0], ...circle(38)]);
      expect(Math.min(...core), sprite).toBeGreaterThan(230);
      expect(Math.min(...edge.map(([, , , alpha]) => alpha)), sprite).toBe(255);
    }
  });
}

test('no built-in enemy bullet is baked but the seeker, whose waist is narrower than its hitbox', async () => {
  const kinds = Object.values(JSON.parse(readFileSync('assets/data/bullets.json', 'utf8')));
  const enemies = kinds.filter(({ sprite }) => sprite.startsWith('bullet-'));
  const styled = ['', '-safe', '-contrast'].flatMap((end) =>
    enemies.map((kind) => ({ ...kind, sprite: kind.sprite + end })),
  );
  expect(await call('bakedOf', styled, 'standard')).toEqual(['bullet-seeker', 'bullet-seeker-safe']);
});
