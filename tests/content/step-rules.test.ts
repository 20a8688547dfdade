import { describe, expect, it } from 'vitest';
import { enemyWith, parsed, ROOM, stageFault } from './stages.js';

const map = { rows: ROOM };
const points = [
  { x: 0, y: 0 },
  { x: 9, y: 9 },
];
const bossWith = (fields) => ({
  enemies: { lord: enemyWith({ boss: { title: 'L', x: 0, y: 0, phases: [{ name: 'P', health: 1, ...fields }] } }) },
});

describe('a stage is refused', () => {
  it.each([
    [
      { script: [{ do: 'spawn', enemy: 'wasp', path: 'swop' }], paths: { swoop: { points } } },
      'script[0].path: unknown path "swop". Did you mean "swoop"?',
    ],
    [
      { paths: { way: { points, loop: { to: 2 } } } },
      'paths.way.loop: "to" is 2, but the points are counted from 0 to 1',
    ],
    [{ paths: { way: { points, loop: { from: 1 } } } }, '"from" must be a point before 1'],
    [
      { paths: { way: { points: [points[0], { x: 1, y: 1, fire: 'none' }] } } },
      'paths.way.points[1].fire: unknown pattern',
    ],
    [
      { bullets: { b: { sprite: 'shot-basic', radius: 5, impact: 'lazer' } } },
      'bullets.b.impact: unknown impact "lazer"',
    ],
    [{ enemies: { arm: enemyWith({ parts: [{ enemy: 'arm', x: 1, y: 1 }] }) } }, 'enemy "arm" spawns itself'],
    [{ enemies: { worm: enemyWith({ tail: { enemy: 'worm', count: 2, spacing: 9 } }) } }, 'enemy "worm" spawns itself'],
    [{ script: [{ do: 'midboss', enemy: 'wasp' }] }, 'enemy "wasp" has no "boss" field'],
    [{ script: [{ do: 'spawn', enemy: 'box' }], enemies: { box: enemyWith({ role: 'wall' }) } }, 'is a wall'],
    [
      { script: [{ do: 'spawn', enemy: 'silo' }], enemies: { silo: enemyWith({ ground: true }) } },
      'would never come into view',
    ],
    [{ script: [{ do: 'await', until: 'place' }] }, 'a "place" needs the "tile"'],
    [{ script: [{ do: 'await', until: 'clear', tile: 'T' }], map }, '"tile" is only for'],
    [{ script: [{ do: 'await', until: 'place', tile: 'q' }], map }, 'the map has no "q" tile'],
    [{ script: [{ do: 'scroll', speed: 1, stop: 'q' }], map }, 'the map has no "q" tile'],
    [{ script: [{ do: 'gates', tile: 'T', lock: 'q' }], map }, 'the map has no "q" tile'],
    [{ script: [{ do: 'open', tile: 'T' }], map }, 'no "gates" step sets gates on the "T" tiles'],
    [{ script: [{ do: 'follow' }] }, 'only follow the players over a "map"'],
    [{ script: [{ do: 'shift', flight: 'thrust' }] }, 'thrust needs some "gravity"'],
    [bossWith({ cues: [{ do: 'follow' }] }), 'phases[0].cues[0]: the view can only follow'],
    [bossWith({ cues: [{ do: 'notice', text: 'Hi', wait: 9 }] }), 'cues[0].wait: a cue plays as its phase begins'],
  ])('for fault %#', (fields, message) => {
    expect(stageFault(fields)).toContain(message);
  });
});

it('lets an enemy with no speed enter by a path, or with the ground', () => {
  const script = [
    { do: 'scroll', speed: 1 },
    { do: 'spawn', enemy: 'silo' },
    { do: 'spawn', enemy: 'kite', path: 'way' },
  ];
  expect(
    parsed({ script, paths: { way: { points } }, enemies: { silo: enemyWith({ ground: true }), kite: enemyWith() } })
      .script,
  ).toHaveLength(3);
});
