import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bulletsOf } from '../../../src/core/bullets.js';
import { createGame } from '../../../src/game/create-game.js';
import { resultsOf } from '../../../src/game/results.js';
import { step } from '../../../src/game/step.js';
import { combatSystem } from '../../../src/game/systems.js';
import { scatterMotes } from '../../../src/prefabs/mote.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { novaEndSystem, novaSystem } from '../../../src/systems/player/nova.js';
import { overdriveSystem } from '../../../src/systems/scoring/overdrive.js';
import { stardustSystem } from '../../../src/systems/scoring/stardust.js';
import {
  all,
  command,
  enemyAt,
  has,
  hurt,
  mashing,
  ofType,
  orbAt,
  playTicks,
  runSystems,
  SEEDED,
  worldWith,
} from '../../support/world.js';

function arena(stage = {}) {
  const world = worldWith(stage);
  const ship = spawnPlayer(world, { x: 270, y: 650 });
  const nova = () => {
    world.components.Player.nova[ship] = 1;
    command(world, ship, { nova: true });
    return runSystems(world, 1, novaSystem, combatSystem, novaEndSystem);
  };
  const gather = () => runSystems(world, 120, stardustSystem, movementSystem);
  return { world, ship, nova, gather, tally: world.state.tallies[0], ...world.content.tuning };
}

describe('stardust', () => {
  const shedAt = (y, kind = {}) => {
    const { world } = arena({ enemies: { prey: kind } });
    hurt(world, enemyAt(world, 'prey', 270, y), 9, 0);
    return all(world, 'Mote').length;
  };

  it('is shed by a kill: more by a large enemy, and more at close range', () => {
    const { closeBonus } = arena().stardust;
    expect(shedAt(20)).toBeGreaterThan(0);
    expect(shedAt(20, { radius: 60 })).toBeGreaterThan(shedAt(20));
    expect([20, 480, 600].map((y) => shedAt(y, { stardust: 10 }))).toEqual([
      10,
      expect.toSatisfy((n) => n > 10 && n < 10 * closeBonus),
      10 * closeBonus,
    ]);
  });

  it('is not shed by a death that no player caused', () => {
    const { world } = arena();
    hurt(world, enemyAt(world, 'dummy', 270, 100), 9);
    expect(all(world, 'Mote')).toEqual([]);
  });

  it('streams to the ship that earned it, from anywhere, and none is lost past the most that there may be', () => {
    const place = fc.record({ x: fc.integer({ min: -100, max: 640 }), y: fc.integer({ min: -100, max: 820 }) });
    const pays = (from, count) => {
      const { world, ship, gather, tally, stardust } = arena();
      spawnPlayer(world, from);
      scatterMotes(world, ship, from, count, 12);
      expect(all(world, 'Mote')).toHaveLength(Math.min(count, stardust.most));
      expect(ofType(gather(), 'stardust').at(-1)).toMatchObject({ player: 0, value: count });
      expect([tally.motes, tally.score, world.state.tallies[1].score]).toEqual([count, count * stardust.points, 0]);
    };
    fc.assert(fc.property(place, fc.integer({ min: 1, max: 600 }), pays), { ...SEEDED, numRuns: 12 });
  });

  it('does not raise the pressure', () => {
    const { world, ship, gather } = arena();
    scatterMotes(world, ship, { x: 270, y: 300 }, 50, 1);
    gather();
    expect(world.state.basePoints).toBe(0);
  });

  it('is paid once if the stage is cleared while it is on its way', () => {
    const { world, ship, tally } = arena({ script: [{ do: 'calm' }] });
    scatterMotes(world, ship, { x: 270, y: 100 }, 7, 1);
    playTicks(world, 120);
    expect([world.state.outcome, world.state.endedAt < 10, tally.motes]).toEqual(['cleared', true, 7]);
  });
});

describe('overdrive', () => {
  const lasts = (bullets) => {
    const { world, ship, nova } = arena();
    for (let i = 0; i < bullets; i++) orbAt(world, 20 + (i % 500), 300);
    nova();
    while (has(world, ship, 'Overdrive')) runSystems(world, 1, stardustSystem, movementSystem, overdriveSystem);
    return world.state.tick - 1;
  };

  it('starts with a nova, which turns each bullet in view into stardust at twice the multiplier', () => {
    const { world, nova, gather, tally, stardust } = arena();
    for (const y of [100, 200, 300, -200]) orbAt(world, 100, y);
    expect(ofType(nova(), 'overdrive')).toHaveLength(1);
    gather();
    expect([bulletsOf(world), tally.earned.stardust, tally.earned.overdrive]).toEqual([
      [],
      3 * stardust.points,
      3 * stardust.points,
    ]);
  });

  it('is prolonged by stardust, up to a limit', () => {
    const { ticks, ticksPerMote, longest } = arena().overdrive;
    expect([0, 40, 1000].map(lasts)).toEqual([ticks, ticks + 40 * ticksPerMote, longest]);
  });

  it('fires faster', () => {
    const volleys = (isSpent) => {
      const { world, ship, nova } = arena();
      if (isSpent) nova();
      command(world, ship, { fire: true });
      return ofType(runSystems(world, 700, firingSystem), 'shot').length;
    };
    expect(volleys(true) / volleys(false)).toBeCloseTo(arena().overdrive.fireRate, 1);
  });

  it('does not charge the next nova', () => {
    const { world, ship, nova, overdrive } = arena();
    const chargeFromKill = () => {
      hurt(world, enemyAt(world, 'dummy', 100, 100), 9, 0);
      return world.components.Player.nova[ship];
    };
    nova();
    expect(chargeFromKill()).toBe(0);
    expect(ofType(runSystems(world, overdrive.ticks, overdriveSystem), 'overdrive-end')).toHaveLength(1);
    expect(chargeFromKill()).toBeGreaterThan(0);
  });
});

describe('a secret', () => {
  it.each([
    ['killed', {}],
    ['taken', { goal: true }],
  ])('is found when it is %s, and leaves its drop', (_, kind) => {
    const { world } = arena({ enemies: { hidden: { ...kind, role: 'harmless', secret: true, drop: 'wingman' } } });
    enemyAt(world, 'hidden', 270, 640);
    expect(ofType(playTicks(world, 10), 'secret')).toHaveLength(1);
    expect([resultsOf(world).secrets, all(world, 'Wingman').length]).toEqual([1, 1]);
  });
});

describe("the results' breakdown", () => {
  it('adds up to the score, in whole points', () => {
    const world = createGame({ stage: 'ascent-1', players: 2, score: 500, invulnerable: true });
    while (world.state.tick < 2400) step(world, mashing(3, world.state.tick, 2));
    const { earned, score } = resultsOf(world);
    expect(Object.values(earned).reduce((sum, points) => sum + points, 500)).toBe(score);
    for (const source of ['kills', 'stardust', 'grazes', 'chain', 'overdrive'])
      expect(earned[source]).toSatisfy((points) => points > 0 && Number.isInteger(points));
  });
});
