import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import effects from '../../../assets/audio/effects.json';
import { soundOf } from '../../../src/browser/feedback/event-sounds.js';
import { createWorld } from '../../../src/game/create-world.js';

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
