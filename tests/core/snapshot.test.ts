import { describe, expect, it } from 'vitest';
import { markDead, removeDead } from '../../src/core/entities.js';
import { restore } from '../../src/core/restore.js';
import { snapshot } from '../../src/core/snapshot.js';
import { checksum } from '../../src/game/checksum.js';
import { createGame } from '../../src/game/create-game.js';
import { step } from '../../src/game/step.js';
import { faultOf } from '../content/stages.js';
import { all, enemyAt, orbAt, worldWith } from '../support/world.js';

function played(ticks, seed = 1) {
  const world = createGame({ stage: 'ascent-endless', seed });
  for (let tick = 0; tick < ticks; tick++) step(world, [{ fire: true }]);
  return world;
}

describe('a snapshot', () => {
  it('is untouched by the world that it is restored into', () => {
    const world = played(300);
    const saved = snapshot(world);
    const copy = structuredClone(saved);
    restore(world, saved);
    for (let tick = 0; tick < 300; tick++) step(world, [{ fire: true }]);
    expect(saved).toEqual(copy);
  });

  it('leaves nothing of the other game that a world was playing', () => {
    const saved = snapshot(played(500));
    const other = played(900, 2);
    restore(other, saved);
    expect(snapshot(other)).toEqual(saved);
  });

  it('keeps the ids of the entities that are still there', () => {
    const world = worldWith();
    const [gone, kept, bullet] = [enemyAt(world, 'dummy', 1, 1), enemyAt(world, 'dummy', 2, 2), orbAt(world, 3, 3)];
    const saved = snapshot(world);
    markDead(world, gone);
    removeDead(world);
    orbAt(world, 4, 4);
    restore(world, saved);
    expect([all(world, 'Enemy')[1], all(world, 'Bullet')]).toEqual([kept, [bullet]]);
  });

  it('fits a world that is full of other entities', () => {
    const [world, other] = [1, 2].map(() => worldWith({ capacity: { bullets: 16, actors: 16 } }));
    other.state.nextOrder = 100;
    for (let i = 0; i < 16; i++) {
      for (const each of [world, other]) {
        orbAt(each, i + each.state.nextOrder, 0);
        enemyAt(each, 'dummy', i + each.state.nextOrder, 0);
      }
    }
    restore(other, snapshot(world));
    expect(checksum(other)).toBe(checksum(world));
  });

  it('is refused by a world of another stage', () => {
    expect(faultOf(() => restore(worldWith(), snapshot(played(0))))).toMatch(
      /^this is a snapshot of ".+", not of "Test"/,
    );
  });
});

it('marks each event with the tick that it happened in', () => {
  const world = played(0);
  const late = [];
  for (let tick = 0; tick < 300; tick++) {
    step(world, [{ fire: true }]);
    late.push(...world.events.map((event) => event.tick - tick));
  }
  expect(new Set(late)).toEqual(new Set([0]));
});
