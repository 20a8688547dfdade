// Features of the stage language, used together as a whole stage would use them.

import { describe, expect, it } from 'vitest';
import { startGame } from '../../../src/game/create-game.js';
import { status } from '../../../src/game/status.js';
import {
  all,
  corridor,
  enemyBullets,
  HOLD,
  hurt,
  ofType,
  placeOf,
  playTicks,
  viewPlaceOf,
  worldWith,
} from '../../support/world.js';

const FIGHT = { do: 'boss', enemy: 'chief' };
const chief = (phases, fields = {}) => ({
  radius: 30,
  boss: { title: 'Chief', x: 0.8, y: 0.3, phases: phases.map((phase) => ({ name: 'P', health: 9, ...phase })) },
  ...fields,
});
const room = (floor = '.', fields = {}) => ({
  field: { width: 640, height: 400 },
  map: {
    rows: [...Array(4).fill('.'.repeat(16)), '..S.......e', '.', '.', '.', ...Array(2).fill(floor.repeat(16))],
    ...fields,
  },
});
const hitsOf = (world) => status(world).players[0].hitsTaken;

function started(stage, options = {}) {
  const { content, setup } = worldWith(stage, options);
  return startGame(content, setup);
}

it.each(['left', 'right', 'top', 'bottom'])('a wall of bullets comes in from the edge of the map: %s', (from) => {
  const world = started({
    ...room(),
    patterns: { wall: { cooldown: 900, emitters: [{ shape: 'wall', from, speed: 1 }] } },
    enemies: { chief: chief([{ gun: 'wall' }]) },
    script: [FIGHT],
  });
  playTicks(world, 120);
  expect(enemyBullets(world).length).toBeGreaterThan(8);
});

it.each([
  ['^', {}],
  ['#', { hurts: true }],
])('the rail holds a ship above a floor of "%s" that hurts', (floor, fields) => {
  const world = started({ ...room(floor, fields), script: [{ do: 'shift', flight: 'rail' }, HOLD] });
  playTicks(world, 200);
  playTicks(world, 60, { x: 1 });
  expect(hitsOf(world)).toBe(0);
  expect(status(world).players[0].y).toBeGreaterThan(280);
});

describe('a timed escape', () => {
  const escaping = () =>
    started({
      ...room(),
      enemies: { chief: chief([{}, { cues: [{ do: 'countdown', ticks: 400 }] }]) },
      script: [{ do: 'populate', enemy: 'exit', tile: 'e' }, FIGHT],
    });
  function win(world) {
    for (let phase = 0; phase < 2; phase++) {
      playTicks(world, 70);
      hurt(world, all(world, 'Boss')[0], 99, 0);
    }
    playTicks(world, 60);
    expect([all(world, 'Boss'), world.state.outcome]).toEqual([[], 'playing']);
  }

  it('outlasts the boss, and is won at the exit', () => {
    const world = escaping();
    win(world);
    playTicks(world, 120, { x: 1 });
    expect(world.state.outcome).toBe('cleared');
  });

  it("is lost when a phase's countdown runs out", () => {
    const world = escaping();
    win(world);
    playTicks(world, 280);
    expect(world.state.outcome).toBe('failed');
  });
});

describe('nothing hurts unannounced:', () => {
  const through = (x) => ({
    through: {
      speed: 8,
      points: [
        { x, y: 612 },
        { x: 900, y: 612 },
      ],
    },
  });

  it.each([
    [0, 0],
    [200, 1],
  ])('a boss and its part cross a ship after %i ticks, for %i hits', (halt, hits) => {
    const paths = through(60);
    paths.through.points[0].halt = halt;
    const parts = [{ enemy: 'tough', x: -50, y: 0 }];
    const world = started({
      paths,
      enemies: { chief: chief([{ health: 900 }], { path: 'through', parts }) },
      script: [FIGHT],
    });
    playTicks(world, halt + 58);
    expect(hitsOf(world)).toBe(hits);
  });

  it.each([
    { do: 'spawn', enemy: 'tough', path: 'through' },
    { do: 'formation', rows: [['tough']], columns: 2, entrance: { paths: ['through'] } },
  ])('a $do whose path starts on the ship warps in', (arrival) => {
    const world = started({ paths: through(270), script: [arrival, HOLD] });
    expect(ofType(playTicks(world, 30), 'warp')).not.toEqual([]);
    expect(hitsOf(world)).toBe(0);
  });
});

it('a start at a later phase is where the earlier one scrolled to', () => {
  const stage = {
    ...corridor({ a: [[40, 5]], '#': [[20, 5]] }),
    enemies: { chief: chief([{ cues: [{ do: 'scroll', speed: 6, stop: 'a' }] }, {}]) },
    script: [FIGHT],
  };
  const world = started(stage, { bossPhase: 1 });
  playTicks(world, 1);
  expect(world.state.camera.x).toBeCloseTo(1300);
  expect(viewPlaceOf(world, all(world, 'Player')[0]).x).toBeCloseTo(100);
});

it('a phase rebuilds the parts that were lost, and no others', () => {
  const parts = [{ enemy: 'dummy', x: 50, y: 0, sway: 0, mirror: 'x' }];
  const world = started({ enemies: { chief: chief([{ parts, limit: 60 }, { parts }]) }, script: [FIGHT] });
  playTicks(world, 70);
  const [lost, kept] = all(world, 'Attachment');
  hurt(world, lost, 99, 0);
  playTicks(world, 100);
  const [first, second, ...more] = all(world, 'Attachment');
  expect([first, more]).toEqual([kept, []]);
  expect(placeOf(world, second).x - placeOf(world, first).x).toBeCloseTo(100);
});
