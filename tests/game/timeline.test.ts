import { describe, expect, it } from 'vitest';
import { createGame } from '../../src/game/create-game.js';
import { simulate } from '../../src/game/simulate.js';
import { Timeline } from '../../src/game/timeline.js';
import { enemyWith, ROOM, stageWith } from '../content/stages.js';
import { enemyAt, orbAt, shotAt } from '../support/world.js';

const WAIT = { do: 'calm', wait: 9000 };
const BRIEF_BOSS = enemyWith({
  boss: { title: 'Brief', x: 0.5, y: 0.2, phases: [{ name: 'Only', health: 999, limit: 60 }] },
});

const gameOf = (fields, setup = {}) => createGame({ stage: stageWith({ version: 2, ...fields }), ...setup });

function rowsOf(world, ticks, pilot = 'idle') {
  const timeline = new Timeline(world);
  const warnings = [];
  simulate(world, pilot, ticks, () => {
    timeline.note();
    if (world.events.some(({ type }) => type === 'boss-warning')) warnings.push(world.state.tick);
  });
  return { rows: timeline.rows, warnings };
}

it('has a row for each whole second, with the score so far', () => {
  const world = gameOf({ script: [WAIT], enemies: { mark: enemyWith({ points: 70, stardust: 0 }) } }, { score: 5 });
  enemyAt(world, 'mark', 270, 100);
  expect(rowsOf(world, 179, 'sitter').rows).toEqual(Array(2).fill({ enemies: 0, shots: 0, score: 75, boss: false }));
});

it('counts only the enemies and the enemy shots that are on screen', () => {
  const world = gameOf({ script: [WAIT], enemies: { post: enemyWith() } });
  for (const y of [-21, -19, 100]) enemyAt(world, 'post', 100, y);
  for (const y of [-20, 200, 220, 240]) orbAt(world, 400, y);
  shotAt(world, 400, 400);
  expect(rowsOf(world, 60).rows).toMatchObject([{ enemies: 2, shots: 3 }]);
});

it('counts parts, but not cover, breakable walls, gates or extra guns', () => {
  const world = gameOf({
    map: { rows: ROOM.with(12, 'X  ww  gg          X') },
    patterns: { rare: { cooldown: 3000, emitters: [{ shape: 'fan', at: 600 }] } },
    enemies: {
      block: enemyWith({ role: 'wall' }),
      wing: enemyWith(),
      fort: enemyWith({ guns: [{ pattern: 'rare', x: 9, mirror: 'x' }], parts: [{ enemy: 'wing', x: 30, y: 0 }] }),
    },
    script: [
      { do: 'populate', enemy: 'block', tile: 'w' },
      { do: 'gates', tile: 'g' },
      { do: 'cover', enemy: 'bunker', count: 2, y: 600 },
      WAIT,
    ],
  });
  enemyAt(world, 'fort', 200, 200);
  expect(rowsOf(world, 60).rows).toMatchObject([{ enemies: 2 }]);
});

describe('boss', () => {
  const boss = { do: 'boss', enemy: 'brief', wait: 100 };
  const midboss = { do: 'midboss', enemy: 'brief', stays: 60 };

  it.each([
    ['one boss', [boss, WAIT], 0],
    ['a midboss first', [midboss, boss, WAIT], 0],
    ['two bosses', [boss, boss, WAIT], 1],
    ['a loop', [{ do: 'mark' }, boss, { do: 'repeat' }], 0],
    ['a loop with two bosses', [{ do: 'mark' }, boss, boss, { do: 'repeat' }], 1],
  ])('is true from the arrival of the last on, with %s', (_, script, last) => {
    const { rows, warnings } = rowsOf(gameOf({ script, enemies: { brief: BRIEF_BOSS } }), 1200);
    expect(warnings[last]).toBeLessThan(900);
    expect(rows.map((row) => row.boss)).toEqual(Array.from({ length: 20 }, (_, i) => (i + 1) * 60 >= warnings[last]));
  });

  it('is never true with only a midboss', () => {
    const { rows } = rowsOf(gameOf({ script: [midboss, WAIT], enemies: { brief: BRIEF_BOSS } }), 300);
    expect(rows.map((row) => row.boss)).toEqual(Array(5).fill(false));
  });
});
