import { describe, expect, it } from 'vitest';
import { markDead, teleport } from '../../../src/core/entities.js';
import { isOnScreen } from '../../../src/core/space.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { diveSystem } from '../../../src/systems/behaviours/dive.js';
import { formationSystem } from '../../../src/systems/behaviours/formation.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { outcomeSystem } from '../../../src/systems/stage/outcome.js';
import { all, healthOf, ofType, placeOf, runSystems, worldWith } from '../../support/world.js';

const block = { do: 'formation', rows: [['dummy'], ['tough'], ['dummy']], top: 70, speed: 0.5, descent: 16 };

function siege(script = [block], enemies = {}) {
  const world = worldWith({ field: { width: 720, height: 540 }, flight: 'rail', script, enemies });
  const ship = spawnPlayer(world);
  spawningSystem(world);
  runSystems(world, 90, formationSystem, movementSystem);
  return { world, ship };
}

function pace(world) {
  const { x } = world.state.formation;
  formationSystem(world);
  return Math.abs(world.state.formation.x - x);
}

describe('formationSystem', () => {
  it('flies in three rows of fifteen, a kind to a row', () => {
    const { world } = siege();
    const rows = all(world, 'Marcher').map((invader) => `${placeOf(world, invader).y}: ${healthOf(world, invader)}`);
    expect(rows).toEqual(['70: 1', '106: 1000', '142: 1'].flatMap((row) => Array(15).fill(row)));
  });

  it('steps down and turns at an edge', () => {
    const { world } = siege();
    expect(world.state.formation).toMatchObject({ y: 70, direction: 1 });
    runSystems(world, 40, formationSystem, movementSystem);
    expect(world.state.formation).toMatchObject({ y: 86, direction: -1 });
    expect(all(world, 'Marcher').every((invader) => isOnScreen(world, invader))).toBe(true);
  });

  it('quickens with every kill, and ends with the last', () => {
    const { world } = siege();
    const paces = all(world, 'Marcher').map((invader) => {
      world.state.formation.x = 80;
      const before = pace(world);
      markDead(world, invader);
      return before;
    });
    expect(paces.filter((now, i) => i > 0 && now <= paces[i - 1])).toEqual([]);
    formationSystem(world);
    expect(world.state.formation).toBeNull();
  });

  it('loses the stage when it lands', () => {
    const { world } = siege([{ ...block, speed: 5, descent: 60 }]);
    expect(world.state.landed).toBe(false);
    runSystems(world, 100, formationSystem, outcomeSystem);
    expect(world.state.outcome).toBe('failed');
  });

  it('makes each new wave faster and lower', () => {
    const wave = { ...block, faster: 0.2, lower: 10 };
    const { world } = siege([wave, { do: 'await', until: 'formation' }, wave]);
    runSystems(world, 10, spawningSystem);
    expect(world.state.formationsSeen).toBe(1);
    for (const invader of all(world, 'Marcher')) markDead(world, invader);
    runSystems(world, 1, spawningSystem);
    expect([world.state.formation.y, pace(world)]).toEqual([80, expect.closeTo(0.6)]);
  });
});

describe('diveSystem', () => {
  const enemies = { diver: { dive: { every: 600, speed: 4 } } };

  it('gives each invader its own timer', () => {
    const { world } = siege([{ ...block, rows: [['diver']] }], enemies);
    expect(new Set(all(world, 'Diver').map((diver) => world.components.Diver.timer[diver])).size).toBe(15);
  });

  it('warns, dives at a player, and rejoins from the top', () => {
    const { world, ship } = siege([{ ...block, rows: [['diver']], columns: 1, speed: 0.05 }], enemies);
    const [diver] = all(world, 'Diver');
    const fly = (ticks) => runSystems(world, ticks, formationSystem, diveSystem, movementSystem);
    teleport(world, ship, 200, 496);
    world.components.Diver.timer[diver] = 1;
    expect(ofType(fly(40), 'dive')).toHaveLength(1);
    expect(placeOf(world, diver).y).toBe(70);
    fly(110);
    expect(placeOf(world, diver).y).toBeGreaterThan(450);
    expect(placeOf(world, diver).x).toBeLessThan(280);
    fly(100);
    expect(placeOf(world, diver)).toEqual({ x: expect.closeTo(world.state.formation.x), y: 70 });
    expect(world.state.landed).toBe(false);
  });
});
