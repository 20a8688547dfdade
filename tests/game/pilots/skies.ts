// Small stages with no walls to speak of, each with one thing for a pilot to cope with.
import { enemyWith, stageWith } from '../../content/stages.js';
import { SLALOM, scrolling } from './courses.js';

export const open = (fields) => stageWith({ version: 2, ...fields });

/** An enemy that flies in and then stays, `depth` pixels from where it entered. */
export const sitting = (depth, fields = {}) => enemyWith({ speed: 4, hover: { depth, ticks: 9000 }, ...fields });

/** One gun, which cannot be silenced. */
export const barrage = (pattern) =>
  open({
    patterns: { barrage: pattern },
    enemies: { gunner: sitting(140, { health: 1e6, gun: 'barrage' }) },
    timeLimit: 1800,
    script: [{ do: 'spawn', enemy: 'gunner', at: 0.5 }],
  });

const ring = (at, turn) => ({ shape: 'ring', aim: 'random', count: 24, speed: 3.5, at, curve: { turn, ticks: 200 } });
export const CURVING = barrage({ cooldown: 40, emitters: [ring(0, 0.6), ring(20, -0.6)] });

const points = (...places) => places.map(([x, y, more]) => ({ x, y, ...more }));

/** Squads too tough to kill, which fly a path through the part of the field where ships are. */
const traffic = (path) =>
  open({
    timeLimit: 1800,
    enemies: { flyer: enemyWith({ radius: 18, health: 30 }) },
    paths: { way: path },
    script: [
      { do: 'mark' },
      { do: 'spawn', enemy: 'flyer', path: 'way', count: 6, gap: 12, mirror: true },
      { do: 'repeat', wait: 150 },
    ],
  });

const loop = (radius, turn) => ({ circle: { radius, turn } });
export const LOOPS = traffic({
  speed: 5,
  points: points([-30, 200], [200, 560, loop(90, -360)], [400, 600, loop(70, 360)], [570, 300]),
});

const SHARP = { corner: true };
export const CORNERS = traffic({
  speed: 6,
  points: points([40, -30], [40, 540, SHARP], [480, 560, SHARP], [300, 690, SHARP], [200, -40]),
});

/** A midboss that swims round the scrolling view, and can be hurt only in the head. */
export const SERPENT = scrolling(SLALOM.replaceAll('#', '.'), {
  enemies: {
    head: enemyWith({
      sprite: 'serpent-head',
      radius: 26,
      tail: { enemy: 'link', count: 12, spacing: 26 },
      boss: {
        title: 'Serpent',
        x: 0.75,
        y: 0.5,
        phases: [{ name: 'Swim', health: 120, path: 'swim', gun: 'aimed-burst' }],
      },
    }),
    link: enemyWith({ sprite: 'serpent-segment', radius: 18, shots: 'glance' }),
  },
  paths: {
    swim: {
      speed: 3.5,
      loop: {},
      points: points([520, 200], [400, 80], [150, 120], [200, 320], [420, 320], [520, 200]),
    },
  },
  steps: [{ do: 'midboss', enemy: 'head', stays: 1500 }],
});
