import { describe, expect, it } from 'vitest';
import {
  BEND,
  breakable,
  CELL,
  cave,
  cycling,
  DEAD_END,
  LOCKS,
  locked,
  SLALOM,
  scrolling,
  THRUST,
  upright,
  WINDING,
} from './courses.js';
import { fly } from './fly.js';

const DEPOTS = { speed: 1.5, steps: [{ do: 'populate', enemy: 'depot', tile: 'T' }] };
const QUICK = {
  'a slalom, upwards': upright(scrolling(SLALOM, { speed: 3.5 })),
  'a winding tunnel, under gravity': scrolling(WINDING, THRUST),
  'a dead end': scrolling(DEAD_END, { hurts: false }),
  'a breakable wall': breakable(),
  'a gate that opens and shuts': cycling({ open: 60, closed: 90 }),
  'a locked gate': locked(),
};
const SLOWER = {
  'a slalom': scrolling(SLALOM),
  'a slalom of walls that only push': scrolling(SLALOM, { hurts: false }),
  'a slalom, on the rail': upright(scrolling(SLALOM, { flight: 'rail' })),
  'a slot one tile wide': scrolling('###### ###### ...... ###### ###### ###### ###### ######'),
  'a dead end, upwards': upright(scrolling(DEAD_END)),
  'a breakable wall, upwards': upright(breakable()),
  'a locked gate, upwards': upright(locked()),
  'a bend': BEND,
};
const SEEDS = [1, 2, 3, 4, 5, 6];
const hitsOver = (stages, name) =>
  stages.flatMap((stage) => SEEDS.map((seed) => fly(stage, name, seed).hits)).reduce((a, b) => a + b);

describe('in a scrolling view', () => {
  it.each(Object.entries(QUICK))('expert passes %s unhurt, where sitter is hit', (_, stage) => {
    expect(fly(stage)).toMatchObject({ outcome: 'cleared', hits: 0 });
    expect(fly(stage, 'sitter').hits).toBeGreaterThan(0);
  });

  it('expert destroys objectives on the floor and the ceiling before they pass', () => {
    const stage = scrolling(`T... ${'.... '.repeat(6)} ...T`, DEPOTS);
    expect(fly(stage)).toEqual({ outcome: 'cleared', hits: 0, kills: 2 });
  });

  it('expert is seldom hit, and novice more often but on fewer than half its flights', { tags: 'long' }, () => {
    const stages = Object.values({ ...QUICK, ...SLOWER });
    const flights = stages.length * SEEDS.length;
    const [expert, novice] = [hitsOver(stages, 'expert'), hitsOver(stages, 'novice')];
    expect(expert).toBeLessThan(flights / 20);
    expect(novice).toBeGreaterThan(expert);
    expect(novice).toBeLessThan(flights / 2);
  });
});

describe('on a map that it roams', () => {
  const cleared = { outcome: 'cleared', hits: 0 };

  it('expert shoots its way through a breakable wall', () => {
    expect(fly(cave([{ do: 'populate', enemy: 'block', tile: 'g' }]))).toMatchObject(cleared);
  });

  it('expert waits for a gate to open', () => {
    expect(fly(cave([{ do: 'gates', tile: 'g', cycle: { open: 60, closed: 200 } }]))).toMatchObject(cleared);
  });

  it('expert finds the lock and the objective with no minimap', () => {
    expect(fly(cave([{ do: 'scroll', speed: 0 }, { do: 'follow' }, ...LOCKS]))).toMatchObject({ ...cleared, kills: 2 });
  });

  describe.each(['novice', 'expert'])('%s', { tags: 'long' }, (name) => {
    it.each([
      ['gives up on a locked gate, finds its lock and comes back', cave(LOCKS)],
      ['does so when the gate bars only its shots', cave(LOCKS, { picture: CELL })],
      ['does so among walls that hurt', cave(LOCKS, { hurts: true })],
      [
        'comes back to a gate that stays shut for long',
        cave([{ do: 'gates', tile: 'g', cycle: { open: 90, closed: 600 } }]),
      ],
      ['explores until it finds the awaited place', cave([], { script: [{ do: 'await', until: 'place', tile: 'k' }] })],
    ])('%s', (_, stage) => {
      for (const seed of [1, 2, 3]) {
        const { outcome, hits } = fly(stage, name, seed);
        expect(outcome).toBe('cleared');
        expect(hits).toBeLessThan(3);
      }
    });
  });
});
