import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RECIPES } from '../../../src/browser/audio/library.js';
import { soundOf } from '../../../src/browser/feedback/event-sounds.js';
import { createWorld } from '../../../src/game/create-world.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { worldWith } from '../../support/world.js';

const WEAPONS = ['basic', 'splatter', 'fragment', 'bomb', 'laser'];

test('every event, weapon and pickup has an effect that exists', () => {
  const world = createWorld();
  const types = [
    .../type EventType =([^;]+)/.exec(readFileSync('src/core/events.ts', 'utf8'))[1].matchAll(/'(.+?)'/g),
  ].map((match) => match[1]);
  const names = { shot: world.tables.weapons.names, pickup: world.tables.pickups.names };
  const played = types.flatMap((type) =>
    (names[type] ?? ['']).flatMap((name) => soundOf(world, { type, name, tick: 0 })?.[0] ?? []),
  );
  expect(played.length).toBeGreaterThan(40);
  expect(played.filter((effect) => !(effect in RECIPES))).toEqual([]);
});

test('a weapon has its own shot and impact, or the common ones if it has none', () => {
  const heard = (name) => ['shot', 'hit'].map((type) => soundOf(createWorld(), { type, name })[0]);
  for (const name of WEAPONS) expect(heard(name)).toEqual([`shot-${name}`, `hit-${name}`]);
  expect(heard('no-such-sound')).toEqual(['shot-basic', 'hit']);
});

test.each(WEAPONS)('each level of %s has more layers, and strikes deeper', (name) => {
  const world = worldWith({});
  const ship = spawnPlayer(world);
  const [first, second, third] = [1, 2, 3].map((level) => {
    world.components.Player.level[ship] = level;
    const [[shot], [, pitch]] = ['shot', 'hit'].map((type) => soundOf(world, { type, name, player: 0 }));
    return { layers: RECIPES[shot].layers.length, pitch };
  });
  for (const [lower, higher] of [
    [first, second],
    [second, third],
  ]) {
    expect(higher.layers).toBeGreaterThan(lower.layers);
    expect(higher.pitch).toBeLessThan(lower.pitch);
  }
});

test('a kill sounds by its size', () => {
  const heard = [13, 22, 40].map((value) => soundOf(createWorld(), { type: 'destroyed', value })[0]);
  expect(heard).toEqual(['explosion-small', 'explosion-medium', 'explosion-large']);
});

/** In semitones from D6. */
const chime = (music, value, tick = 0) =>
  Math.round(12 * Math.log2(soundOf(worldWith({ music }), { type: 'stardust', value, tick })[1]));

test('stardust climbs two octaves of the scale of the music that is playing', () => {
  const notes = (music) => [...new Set([1, 2, 3, 4, 5, 8, 11, 16, 24, 36, 53].map((streak) => chime(music, streak)))];
  expect(notes('first-light')).toEqual([-12, -10, -8, -5, -3, 0, 2, 4, 7, 9, 12]);
  expect(notes('siege')).toEqual([-14, -11, -9, -7, -4, -2, 1, 3, 5, 8, 10]);
});

test('a long streak runs up the top octave again and again', () => {
  const notes = [0, 1, 2, 3, 4, 5, 6].map((note) => chime('first-light', 500, note * RECIPES.stardust.gap));
  expect(notes).toEqual([0, 2, 4, 7, 9, 12, 0]);
});
