import { describe, expect, it } from 'vitest';
import { teleport } from '../../../src/core/entities.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { barrierSystem } from '../../../src/systems/physics/barriers.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { fastForward } from '../../../src/systems/stage/fast-forward.js';
import { gateSystem } from '../../../src/systems/stage/gates.js';
import {
  across,
  all,
  corridor,
  HOLD,
  healthOf,
  hurt,
  near,
  ofType,
  placeOf,
  playTicks,
  runSystems,
  worldWith,
} from '../../support/world.js';

function gated(gates, ...later) {
  const stage = corridor({
    g: across(6),
    k: [
      [4, 1],
      [4, 8],
    ],
  });
  const script = [{ do: 'gates', tile: 'g', ...gates }, { do: 'populate', enemy: 'dummy', tile: 'k' }, ...later, HOLD];
  const world = worldWith({ ...stage, script });
  const run = (ticks) => runSystems(world, ticks, spawningSystem, gateSystem, barrierSystem);
  return { world, run, ship: spawnPlayer(world), isShut: () => world.terrain.blocks(260, 220) };
}

describe('gateSystem', () => {
  it('stops ships and shots until the script opens it', () => {
    const { world, ship } = gated({}, { do: 'open', tile: 'g', wait: 60 });
    expect(ofType(playTicks(world, 60, { x: 1, fire: true }), 'wall').length).toBeGreaterThan(5);
    expect(placeOf(world, ship).x).toBeCloseTo(240 - 14, 1);
    expect(ofType(playTicks(world, 30, { x: 1 }), 'gate')).toHaveLength(10);
    expect(placeOf(world, ship).x).toBeGreaterThan(300);
  });

  it('opens for good when the last enemy on its lock is destroyed', () => {
    const { world, run, isShut } = gated({ lock: 'k' });
    run(1);
    const states = all(world, 'Enemy').map((lock) => {
      hurt(world, lock, 9, 0);
      run(100);
      return isShut();
    });
    expect(states).toEqual([true, false]);
  });

  it('opens and shuts in turn, and warns before it shuts', () => {
    const { world, run, isShut } = gated({ cycle: { closed: 20, open: 100 } });
    const warns = () => world.components.Look.warnsUntil[all(world, 'Gate')[0]] > world.state.tick;
    const states = [20, 1, 60, 39, 1, 20].map((ticks) => run(ticks) && [isShut(), warns()].map(Number).join(''));
    expect(states).toEqual(['10', '00', '01', '00', '10', '00']);
  });

  it('hurts a ship that it shuts on, and moves it clear', () => {
    const { world, ship } = gated({}, { do: 'open', tile: 'g' }, { do: 'shut', tile: 'g', wait: 5 });
    playTicks(world, 1);
    teleport(world, ship, 255, 220);
    playTicks(world, 45);
    expect(healthOf(world, ship)).toBe(3);
    playTicks(world, 10);
    expect([healthOf(world, ship), placeOf(world, ship)]).toEqual([2, near(220, 220)]);
  });
});

describe('goalSystem', () => {
  it('lets a ship, and not its shots, take a switch and then an exit', () => {
    const script = [
      { do: 'gates', tile: 'g', lock: 'k' },
      { do: 'populate', enemy: 'switch', tile: 'k' },
      { do: 'populate', enemy: 'exit', tile: 'e' },
    ];
    const world = worldWith({
      ...corridor({ g: across(8), k: [[5, 5]], e: [[12, 5]] }),
      enemies: { switch: { goal: true, points: 5 } },
      script,
    });
    const ship = spawnPlayer(world);
    playTicks(world, 60, { fire: true });
    expect(all(world, 'Goal')).toHaveLength(2);
    playTicks(world, 120, { x: 1 });
    expect([world.state.outcome, world.state.tallies[0].earned.kills, healthOf(world, ship)]).toEqual([
      'cleared',
      1005,
      3,
    ]);
  });
});

it('a start at the boss has locked gates open, and the countdown running', () => {
  const boss = { title: 'B', x: 0.5, y: 0.5, phases: [{ name: 'P', health: 9 }] };
  const script = [
    { do: 'gates', tile: 'g', lock: 'k' },
    { do: 'countdown', ticks: 50 },
    { do: 'boss', enemy: 'lord' },
  ];
  const world = worldWith({ ...corridor({ g: across(6), k: [[4, 1]] }), enemies: { lord: { boss } }, script });
  spawnPlayer(world);
  fastForward(world, 2);
  playTicks(world, 50);
  expect([world.terrain.blocks(260, 220), world.state.outcome]).toEqual([false, 'failed']);
});

describe('a breakable wall', () => {
  it('stops a ship without hurting it, until it is shot away at any height', () => {
    const script = [{ do: 'scroll', speed: 0 }, { do: 'populate', enemy: 'crate', tile: 'w' }, HOLD];
    for (const y of [215, 220, 225]) {
      const world = worldWith({
        ...corridor({ w: across(6) }),
        enemies: { crate: { role: 'wall', health: 4, radius: 2 } },
        script,
      });
      const ship = spawnPlayer(world, { y });
      playTicks(world, 60, { x: 1 });
      expect([placeOf(world, ship), all(world, 'Enemy').length]).toEqual([near(226, y, 1), 10]);
      playTicks(world, 90, { x: 1, fire: true });
      expect([placeOf(world, ship).x > 300, healthOf(world, ship)]).toEqual([true, 3]);
    }
  });
});
