import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BULLET_COLOURS } from '../../../../src/browser/view/bullet-hues.js';
import { LOOKS, lookOf } from '../../../../src/browser/view/power/looks.js';
import { builtIn } from '../../../../src/content/built-in.js';

const { weapons, bullets, ships, pickups } = builtIn.library;
const WEAPONS = LOOKS.filter((look) => look in weapons);
const read = (file) => readFileSync(`assets/sprites/${file}`, 'utf8');
const areaOf = (sprite) => {
  const [, width, height] = read(`${sprite}.svg`).match(/width="(\d+)" height="(\d+)"/);
  return width * height;
};
const coloursOf = (sprite) =>
  [...read(`${sprite}.svg`).matchAll(/"#([0-9a-f]{6})"/g)].map(([, hex]) => Number(`0x${hex}`));
const channels = (colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
const isVivid = (colour) => Math.max(...channels(colour)) - Math.min(...channels(colour)) > 64;

function hueOf(colour) {
  const [r, g, b] = channels(colour);
  const [high, span] = [Math.max(r, g, b), Math.max(r, g, b) - Math.min(r, g, b)];
  return 60 * (high === r ? (g - b) / span : high === g ? 2 + (b - r) / span : 4 + (r - g) / span);
}

const huesOf = (sprite) => coloursOf(sprite).filter(isVivid).map(hueOf);
const degreesApart = (some, others) =>
  Math.min(...some.flatMap((a) => others.map((b) => Math.abs(((a - b + 540) % 360) - 180))));
const spritesOf = (weapon) => weapons[weapon].levels.map(({ bullet }) => bullets[bullet].sprite);
const SHOTS = [...new Set(Object.values(bullets).map(({ sprite }) => sprite))].filter((name) => /^shot-/.test(name));

it.each([...SHOTS, 'stardust', 'stardust-streak'])(
  "%s has no dark rim, and keeps clear of every bullet's hue in every style",
  (sprite) => {
    const hostile = Object.values(BULLET_COLOURS).flatMap(Object.values).filter(isVivid).map(hueOf);
    expect(huesOf(sprite)).not.toEqual([]);
    expect(degreesApart(huesOf(sprite), hostile)).toBeGreaterThan(14);
    for (const colour of coloursOf(sprite)) expect(Math.max(...channels(colour))).toBeGreaterThan(160);
  },
);

describe.each(WEAPONS)('%s', (weapon) => {
  it('has a larger shot at each level', () => {
    const [one, two, three] = spritesOf(weapon).map(areaOf);
    expect(Math.min(two / one, three / two)).toBeGreaterThan(1.15);
  });

  it('has a hue and a look of its own, and its pickup has that hue', () => {
    const others = WEAPONS.filter((other) => other !== weapon);
    const hues = spritesOf(weapon).flatMap(huesOf);
    expect(degreesApart(hues, others.flatMap(spritesOf).flatMap(huesOf))).toBeGreaterThan(20);
    expect(degreesApart(hues, huesOf(pickups[weapon].sprite))).toBeLessThan(1);
    for (const { bullet } of weapons[weapon].levels) expect(lookOf(bullets[bullet].impact)).toBe(weapon);
  });
});

it("each ship's wingmen and their shots, and each pickup, have a sprite of their own", () => {
  const sprites = [
    ...Object.values(ships).flatMap(({ wingmen }) => [wingmen.sprite, bullets[wingmen.gun.bullet].sprite]),
    ...Object.values(pickups).map(({ sprite }) => sprite),
    ...WEAPONS.flatMap(spritesOf),
  ];
  expect([...new Set(sprites)]).toEqual(sprites);
});

it.each(['fx-muzzles', 'fx-hits', 'fx-chips'])('%s has a frame for each look, in order', (sheet) => {
  const { frameTags } = JSON.parse(read(`${sheet}.json`)).meta;
  expect(frameTags).toEqual(LOOKS.map((name, i) => ({ name, from: i, to: i })));
});
