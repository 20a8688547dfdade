import { describe, expect, it } from 'vitest';
import { length } from '../../../src/core/maths.js';
import { createGame } from '../../../src/game/create-game.js';
import { ahead } from '../../../src/game/pilots/motion.js';
import { Eyes } from '../../../src/game/pilots/perception.js';
import { SKILLS } from '../../../src/game/pilots/skills.js';
import { Tracker } from '../../../src/game/pilots/tracker.js';
import { Trails } from '../../../src/game/pilots/trails.js';
import { step } from '../../../src/game/step.js';
import { enemyWith } from '../../content/stages.js';
import { all, enemyAt, enemyBullets, placeOf } from '../../support/world.js';
import { fly } from './fly.js';
import { barrage, CORNERS, CURVING, LOOPS, open, SERPENT, sitting } from './skies.js';

const WAIT = { do: 'calm', wait: 9000 };

describe('reading motion', () => {
  /** How far from the truth a bullet is expected half a second on: by a pilot, and if it is taken to fly straight. */
  function errors(flight, steps = []) {
    const stage = barrage({ cooldown: 30, emitters: [{ shape: 'fan', angle: 20, ...flight }] });
    const world = createGame({ stage: { ...stage, script: [...steps, ...stage.script] } });
    const eyes = new Eyes(SKILLS.expert);
    const play = (ticks) => Array.from({ length: ticks }, () => step(world));
    while (enemyBullets(world).length === 0) step(world);
    const [bullet] = enemyBullets(world);
    const sights = [0, 1, 2].map(() => play(6) && eyes.look(world));
    const { threats, view } = sights[2];
    play(30);
    const { x, y } = placeOf(world, bullet);
    const { camera } = world.state;
    const miss = (guess) => length(guess.x - view.x - (x - camera.x), guess.y - view.y - (y - camera.y));
    return { pilot: miss(ahead(threats[0], 30)), straight: miss(ahead({ ...threats[0], turn: 0, gain: 0 }, 30)) };
  }

  it.each([
    ['curves', { curve: { turn: -1.5, ticks: 200 } }],
    ['speeds up', { speed: 1, accelerate: { by: 0.08, to: 20 } }],
    ['brakes to a stop', { speed: 5, accelerate: { by: 0.14, to: 0.1 } }],
  ])('allows for a bullet that %s', (_, flight) => {
    const { pilot, straight } = errors(flight);
    expect(straight).toBeGreaterThan(30);
    expect(pilot).toBeLessThan(straight / 4);
  });

  it('does not take a scroll that gathers speed for a curve', () => {
    expect(errors({}, [{ do: 'scroll', speed: 8, towards: 'right', over: 600 }]).pilot).toBeLessThan(0.001);
  });

  it('expects an enemy to turn where one like it did, but not one that looks different or comes another way', () => {
    const trails = new Trails(6);
    const places = [0, 30, 60, 90, 90, 90, 90, 90].map((y, look) => ({ x: Math.max(0, look - 3) * 30, y }));
    const pass = (order, sprite, way) =>
      way.map((place, look) => {
        trails.nextLook(order * 60 + look * 6);
        return trails.follow(order, sprite, place);
      });
    expect(pass(1, 7, places)).toEqual(Array(8).fill(undefined));
    expect(pass(2, 7, places.slice(0, 3))[2]).toEqual([
      ...Array(6).fill({ x: 0, y: 5 }),
      ...Array(24).fill({ x: 5, y: 0 }),
    ]);
    expect(pass(3, 8, places.slice(0, 3))[2]).toBeUndefined();
    expect(pass(4, 7, [{ x: 30, y: 60 }, places[2]])[1]).toBeUndefined();
  });

  it('does not take one sharp corner for a curve', () => {
    const tracker = new Tracker(6);
    const bends = [
      [3, 0],
      [3, 0],
      [0, 5],
      [0, 5],
    ].map(([vx, vy]) => {
      tracker.nextLook();
      return tracker.follow(1, vx, vy);
    });
    expect(bends).toEqual(Array(4).fill({ turn: 0, gain: 0 }));
  });
});

describe('choosing targets', () => {
  it('takes what is on the ground for a target, and not a threat', () => {
    const world = createGame({ stage: open({ script: [WAIT], enemies: { silo: enemyWith({ ground: true }) } }) });
    enemyAt(world, 'silo', 100, 300);
    expect(new Eyes(SKILLS.expert).look(world)).toMatchObject({ threats: [], targets: [{ x: 100, y: 300 }] });
  });

  it('leaves what its shots glance off for what they hurt', () => {
    const stage = open({
      timeLimit: 360,
      enemies: {
        rock: sitting(300, { sprite: 'hulk', radius: 40, shots: 'glance' }),
        mark: sitting(120, { health: 4 }),
      },
      script: [
        { do: 'spawn', enemy: 'rock', at: 0.5 },
        { do: 'spawn', enemy: 'mark', count: 2, at: 0.1, to: 0.9 },
      ],
    });
    expect(fly(stage).kills).toBe(2);
  });

  it('shoots the parts that shield a boss, and then the boss', () => {
    const parts = [{ enemy: 'pod', x: 130, y: 0, mirror: 'x', shields: true }];
    const core = enemyWith({
      radius: 50,
      boss: { title: 'Core', x: 0.5, y: 0.2, phases: [{ name: 'Shut', health: 9, parts }] },
    });
    const enemies = { core, pod: enemyWith({ sprite: 'buoy', health: 6 }) };
    expect(fly(open({ timeLimit: 900, enemies, script: [{ do: 'boss', enemy: 'core' }] })).outcome).toBe('cleared');
  });

  it('aims and holds its height by the rules in force, after a shift', () => {
    const stage = open({
      timeLimit: 300,
      enemies: { mark: sitting(100, { health: 4 }) },
      script: [
        { do: 'shift', heading: 'right', flight: 'thrust', gravity: 0.3 },
        { do: 'spawn', enemy: 'mark', count: 2, at: 0.3, to: 0.6 },
      ],
    });
    expect(fly(stage)).toEqual({ outcome: 'cleared', hits: 0, kills: 2 });
  });
});

describe('focus', () => {
  /** The share of ten seconds for which a pilot narrows its fire on one still target. */
  function focusedShare(name, radius, shift) {
    const enemies = { mark: sitting(200, { radius, health: 9999 }) };
    const script = [
      { do: 'shift', ...shift },
      { do: 'spawn', enemy: 'mark', at: 0.5 },
    ];
    const held = [];
    fly(open({ timeLimit: 600, enemies, script }), name, 1, (world) => {
      const [{ Command }, [ship]] = [world.components, all(world, 'Player')];
      // Backing off under gravity takes focus too, to keep facing the target.
      if (Command.x[ship] > 0) held.push(Command.focus[ship]);
    });
    return held.filter(Boolean).length / held.length;
  }

  it.each([
    ['in free flight', { flight: 'free' }],
    ['under gravity', { heading: 'right', flight: 'thrust', gravity: 0.15 }],
  ])('is held on a large target by expert alone, %s', (_, shift) => {
    expect(focusedShare('expert', 60, shift)).toBeGreaterThan(0.7);
    expect(focusedShare('expert', 20, shift)).toBe(0);
    expect(focusedShare('novice', 60, shift)).toBe(0);
  });
});

describe('over six seeds', { tags: 'long' }, () => {
  const flights = (stage, name, watch?) => [1, 2, 3, 4, 5, 6].map((seed) => fly(stage, name, seed, watch));
  const meanHits = (stage, name) => flights(stage, name).reduce((sum, { hits }) => sum + hits, 0) / 6;

  it.each([
    ['curving bullets', CURVING, 1],
    ['squads that loop', LOOPS, 3.5],
    ['squads that turn sharply', CORNERS, 3.5],
    ['a serpent', SERPENT, 1.5],
  ])('expert is seldom hit by %s, and novice more often', (_, stage, most) => {
    expect(meanHits(stage, 'expert')).toBeLessThan(most);
    expect(meanHits(stage, 'novice')).toBeGreaterThan(most);
  });

  it('expert kills the serpent before it leaves', () => {
    const events = [];
    flights(SERPENT, 'expert', (world) => events.push(...world.events.map(({ type }) => type)));
    expect(events).toContain('midboss-warning');
    expect(events).not.toContain('boss-leaves');
  });
});
