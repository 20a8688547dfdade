import { describe, expect, it } from 'vitest';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { all, enemyAt, HOLD, near, placeOf, playTicks, worldWith } from '../../support/world.js';

const LUNGE = {
  cooldown: 9000,
  script: [
    { do: 'steer', aim: 'ahead', angle: -90, speed: 3 },
    { do: 'wait', ticks: 60 },
  ],
};
const ROUND = {
  speed: 5,
  loop: {},
  points: [
    { x: 200, y: 150 },
    { x: 340, y: 150 },
  ],
};
const boss = (...phases) => ({
  boss: { title: 'B', x: 0.5, y: 0.2, phases: phases.map((phase) => ({ name: 'P', health: 9, ...phase })) },
});
const TAIL = { enemy: 'dummy', count: 3, spacing: 30 };

/** Where the enemies are after each tick. */
function flown(enemies) {
  const world = worldWith({
    enemies,
    patterns: { lunge: LUNGE },
    paths: { round: ROUND },
    script: enemies.a.boss ? [{ do: 'boss', enemy: 'a' }] : [HOLD],
  });
  spawnPlayer(world, { x: 20, y: 700 });
  if (!enemies.a.boss) enemyAt(world, 'a', 200, 150);
  return Array.from({ length: 600 }, () => {
    playTicks(world, 1);
    return all(world, 'Enemy').map((enemy) => placeOf(world, enemy));
  });
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

describe('an enemy that its script has flown away glides back:', () => {
  it.each([
    ['to its path', (gun) => ({ a: { path: 'round', gun } })],
    ['with its tail', (gun) => ({ a: { path: 'round', gun, tail: TAIL } })],
    ['to its mount', (gun) => ({ a: { parts: [{ enemy: 'b', x: 40, y: 0 }] }, b: { gun } })],
    ['to its place in a tail', (gun) => ({ a: { path: 'round', tail: { ...TAIL, tip: 'b' } }, b: { gun } })],
    ["to its phase's path", (gun) => ({ a: boss({ path: 'round', gun }) })],
    ['when the next phase has no gun', (gun) => ({ a: boss({ path: 'round', gun, limit: 62 }, { path: 'round' }) })],
  ])('%s', (name, enemiesWith) => {
    const [steered, plain] = [flown(enemiesWith('lunge')), flown(enemiesWith(undefined))];
    const gaps = steered.flatMap((places, tick) => places.map((place, i) => distance(place, plain[tick][i])));
    const moves = steered.flatMap((places, tick) =>
      places.map((place, i) => distance(place, steered[tick - 1]?.[i] ?? place)),
    );
    expect(Math.max(...gaps)).toBeGreaterThan(50);
    expect(Math.max(...moves)).toBeLessThan(16);
    // A phase's way onto its path starts from wherever the boss is, so it is on the same loop at another time.
    const offLoop = Math.min(...plain.slice(-100).map(([place]) => distance(place, steered.at(-1)[0])));
    if (name.includes('next phase')) expect(offLoop).toBeLessThan(3);
    else expect(steered.at(-1)).toEqual(plain.at(-1).map(({ x, y }) => near(x, y, 0)));
  });
});
