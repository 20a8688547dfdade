import { expect, test } from 'vitest';
import { musicOf } from '../../../src/browser/feedback/music.js';
import { restore } from '../../../src/core/restore.js';
import { snapshot } from '../../../src/core/snapshot.js';
import { step } from '../../../src/game/step.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { startOverdrive } from '../../../src/systems/scoring/overdrive.js';
import { all, hurt, worldWith } from '../../support/world.js';

const scene = (fields) => ({ do: 'scene', ...fields });
const QUIET = { do: 'calm', wait: 9999 };

function stageWith(script, ...cues) {
  const phases = cues.map((each) => ({ name: 'Phase', health: 10, cues: each }));
  const enemies = cues.length > 0 ? { big: { boss: { title: 'Big', x: 0.5, y: 0.2, phases } } } : {};
  const world = worldWith({ music: 'siege', enemies, script }, { invulnerable: true });
  spawnPlayer(world);
  return world;
}

const named = (piece) => piece && `${piece.track} ${piece.arrangement}`;

function heardAfter(world, ticks) {
  for (let tick = 0; tick < ticks; tick++) step(world, []);
  return named(musicOf(world));
}

function heardAfterPhase(world) {
  heardAfter(world, 100);
  hurt(world, all(world, 'Boss')[0], 1000, 0);
  return heardAfter(world, 2);
}

test('the music is lifted for as long as a ship is in overdrive', () => {
  const world = stageWith([QUIET]);
  startOverdrive(world, all(world, 'Player')[0]);
  expect(musicOf(world).isLifted).toBe(true);
  heardAfter(world, world.content.tuning.overdrive.ticks);
  expect(musicOf(world).isLifted).toBe(false);
});

test('scenes change the arrangement and the track, and going back in time changes them back', () => {
  const world = stageWith([scene({ wait: 5, arrangement: 'tense' }), scene({ wait: 5, music: 'descent' }), QUIET]);
  const start = snapshot(world);
  expect([0, 7, 7].map((ticks) => heardAfter(world, ticks))).toEqual(['siege full', 'siege tense', 'descent tense']);
  restore(world, start);
  expect(heardAfter(world, 0)).toBe('siege full');
});

test('the next piece is that of the first scene to come that changes the music', () => {
  const world = stageWith([scene({ place: 'city', music: 'siege' }), scene({ wait: 5, arrangement: 'hushed' }), QUIET]);
  expect(named(musicOf(world).next)).toBe('siege hushed');
  heardAfter(world, 9);
  expect(musicOf(world).next).toBeUndefined();
});

test("a boss has the boss track in full, until its phases' scenes say otherwise, and to the end", () => {
  const script = [scene({ arrangement: 'hushed' }), { do: 'boss', enemy: 'big' }];
  const world = stageWith(script, [], [scene({ arrangement: 'driving' })], [scene({ music: 'siege' })]);
  expect([heardAfter(world, 2), named(musicOf(world).next)]).toEqual(['boss full', 'boss driving']);
  expect([1, 2, 3].map(() => heardAfterPhase(world))).toEqual(['boss driving', 'siege driving', 'siege driving']);
  expect(all(world, 'Boss')).toEqual([]);
});

test("a stage that goes on after its boss has the scene's music again, and ends with it", () => {
  const world = stageWith(
    [
      { do: 'boss', enemy: 'big' },
      { do: 'calm', wait: 20 },
    ],
    [],
  );
  expect([heardAfter(world, 2), heardAfterPhase(world)]).toEqual(['boss full', 'siege full']);
  expect([heardAfter(world, 300), world.state.outcome]).toEqual(['siege full', 'cleared']);
});

test("a midboss keeps the scene's music", () => {
  const world = stageWith([scene({ arrangement: 'tense' }), { do: 'midboss', enemy: 'big' }, QUIET], []);
  expect([heardAfter(world, 2), all(world, 'Midboss').length]).toEqual(['siege tense', 1]);
});
