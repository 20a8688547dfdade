import { describe, expect, it } from 'vitest';
import { attach } from '../../../src/core/attach.js';
import { markDead } from '../../../src/core/entities.js';
import { step } from '../../../src/game/step.js';
import { collisionSystem } from '../../../src/game/systems.js';
import { spawnPickup } from '../../../src/prefabs/pickup.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { questSystem } from '../../../src/systems/scoring/quest.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { outcomeSystem, TIME_LOW_TICKS } from '../../../src/systems/stage/outcome.js';
import { all, enemyAt, HOLD, orbAt, placeOf, playTicks, runSystems, worldWith } from '../../support/world.js';

function mission(stage = {}, setup = {}) {
  const world = worldWith({ enemies: { flyer: { speed: 1 }, tank: { role: 'objective', speed: 1 } }, ...stage }, setup);
  return { world, ship: spawnPlayer(world), tally: world.state.tallies[0] };
}
const play = (world, ticks) =>
  runSystems(world, ticks, spawningSystem, outcomeSystem, questSystem).map((event) => event.type);
const lasting = (wait) => [{ do: 'calm', wait }];

describe('outcomeSystem', () => {
  it.each(['flyer', 'tank'])('clears a stage when the script has run out and the last %s is gone', (enemy) => {
    const { world } = mission({ script: [{ do: 'spawn', enemy, wait: 5 }] });
    expect(play(world, 50)).toEqual([]);
    markDead(world, all(world, 'Enemy')[0]);
    expect(play(world, 50)).toEqual(['cleared']);
    expect(world.state.endedAt).toBe(51);
  });

  it('has one outcome: nothing hurts or fails a player after it', () => {
    const { world, ship, tally } = mission({ script: lasting(0), timeLimit: 10 });
    play(world, 1);
    orbAt(world, placeOf(world, ship).x, placeOf(world, ship).y);
    collisionSystem(world);
    expect(tally.hitsTaken).toBe(0);
    attach(world, ship, world.components.Downed);
    expect([play(world, 50), world.state.outcome]).toEqual([[], 'cleared']);
  });

  it('closes the score, the XP and the tallies', () => {
    const { world, ship } = mission({ script: lasting(0) });
    step(world);
    const { x, y } = placeOf(world, ship);
    const before = structuredClone([world.state.xp, world.state.tallies]);
    enemyAt(world, 'dummy', x, y - 100);
    spawnPickup(world, { pickup: 'gem', x, y });
    for (let tick = 0; tick < 60; tick++) step(world, [{ fire: true }]);
    expect([all(world, 'Enemy'), all(world, 'Pickup')]).toEqual([[], []]);
    expect([world.state.xp, world.state.tallies]).toEqual(before);
  });

  it('warns that time is low, and fails the stage when it runs out', () => {
    const { world } = mission({ timeLimit: TIME_LOW_TICKS + 10 });
    expect([play(world, 10), play(world, TIME_LOW_TICKS - 1), play(world, 1)]).toEqual([['time-low'], [], ['failed']]);
  });

  it.each([
    [101, 'failed'],
    [99, 'playing'],
  ])('with a countdown of 100 ticks that is stopped after %i, is %s', (wait, outcome) => {
    const { world } = mission({ script: [{ do: 'countdown', ticks: 100 }, { do: 'countdown', wait }, HOLD] });
    playTicks(world, 200);
    expect(world.state.outcome).toBe(outcome);
  });
});

describe('questSystem', () => {
  it.each([
    ['chain', 'bestChain'],
    ['grazes', 'grazes'],
    ['kills', 'kills'],
    ['gems', 'gems'],
    ['parts', 'parts'],
  ])('pays for %s once', (type, figure) => {
    const { world, tally } = mission({ quests: [{ type, goal: 5, xp: 70 }] });
    tally[figure] = 4;
    expect(play(world, 5)).toEqual([]);
    tally[figure] = 5;
    expect([play(world, 5), world.state.xp]).toEqual([['quest'], 70]);
  });

  it('adds up the counts of all players, but not their chains', () => {
    const { world } = mission({
      quests: [
        { type: 'kills', goal: 6 },
        { type: 'chain', goal: 6 },
      ],
    });
    spawnPlayer(world);
    for (const tally of world.state.tallies) Object.assign(tally, { kills: 3, bestChain: 3 });
    questSystem(world);
    expect(world.state.questsDone).toEqual([true, false]);
  });

  it.each([
    [{ hits: 0, wait: 100 }, [true, true]],
    [{ hits: 1, wait: 100 }, [false, true]],
    [{ hits: 0, wait: 200 }, [true, false]],
    [{ hits: 0, wait: 100, bossPhase: 0 }, [false, false]],
  ])('judges no hits and par time at the end: %j', ({ hits, wait, bossPhase }, done) => {
    const { world, tally } = mission(
      {
        script: lasting(wait),
        quests: [
          { type: 'hits', goal: 0 },
          { type: 'par', goal: 2 },
        ],
      },
      { bossPhase },
    );
    tally.hitsTaken = hits;
    expect(play(world, wait)).toEqual([]);
    play(world, 300);
    expect(world.state.questsDone).toEqual(done);
  });
});
