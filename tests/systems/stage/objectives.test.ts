import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SIDES } from '../../../src/content/schema/fields.js';
import { isOnScreen } from '../../../src/core/space.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { all, corridor, HOLD, placeOf, playTicks, SEEDED, worldWith } from '../../support/world.js';

function played(stage, ticks, held) {
  const world = worldWith(stage, { invulnerable: true });
  spawnPlayer(world);
  playTicks(world, ticks, held);
  return world;
}

describe('an objective that flies off', () => {
  const TARGET = { role: 'objective', speed: 12, health: 999 };

  it('comes round again, whichever way it goes', () => {
    fc.assert(
      fc.property(fc.constantFrom(...SIDES), fc.integer({ min: -70, max: 70 }), (from, angle) => {
        const world = played(
          { enemies: { target: TARGET }, script: [{ do: 'spawn', enemy: 'target', from, angle, at: 0.1 }] },
          150,
        );
        const shows = Array.from(
          { length: 30 },
          () => playTicks(world, 1) && all(world, 'Objective').some((target) => isOnScreen(world, target)),
        );
        expect([world.state.outcome, shows.includes(true)]).toEqual(['playing', true]);
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  it('brings back the enemy that it is mounted on', () => {
    const enemies = { target: TARGET, hauler: { speed: 12, parts: [{ enemy: 'target', x: 30, y: 0 }] } };
    const world = played({ enemies, script: [{ do: 'spawn', enemy: 'hauler', at: 0.1 }] }, 300);
    expect([world.state.outcome, all(world, 'Enemy').length]).toEqual(['playing', 2]);
  });

  it('stays on a map that the players roam', () => {
    const script = [{ do: 'populate', enemy: 'target', tile: 'T' }];
    const world = played({ ...corridor({ T: [[40, 2]] }), enemies: { target: { ...TARGET, speed: 1 } }, script }, 60);
    expect([world.state.outcome, all(world, 'Objective').length]).toEqual(['playing', 1]);
  });
});

describe('foes that stand on a map', () => {
  const stage = (...more) => ({
    ...corridor({ T: [[8, 5]] }),
    enemies: { flier: { speed: 20, terrain: 'pass' } },
    script: [{ do: 'populate', enemy: 'dummy', tile: 'T' }, ...more],
  });

  it('are the objectives of a stage that has nothing else to fight', () => {
    expect(played(stage(), 60).state.outcome).toBe('playing');
    expect(played(stage(), 60, { fire: true }).state.outcome).toBe('cleared');
  });

  it('can be left standing in any other', () => {
    expect(played(stage({ do: 'spawn', enemy: 'flier', at: 0.1 }), 60).state.outcome).toBe('cleared');
  });
});

describe('what replaces a formation or its cover has the room of the old', () => {
  it.each([
    [{ do: 'formation', rows: Array(6).fill(['dummy']), columns: 20 }, 200, 120],
    [{ do: 'cover', enemy: 'bunker', count: 8, y: 400 }, 50, 40],
  ])('%j', (step, actors, count) => {
    const world = played({ capacity: { bullets: 16, actors }, script: [step, { ...step, wait: 5 }, HOLD] }, 10);
    expect(all(world, 'Enemy')).toHaveLength(count);
  });
});

describe('a zigzag', () => {
  const endOf = (behaviours, ticks) => {
    const enemies = { tacker: { speed: 2, zigzag: { angle: 30, every: 10 }, ...behaviours } };
    const world = played({ enemies, script: [{ do: 'spawn', enemy: 'tacker', at: 0.2 }] }, ticks);
    return placeOf(world, all(world, 'Enemy')[0]);
  };

  it('tacks about the line that a chase or a swerve gives it', () => {
    const { x } = endOf({}, 250);
    expect(endOf({ chase: { ticks: 999, turn: 30 } }, 250).x).toBeGreaterThan(x + 60);
    expect(endOf({ swerve: { after: 0, ticks: 40, turn: 1 } }, 250).x).toBeGreaterThan(x + 150);
  });

  it('gives way to a dash', () => {
    const [from, to] = [70, 100].map((ticks) => endOf({ dash: { after: 10, warning: 40, boost: 5 } }, ticks));
    expect((to.x - from.x) / (to.y - from.y)).toBeCloseTo((270 - from.x) / (612 - from.y));
  });
});
