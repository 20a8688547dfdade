import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import effects from '../../../assets/audio/effects.json';
import { dependencies } from '../../../package.json';
import { Announcer, NOTICE_TICKS } from '../../../src/browser/feedback/announcer.js';
import { soundOf } from '../../../src/browser/feedback/event-sounds.js';
import credits from '../../../src/browser/ui/screens/credits.json';
import { layOut } from '../../../src/browser/view/layout.js';
import { createWorld } from '../../../src/core/world.js';

test('notices queue, and show for two seconds each', () => {
  const announcer = new Announcer();
  for (const notice of ['one', 'two']) announcer.say(notice);
  const shown = Array.from({ length: 3 * NOTICE_TICKS }, () => [announcer.notice, announcer.tick()][0]);
  expect([0, 119, 120, 239, 240].map((tick) => shown[tick])).toEqual(['one', 'one', 'two', 'two', undefined]);
});

test('every event, weapon and pickup has an effect that exists', () => {
  const world = createWorld();
  const types = [
    .../type EventType =([^;]+)/.exec(readFileSync('src/core/events.ts', 'utf8'))[1].matchAll(/'(.+?)'/g),
  ].map((match) => match[1]);
  const names = { shot: world.tables.weapons.names, pickup: world.tables.pickups.names };
  const played = types.flatMap((type) =>
    (names[type] ?? ['']).flatMap((name) => soundOf(world, { type, name, x: 0, y: 0 })?.[0] ?? []),
  );
  expect(played.length).toBeGreaterThan(40);
  expect(played.filter((effect) => !(effect in effects))).toEqual([]);
});

test('a weapon plays its own sound, or the basic one if it has none', () => {
  const shot = (name) => soundOf(createWorld(), { type: 'shot', name, x: 0, y: 0 });
  for (const name of ['basic', 'splatter', 'fragment', 'bomb', 'laser']) expect(shot(name)).toEqual([`shot-${name}`]);
  expect(shot('no-such-sound')).toEqual(['shot-basic']);
});

test('the credits give each library the licence that its package does, and miss no dependency', () => {
  for (const { package: name, licence } of credits) {
    expect([name, JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).license]).toEqual([
      name,
      licence,
    ]);
  }
  expect(credits.map((credit) => credit.package)).toEqual(expect.arrayContaining(Object.keys(dependencies)));
});

test('the HUD shrinks to fit a window that is zoomed far in, but not on a small phone', () => {
  const unit = (width, height) => layOut({ x: 0, y: 0, width, height }, { width: 960, height: 540 }, true).unit;
  expect([unit(568, 320), unit(320, 568)]).toEqual([12, 12]);
  expect(unit(320, 180)).toBeLessThan(7);
});

test.each([
  [1280, 720, 540, 720, 'sides'],
  [1280, 720, 960, 540, 'bar'],
  [390, 844, 960, 540, 'stack'],
  [3440, 1440, 960, 540, 'sides'],
])(
  'a %i x %i window holds a %i x %i field in its own shape, with the HUD as %s',
  (width, height, fieldWidth, fieldHeight, mode) => {
    const layout = layOut({ x: 0, y: 0, width, height }, { width: fieldWidth, height: fieldHeight }, true);
    expect(layout.mode).toBe(mode);
    expect(layout.field.width / layout.field.height).toBeCloseTo(fieldWidth / fieldHeight, 1);
    expect(layout.field.y + layout.field.height).toBeLessThanOrEqual(height);
  },
);
